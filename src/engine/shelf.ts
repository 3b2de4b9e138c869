import { changedPaths, git, resolve, status } from "../platform/git.ts";
import { keep, restore, snapshot } from "../platform/snapshot.ts";
import { type Baseline, type Ground, within, without } from "./baseline.ts";
import { wereIgnored } from "./ignored.ts";

// Nothing is ever undone before it has been kept on a ref.

/** Work that is safe on a ref, and all that is needed to take it out of the work tree. */
export interface Shelved {
  ref: string;
  head?: string;
  paths: string[];
  base: Baseline;
}

/** Keeps the work tree, with the commits under it, on `name`, or on `name-2` and so on if other work is there. */
export async function shelve({ repo, own }: Ground, base: Baseline, name: string, note: string): Promise<Shelved> {
  const { head } = await status(repo);
  const tree = await snapshot(repo, base.guarded);
  const holdsOtherWork = async (ref: string) => ![undefined, tree].includes(await resolve(repo, `${ref}^{tree}`));
  let ref = name;
  for (let copy = 2; await holdsOtherWork(ref); copy++) ref = `${name}-${copy}`;
  if (!(await resolve(repo, ref))) await keep(repo, ref, tree, head, note);
  return { ref, head, base, paths: without(await changedPaths(repo, base.tree, tree), own) };
}

/** Puts HEAD and the index back at the baseline and leaves the files alone. Commits that are not shelved stay. */
export async function rewind({ repo }: Ground, { base, head }: Shelved): Promise<void> {
  const now = await status(repo);
  if (now.head !== head && now.head !== base.head) return;
  if (base.branch && base.branch !== now.branch) await git(repo, ["symbolic-ref", "HEAD", `refs/heads/${base.branch}`]);
  const move = base.head ? [...(base.branch ? [] : ["--no-deref"]), "HEAD", base.head] : ["-d", "HEAD"];
  await git(repo, ["update-ref", "-m", "pawl: put back", ...move]);
  await git(repo, ["read-tree", "--reset", base.index]);
}

/** Takes shelved work out of the project. Doing it twice is harmless. */
export async function undo(ground: Ground, shelved: Shelved, paths = shelved.paths): Promise<void> {
  await rewind(ground, shelved);
  const { base } = shelved;
  await restore(ground.repo, base.tree, without(paths, without(wereIgnored(base, paths), base.guarded)));
}

/** Those of the shelved paths that now hold something which is neither on the shelf nor in the baseline. */
export async function editedSince({ repo }: Ground, { base, ref, paths }: Shelved): Promise<string[]> {
  const now = await snapshot(repo, base.guarded);
  return within(within(paths, await changedPaths(repo, base.tree, now)), await changedPaths(repo, ref, now));
}
