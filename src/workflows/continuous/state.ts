import type { Ground } from "../../engine/baseline.ts";
import type { Run } from "../../engine/run.ts";
import type { PullLink } from "../../platform/github/find-pull.ts";
import type { ContinuousInput } from "./input.ts";

/** What became of one iteration: an entry of `result.iterations` in `--json`. */
export interface Iteration {
  number: number;
  status: "succeeded" | "unchanged" | "failed";
  /** The agent's account of its work, or why the iteration failed. */
  summary: string;
  /** Whether the agent gave the completion signal. */
  complete: boolean;
  gate?: "ci" | "local-checks" | "person" | "none";
  pull?: PullLink;
  /** The branch or ref that holds work which did not land. */
  keptOn?: string;
}

export interface Relay {
  run: Run;
  input: ContinuousInput;
  ground: Ground;
  iterations: Iteration[];
}
