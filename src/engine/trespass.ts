import { git, isAncestor, nulSeparated, type Status, status, tryGit } from "../platform/git.ts";
import { restore, snapshot, stageFrom } from "../platform/snapshot.ts";
import { some } from "../platform/words.ts";
import { type Baseline, changesSince, type Ground, matchGlobs, within, without } from "./baseline.ts";
import type { Setback } from "./checks.ts";
import { exposedAmong } from "./ignored.ts";
import { rewind, type Shelved, undo } from "./shelf.ts";

export interface Inspection {
  ground: Ground;
  base: Baseline;
  /** The files that the agent says it changed. */
  claimed: string[];
  /** Keeps the work as it stands, before any of it is put back. */
  shelve(): Promise<Shelved>;
  warn(text: string): void;
}

/** Puts back whatever an agent did that was not its to do, and says why the attempt fails, if it does. */
export async function undoTrespass(inspection: Inspection, now: Status): Promise<Setback | undefined> {
  const { ground, base, claimed, shelve, warn } = inspection;
  if (await leftHistory(ground, base, now)) {
    const shelved = await shelve();
    await undo(ground, shelved);
    return {
      reason: `it switched branch or rewrote earlier commits, so all of it was undone (kept on ${shelved.ref})`,
    };
  }

  const committed = await pathsCommitted(ground, base, now);
  const swept = within(committed, base.users, exposedAmong(ground.repo.root, base, committed));
  if (swept.length > 0) {
    const shelved = await shelve();
    await rewind(ground, shelved);
    warn(`the agent committed your changes to ${some(swept)}; its commits were taken back (kept on ${shelved.ref})`);
  }
  if (base.users.length === 0 && ground.protect.length === 0) return undefined;
  await restoreUsersIndex(ground, base);

  const changed = await changesSince(ground, base, swept.length > 0 ? await status(ground.repo) : now);
  const guarded = within(changed, base.guarded, matchGlobs(ground.repo.root, ground.protect));
  const users = await withoutGrownFiles(inspection, within(changed, base.users));
  if (guarded.length === 0 && users.length === 0) return undefined;

  const { ref } = await shelve();
  await restore(ground.repo, base.tree, [...guarded, ...users]);
  warn(`put back ${some([...new Set([...guarded, ...users])])}; the changed version is on ${ref}`);
  if (guarded.length > 0) return { reason: `it changed protected paths, which were put back: ${some(guarded)}` };
  // An untracked file that the agent does not mention is most likely the output of a tool that it ran.
  const edited = without(users, without(base.untracked, claimed));
  if (edited.length === 0) return undefined;
  return { reason: `it changed files that hold the user's uncommitted work, which were put back: ${some(edited)}` };
}

async function leftHistory({ repo }: Ground, base: Baseline, now: Status): Promise<boolean> {
  if (now.branch !== base.branch) return true;
  if (!base.head || now.head === base.head) return false;
  return !now.head || !(await isAncestor(repo, base.head, now.head));
}

async function pathsCommitted({ repo }: Ground, base: Baseline, { head }: Status): Promise<string[]> {
  if (!head || head === base.head) return [];
  const range = base.head ? `${base.head}..${head}` : head;
  return nulSeparated(
    await git(repo, ["log", "--format=", "--name-only", "--no-renames", "--root", "-m", "-z", range]),
  );
}

async function restoreUsersIndex({ repo }: Ground, base: Baseline): Promise<void> {
  if (base.users.length === 0) return;
  const { stdout } = await tryGit(repo, ["write-tree"]);
  if (stdout.trim() !== base.index) await stageFrom(repo, base.index, base.users);
}

/** An untracked file that only gained lines, such as the log of this very run, has lost nothing and is left alone. */
export async function withoutGrownFiles(
  { ground, base, claimed }: Pick<Inspection, "ground" | "base" | "claimed">,
  paths: string[],
): Promise<string[]> {
  const candidates = without(within(paths, base.untracked), claimed);
  if (candidates.length === 0) return paths;
  const comparison = ["diff-tree", "-r", "-z", "--numstat", "--diff-filter=M", base.tree, await snapshot(ground.repo)];
  const grown = nulSeparated(await git(ground.repo, comparison)).flatMap(
    (line) => /^\d+\t0\t(.*)/s.exec(line)?.[1] ?? [],
  );
  return without(paths, within(candidates, grown));
}
