import { z } from "zod";
import type { BackendName } from "../platform/backend-name.ts";
import type { Effort } from "../platform/settings.ts";

export type Access = "none" | "read" | "write";

/** One job for one fresh agent process. Plain data, so that it could run on another machine. */
export interface AgentRequest {
  backend: BackendName;
  model?: string;
  /** Already fitted to the model. */
  effort?: Effort;
  prompt: string;
  cwd: string;
  access: Access;
  /** Shell commands that an agent with write access may run, such as the checks. */
  commands: string[];
  /** Narrows its access to these tools, by Claude Code's names. Other backends refuse a call that has a list. */
  tools?: string[];
  /** More tools for an agent with write access, as Claude Code permission rules: `Bash(git commit:*)`. */
  allow: string[];
  /** Skips the host's permission checks. It never widens `none` or `read`. */
  yolo: boolean;
  /** The user's own arguments for the CLI. Any of them might widen access, so only a call that writes gets them. */
  extraArgs?: string[];
  /** Variables of Pawl's environment that the agent must not get. */
  withhold?: string[];
  /** JSON Schema of the answer. The prompt already states it, and the caller validates what comes back. */
  schema?: Record<string, unknown>;
  /** Asks for text as it is written, from a CLI that gives that only on request. */
  stream?: boolean;
  /** What is left of the run's dollars, for a backend that takes a cap. */
  maxCostUsd?: number;
  timeoutMs: number;
  idleMs: number;
}

/** `inputTokens` leaves out the cached ones. `costUsd` is absent when the backend reported none. */
export const Usage = z.object({
  inputTokens: z.number(),
  cachedTokens: z.number(),
  outputTokens: z.number(),
  costUsd: z.number().optional(),
});
export type Usage = z.infer<typeof Usage>;

export const Failure = z.object({
  kind: z.literal("failed"),
  cause: z.enum(["missing", "login", "rate-limit", "cost-cap", "timeout", "idle", "aborted", "error"]),
  message: z.string(),
  /** For a rate limit: when it lifts, in milliseconds since the epoch, if the backend said. */
  resetAt: z.number().optional(),
});
export type Failure = z.infer<typeof Failure>;

/** How an agent process ended, the same for every backend. A failed call has usage too. */
export const Reply = z.object({
  outcome: z.union([
    z.object({ kind: z.literal("finished"), text: z.string(), structured: z.unknown().optional() }),
    Failure,
  ]),
  usage: Usage,
  /** The model that answered, where the backend names it. */
  model: z.string().optional(),
});
export type Reply = z.infer<typeof Reply>;
