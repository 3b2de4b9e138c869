import type { AgentRequest, Failure, Reply, Usage } from "./contract.ts";

/** How to start one call. `files` are written into the call's folder first, by name. */
export interface Launch {
  args: string[];
  env?: NodeJS.ProcessEnv;
  files?: Record<string, string>;
}

/** What the events of one call have told so far. */
export interface Account {
  usage: Usage;
  model?: string;
  /** The latest message of the agent, for a CLI whose last event does not repeat it. */
  text: string;
  /** Set only by an event that ends the work, and cleared when the work goes on. */
  outcome?: Reply["outcome"];
  /** A failure that the CLI would go on retrying in vain, so it is stopped. */
  hopeless?: Failure;
}

/** Takes one line of output, parsed as JSON. It passes over what it does not know. */
export type Parser = (event: unknown) => void;

/** All that differs between agent CLIs. */
export interface Backend {
  command: string;
  /** A sentence that says how to install it. */
  install: string;
  /** A sentence that says how to log in. */
  login: string;
  reportsCost: boolean;
  /** The signal on which it still reports what it spent. */
  stopWith?: NodeJS.Signals;
  launch(request: AgentRequest, folder: string): Launch;
  parser(account: Account, onActivity: (text: string) => void): Parser;
  /** Names a failure that left no event, such as a CLI that was never logged in. */
  diagnose?(code: number | null, stderr: string): Failure | undefined;
}

export const newAccount = (): Account => ({ usage: { inputTokens: 0, cachedTokens: 0, outputTokens: 0 }, text: "" });
