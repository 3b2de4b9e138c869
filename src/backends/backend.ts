import type { Effort } from "../platform/settings.ts";
import type { Account } from "./account.ts";
import type { AgentRequest, Failure } from "./contract.ts";
import type { Field } from "./model-settings.ts";
import type { Message } from "./transcript.ts";

/** How to start one call. `files` are written into the call's folder first, by name. */
export interface Launch {
  args: string[];
  env?: NodeJS.ProcessEnv;
  files?: Record<string, string>;
}

/** Takes one line of output, parsed as JSON. It passes over what it does not know. */
export type Parser = (event: unknown) => void;

export type Listener = (text: string) => void;

/** All that differs between agent CLIs. */
export interface Backend {
  command: string;
  /** A sentence that says how to install it. */
  install: string;
  /** A sentence that says how to log in. */
  login: string;
  reportsCost: boolean;
  /** Whether it enforces a request's `tools`. */
  limitsTools?: boolean;
  /** Which model setting its effort is, and the levels that the CLI can pass on. */
  effort: { field: Field; levels: Effort[] };
  /** The signal on which it still reports what it spent. */
  stopWith?: NodeJS.Signals;
  /** Exit codes that name a cause, where the events do not. */
  exitCauses?: Record<number, Failure["cause"]>;
  /** Arguments of a query to run before the call. `launch` gets the JSON that it prints. */
  survey?(request: AgentRequest): string[] | undefined;
  /** Refuses a call whose access it could not enforce. */
  launch(request: AgentRequest, folder: string, surveyed?: unknown): Launch | Failure;
  /** The prompt as this CLI must be given it, for one that would act on some of its text. */
  quote?(prompt: string): string;
  parser(account: Account, onActivity: Listener, onText?: Listener): Parser;
  /** The messages in a call's event log, which may still be growing. */
  transcript(log: string): Message[];
  /** Reads a line of the CLI's own log, for one that tells of retries only on stderr. */
  overhear?(line: string, account: Account): void;
  /** Fills in what a failed call used, for a CLI that prints usage only at the end. */
  recoverUsage?(session: string, account: Account): void;
}
