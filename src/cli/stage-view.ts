import { shellWord } from "../platform/quoting.ts";
import { STATES, type StageStatus } from "../workflows/opensource/stage/status.ts";

export const STAGE_ARGUMENT = ["[project]", "a path, or a name in staging, here or at home", "."] as const;

/** Where a stage stands, with a command that can be pasted. */
export function describeState({ state, folder }: Pick<StageStatus, "state" | "folder">): string {
  const { meaning, next } = STATES[state];
  return next ? `${meaning}\nNext: pawl opensource ${next} ${shellWord(folder)}` : meaning;
}
