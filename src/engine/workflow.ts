import type { z } from "zod";
import { asPawlError, type ExitCode } from "../platform/errors.ts";
import type { AgentChoice } from "./budget.ts";
import type { History } from "./history.ts";
import type { RunOptions } from "./journal.ts";
import type { BoardItem } from "./report/item.ts";
import type { Run } from "./run.ts";

export interface Ending<Result = unknown> {
  exit: ExitCode;
  /** The report for a person. Its first line stands alone in lists. */
  summary: string;
  /** What the user should do now, if anything. */
  next?: string;
  /** The report for a program: `result` in `--json`. */
  result?: Result;
  /** Lets `pawl resume` take up a run that ended with exit 0 or 1, which is otherwise final. */
  resumable?: boolean;
}

export interface Workflow<Input = unknown> {
  /** Stored in journals, so it never changes. */
  name: string;
  /** All that the run needs, settled before it starts and read back on a resume. */
  input: z.ZodType<Input>;
  /** Whether it changes the work tree. Only one run that does may work in a project at a time. */
  writes: boolean;
  /** The agents that it will call, so that a missing CLI or price is found before anything is spent. */
  agents(input: Input, options: RunOptions): AgentChoice[];
  /** What it is about to do, a line each: printed at the start, and by `--dry-run`. */
  describe(input: Input): string[];
  /** Its units or tasks as they stand, for `pawl status` and `pawl report`. `folder` is the run's own. */
  board?(input: Input, history: History, folder: string): BoardItem[];
  run(run: Run, input: Input): Promise<Ending>;
}

export function endingOf(error: unknown): Ending {
  const { exit, message, next, cause } = asPawlError(error);
  const trace = process.env.PAWL_DEBUG && cause instanceof Error ? `\n${cause.stack}` : "";
  return { exit, summary: message + trace, next };
}
