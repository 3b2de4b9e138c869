import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { readState, statePath } from "./state.ts";

// The part of an open-source stage's record that a hook needs. Hooks must start fast, so this starts no git.

const Hold = z.object({ version: z.literal(1), verification: z.nullable(z.object({ verdict: z.string() })) });

const PASSING = ["PASS", "PASS WITH WARNINGS"];

export const STAGE_RECORD = "stage.json";

export const stageFile = (root: string): string => statePath(root, STAGE_RECORD);

/** A record can outlive its folder, so the folder itself says that it is a stage. In `.git`, this is never pushed. */
export const stageMark = (root: string): string => path.join(root, ".git", "pawl-stage");

export const isStage = (root: string): boolean => fs.existsSync(stageMark(root));

/** Why this work tree, given by its real path, must not be published. A record that cannot be read is an error. */
export function holdOnStage(root: string): string | undefined {
  if (!isStage(root)) return undefined;
  const verdict = readState(stageFile(root), Hold)?.verification?.verdict;
  if (verdict === undefined) return "This open-source stage has not been verified since it last changed.";
  return PASSING.includes(verdict) ? undefined : "This open-source stage failed verification.";
}
