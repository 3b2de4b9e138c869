import { STATES, type StageStatus } from "../workflows/opensource/status.ts";

export const STAGE_ARGUMENT = ["[project]", "a path, or a name in staging, here or at home", "."] as const;

const quoted = (word: string) => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** Where a stage stands, with a command that can be pasted. */
export function describeState({ state, folder }: Pick<StageStatus, "state" | "folder">): string {
  const { meaning, next } = STATES[state];
  return next ? `${meaning}\nNext: pawl opensource ${next} ${quoted(folder)}` : meaning;
}
