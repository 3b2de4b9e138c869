import type { Failure, Reply, Usage } from "./contract.ts";

/** What the output of one call has told so far. */
export interface Account {
  usage: Usage;
  model?: string;
  /** The CLI's own name for this conversation. */
  session?: string;
  /** The latest message of the agent, for a CLI whose last event does not repeat it. */
  text: string;
  /** Whether the model has replied at all, so that starting again would lose something. */
  worked: boolean;
  /** Set only by an event that ends the work, and cleared when the work goes on. */
  outcome?: Reply["outcome"];
  /** The rate limit that the CLI is waiting out, which explains its silence. */
  throttled?: Failure;
  /** A failure for which the CLI is stopped rather than left to retry. */
  hopeless?: Failure;
}

export const newAccount = (): Account => ({
  usage: { inputTokens: 0, cachedTokens: 0, outputTokens: 0 },
  text: "",
  worked: false,
});

export function noteProgress(account: Account): void {
  account.worked = true;
  account.outcome = undefined;
  account.throttled = undefined;
}

/** No retry mends a login. A rate limit is the caller's to wait out, unless that would throw work away. */
export function noteRetry(account: Account, problem: Failure): void {
  account.throttled = problem.cause === "rate-limit" ? problem : undefined;
  if (problem.cause === "login" || (account.throttled && !account.worked)) account.hopeless ??= problem;
}

export function addTokens({ usage }: Account, more: Usage): void {
  usage.inputTokens += more.inputTokens;
  usage.cachedTokens += more.cachedTokens;
  usage.outputTokens += more.outputTokens;
}
