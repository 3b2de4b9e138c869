import fs from "node:fs";
import path from "node:path";
import { couldNotRun } from "./errors.ts";
import { entryAt, ifPresent } from "./files.ts";
import { git, nulSeparated, nulTerminated, type Repo, stage, tryGit, withScratchIndex } from "./git.ts";

// Snapshots are ordinary git trees, made and applied through a scratch index so that the user's is never touched.

/** The work tree as it is now, new files included. Ignored files are left out unless they are named in `also`. */
export async function snapshot(repo: Repo, also: string[] = []): Promise<string> {
  const own = path.resolve(repo.root, await git(repo, ["rev-parse", "--git-path", "index"]));
  return withScratchIndex(repo, async (scratch, index) => {
    // Starting from the real index spares hashing unchanged files. Git judges "unchanged" by the index's own time.
    const stats = ifPresent(() => fs.statSync(own));
    if (stats) {
      fs.copyFileSync(own, index);
      fs.utimesSync(index, stats.atime, Math.floor(stats.mtimeMs / 1000));
    }
    const added = await tryGit(scratch, ["add", "--all"]);
    if (!added.ok) {
      throw couldNotRun(
        `Cannot record the work tree: ${added.stderr.trim()}`,
        "Fix or ignore that path and try again.",
      );
    }
    if (also.length > 0) {
      // Dropping the entries first also drops any assume-unchanged mark that would hide an edit.
      await git(scratch, ["update-index", "--force-remove", "-z", "--stdin"], { input: nulTerminated(also) });
      await stage(scratch, also);
    }
    return git(scratch, ["write-tree"]);
  });
}

/** The entries that `tree` has for `paths`, as lines of `git ls-tree`. */
async function entriesOf(repo: Repo, tree: string, paths: string[]): Promise<Map<string, string>> {
  const wanted = new Set(paths);
  const lines = nulSeparated(await git(repo, ["ls-tree", "-r", "-z", tree]));
  const entries = lines.map((line) => [line.slice(line.indexOf("\t") + 1), line] as const);
  return new Map(entries.filter(([file]) => wanted.has(file)));
}

/** Makes the index of `repo` agree with `tree` about these paths. */
export async function stageFrom(repo: Repo, tree: string, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  const entries = await entriesOf(repo, tree, paths);
  await git(repo, ["update-index", "--force-remove", "-z", "--stdin"], { input: nulTerminated(paths) });
  await git(repo, ["update-index", "-z", "--index-info"], { input: nulTerminated([...entries.values()]) });
}

/** A tree like `base`, but with `paths` as `source` has them. */
export async function graft(repo: Repo, base: string, source: string, paths: string[]): Promise<string> {
  return withScratchIndex(repo, async (scratch) => {
    await git(scratch, ["read-tree", base]);
    await stageFrom(scratch, source, paths);
    return git(scratch, ["write-tree"]);
  });
}

/** Makes these files on disk what they are in `tree`. Those that it lacks are removed. */
export async function restore(repo: Repo, tree: string, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  const present = await entriesOf(repo, tree, paths);
  for (const file of paths) if (!present.has(file)) removeFile(repo.root, file);
  await withScratchIndex(repo, async (scratch) => {
    await git(scratch, ["read-tree", tree]);
    await git(scratch, ["checkout-index", "--force", "-z", "--stdin"], { input: nulTerminated([...present.keys()]) });
  });
}

/** A folder here is a nested repository, whose content no snapshot holds, so it stays. */
function removeFile(root: string, file: string): void {
  if (entryAt(root, file)?.isDirectory() !== false) return;
  fs.rmSync(path.join(root, file));
  for (let folder = path.dirname(file); folder !== "."; folder = path.dirname(folder)) {
    if (fs.readdirSync(path.join(root, folder)).length > 0) return;
    fs.rmdirSync(path.join(root, folder));
  }
}

const PAWL_IDENTITY = {
  GIT_AUTHOR_NAME: "Pawl",
  GIT_AUTHOR_EMAIL: "pawl@localhost",
  GIT_COMMITTER_NAME: "Pawl",
  GIT_COMMITTER_EMAIL: "pawl@localhost",
};

/** Keeps a tree under a ref, where it is safe from garbage collection and on no branch. */
export async function keep(repo: Repo, ref: string, tree: string, parent: string | undefined, note: string) {
  const args = ["commit-tree", "--no-gpg-sign", ...(parent ? ["-p", parent] : []), `${tree}^{tree}`];
  const commit = await git(repo, args, { input: note, env: PAWL_IDENTITY });
  await git(repo, ["update-ref", ref, commit]);
}
