export type ItemState = "waiting" | "running" | "done" | "failed" | "blocked";

/**
 * One unit or task of a run. A step belongs to it when the step's name is `ID` or starts with `ID:`. The first other
 * part of that name which is not a number is the step's stage: `auth:2:implement` is the stage `implement` of `auth`.
 */
export interface BoardItem {
  id: string;
  title: string;
  /** A `waiting` item is shown as running once one of its steps has begun, so a workflow need not tell the two apart. */
  state: ItemState;
  /** By default the stage of its calls under way, else that of its latest step. */
  stage?: string;
  deps?: string[];
  /** Why it failed, was evicted or is blocked. */
  note?: string;
  /** What the names of its steps start with, if not its id. */
  steps?: string[];
}
