import fs from "node:fs";
import path from "node:path";
import { couldNotRun } from "../../../platform/errors.ts";
import { entryAt, ifPresent, listFolder } from "../../../platform/files.ts";
import { changedPaths, git, nulSeparated, type Repo, status, tryGit } from "../../../platform/git.ts";
import { some } from "../../../platform/words.ts";
import { exclusively } from "../exclusive.ts";

// The user's worktrees that have the base checked out. Their files follow it, around any uncommitted work.

export async function checkoutsOf(repo: Repo, ref: string): Promise<Repo[]> {
  const listing = await exclusively(() => git(repo, ["worktree", "list", "--porcelain", "-z"]));
  return listing
    .split("\0\0")
    .map(nulSeparated)
    .filter((fields) => fields.includes(`branch ${ref}`))
    .map(([first = ""]) => ({ root: first.slice("worktree ".length) }))
    .filter(({ root }) => fs.existsSync(root));
}

/** Each operation in progress, the file in a git folder that shows it, and the file that names its branch. */
const OPERATIONS = [
  ["rebase", "rebase-merge", "rebase-merge/head-name"],
  ["rebase", "rebase-apply", "rebase-apply/head-name"],
  ["merge", "MERGE_HEAD", "HEAD"],
  ["cherry-pick", "CHERRY_PICK_HEAD", "HEAD"],
  ["revert", "REVERT_HEAD", "HEAD"],
] as const;

/** Finishing or aborting one of these counts on the branch being where it was. */
export async function requireNoOperation(repo: Repo, ref: string): Promise<void> {
  const common = path.resolve(repo.root, await git(repo, ["rev-parse", "--git-common-dir"]));
  const linked = listFolder(path.join(common, "worktrees")).map((name) => path.join(common, "worktrees", name));
  for (const folder of [common, ...linked]) {
    for (const [operation, marker, branchFile] of OPERATIONS) {
      if (!fs.existsSync(path.join(folder, marker))) continue;
      const branch = ifPresent(() => fs.readFileSync(path.join(folder, branchFile), "utf8"));
      if (branch?.trim().replace(/^ref: /, "") !== ref) continue;
      throw couldNotRun(
        `A git ${operation} is in progress on the base.`,
        "Finish or abort it, then run `pawl resume`.",
      );
    }
  }
}

const foldersOf = (file: string): string[] =>
  file
    .split("/")
    .map((_, depth, parts) => parts.slice(0, depth).join("/"))
    .slice(1);

/** Untracked files where the move would put its own. Git would overwrite the ignored ones without a word. */
async function strays(checkout: Repo, from: string, to: string, changed: Set<string>): Promise<string[]> {
  const additions = ["diff-tree", "-r", "-z", "--name-only", "--no-renames", "--diff-filter=A", from, to];
  const found: string[] = [];
  for (const file of nulSeparated(await git(checkout, additions))) {
    const blocker = foldersOf(file).find((folder) => entryAt(checkout.root, folder)?.isDirectory() === false);
    if (blocker) {
      if (!changed.has(blocker)) found.push(blocker);
      continue;
    }
    const entry = entryAt(checkout.root, file);
    if (entry?.isDirectory())
      found.push(...nulSeparated(await git(checkout, ["ls-files", "-z", "--others", "--", `:(literal)${file}`])));
    else if (entry) found.push(file);
  }
  return found;
}

export async function requireRoom(checkout: Repo, from: string, to: string): Promise<void> {
  const changed = new Set(await changedPaths(checkout, from, to));
  const folders = new Set([...changed].flatMap(foldersOf));
  const edited = (await status(checkout)).dirty.filter(
    (file) => changed.has(file) || folders.has(file) || foldersOf(file).some((folder) => changed.has(folder)),
  );
  const files = [...new Set([...edited, ...(await strays(checkout, from, to, changed))])];
  if (files.length === 0) return;
  throw couldNotRun(
    `Uncommitted work in ${checkout.root} is in the way of landing: ${some(files, 20)}.`,
    "Commit it or move it aside, then run `pawl resume`.",
  );
}

/** Changes the files that differ between two commits, all of them or none, and keeps every other change. */
async function switchFiles(checkout: Repo, from: string, to: string) {
  await tryGit(checkout, ["update-index", "-q", "--refresh"]);
  return tryGit(checkout, ["read-tree", "-m", "-u", "--no-recurse-submodules", from, to]);
}

export async function follow(checkout: Repo, from: string, to: string): Promise<void> {
  const { ok, stderr } = await switchFiles(checkout, from, to);
  if (ok) return;
  throw couldNotRun(
    `The files in ${checkout.root} cannot follow the base: ${stderr.trim()}`,
    "Fix what git reports, then run `pawl resume`.",
  );
}

/** Takes back files that went ahead to a commit which then did not land. If the user has touched them, they stay. */
export async function turnBack(checkout: Repo, ahead: string, tip: string): Promise<void> {
  const changed = new Set(await changedPaths(checkout, ahead, tip));
  if ((await strays(checkout, ahead, tip, changed)).length === 0) await switchFiles(checkout, ahead, tip);
}
