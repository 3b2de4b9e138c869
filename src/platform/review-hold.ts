import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { ifPresent, listFolder } from "./files.ts";
import { digest, readState, statePath } from "./state.ts";

// The part of a branch's santa review that a hook needs. Hooks must start fast, so this starts no git.

const Hold = z.object({ version: z.literal(1), hold: z.nullable(z.string()) });

/** Stands for the branch while HEAD is detached. Git allows no branch of this name. */
export const DETACHED = "HEAD";

/** What the HEAD file says in a repository that keeps its refs in a reftable. */
const REFTABLE = ".invalid";

export const reviewFile = (root: string, branch: string): string =>
  statePath(root, "santa", `${digest(branch).slice(0, 16)}.json`);

/** Why a branch, by default the current one, must not be pushed. A record that cannot be read is an error. */
export function holdOn(root: string, branch = currentBranch(root)): string | undefined {
  const files = branch === REFTABLE ? everyReviewFile(root) : [reviewFile(root, branch)];
  return files.flatMap((file) => readState(file, Hold)?.hold ?? [])[0];
}

/** Why not all branches may be pushed at once. */
export const holdOnAny = (root: string): string | undefined => holdOn(root, REFTABLE);

const everyReviewFile = (root: string) =>
  listFolder(statePath(root, "santa"))
    .filter((name) => name.endsWith(".json"))
    .map((name) => statePath(root, "santa", name));

function currentBranch(root: string): string {
  const dotGit = path.join(root, ".git");
  const link = ifPresent(() => fs.statSync(dotGit))?.isFile() ? fs.readFileSync(dotGit, "utf8") : "";
  const folder = path.resolve(root, /^gitdir: (.+)/.exec(link)?.[1] ?? ".git");
  const head = ifPresent(() => fs.readFileSync(path.join(folder, "HEAD"), "utf8")) ?? "";
  return /^ref: refs\/heads\/(.+)/.exec(head)?.[1] ?? DETACHED;
}
