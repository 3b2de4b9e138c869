import fs from "node:fs";
import path from "node:path";
import type { Run } from "../../engine/run.ts";
import { listRuns } from "../../engine/runs.ts";
import { listFolder } from "../../platform/files.ts";
import { git, type Repo, resolve, tryGit } from "../../platform/git.ts";
import { keep, snapshot } from "../../platform/snapshot.ts";
import { exclusively } from "./exclusive.ts";

// A unit's worktree is in its run's folder. Its HEAD is detached, and its branch only records the latest work.

/** Under no name that a person would give a branch: git cannot have both `pawl` and `pawl/x`. */
export const branchOf = (run: Pick<Run, "id">, id: string): string => `pawl-rfc/${run.id}/${id}`;

const homeOf = ({ folder }: Pick<Run, "folder">) => path.join(folder, "worktrees");

/** Should an agent delete `.git`, git must not find, and then reset, a repository further up. */
const repoAt = ({ signal, track }: Run, root: string): Repo => ({
  root,
  signal,
  track,
  env: { GIT_CEILING_DIRECTORIES: path.dirname(root) },
});

export const worktreeOf = (run: Run, id: string): Repo => repoAt(run, path.join(homeOf(run), id));

/** Makes an empty worktree. Its files are checked out later, so that the lock is held only briefly. */
export async function addWorktree(run: Run, { root }: Repo, commit: string): Promise<void> {
  await removeWorktree(run, root);
  const flags = ["--quiet", "--force", "--force", "--no-checkout", "--detach"];
  await exclusively(() => git(run, ["worktree", "add", ...flags, root, commit]));
}

async function removeWorktree(run: Run, root: string): Promise<void> {
  if (!fs.existsSync(root)) return;
  await fs.promises.rm(root, { recursive: true, force: true });
  await exclusively(() => tryGit(run, ["worktree", "remove", "--force", "--force", root]));
}

/** Beside a worktree once its files are whole, and its set-up has passed. */
export const readyFile = (root: string): string => `${root}.ready.json`;

/** Holds the uncommitted files of a reclaimed worktree. Never the branch, which may be waiting to land. */
export const unfinishedRef = (run: Pick<Run, "id">, id: string): string => `refs/pawl/${run.id}/unfinished/${id}`;

async function keepUnfinished(run: Run, root: string, ref: string): Promise<void> {
  const repo = repoAt(run, root);
  await keep(repo, ref, await snapshot(repo), await resolve(repo, "HEAD"), "The files of a reclaimed worktree");
}

export async function discard(run: Run, root: string): Promise<void> {
  fs.rmSync(readyFile(root), { force: true });
  await removeWorktree(run, root);
}

/** Frees what stopped and killed runs left. They can still resume. */
export async function reclaimStale(run: Run): Promise<void> {
  for (const other of listRuns(run.root).filter(({ id }) => id !== run.id)) {
    await removeWorktree(run, path.join(other.folder, "queue"));
    for (const id of listFolder(homeOf(other)).filter((name) => !name.includes("."))) {
      const [root, ref] = [path.join(homeOf(other), id), unfinishedRef(other, id)];
      try {
        const used = fs.existsSync(readyFile(root));
        if (used) await keepUnfinished(run, root, ref);
        await discard(run, root);
        run.say(`reclaimed the worktree of ${id} from run ${other.id}${used ? `; its files are on ${ref}` : ""}`);
      } catch {
        run.signal.throwIfAborted();
        run.say(`left ${root} in place, as its work could not be saved`, "warning");
      }
    }
  }
}
