import type { Ground } from "../../engine/baseline.ts";
import type { Run } from "../../engine/run.ts";
import type { TaskList } from "../../engine/tasks/task-list.ts";
import type { LoopInput } from "./input.ts";
import type { TaskFile } from "./task-file.ts";

/** A loop at work. */
export interface Loop {
  run: Run;
  input: LoopInput;
  ground: Ground;
  list: TaskList;
  file: TaskFile;
  /** What became of each task that this run has finished with, in order. */
  results: TaskResult[];
}

export type TaskResult = { id: string; attempts: number } & (
  | { status: "done"; summary: string; verified: boolean }
  | { status: "blocked"; blockers: string[]; ref?: string }
);
