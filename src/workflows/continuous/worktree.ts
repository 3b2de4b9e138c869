import fs from "node:fs";
import path from "node:path";
import type { Run } from "../../engine/run.ts";
import { badInput } from "../../platform/errors.ts";
import { git, nulSeparated, type Repo, resolve, tryGit } from "../../platform/git.ts";
import { oneLine } from "../../platform/words.ts";

export interface Worktree {
  path: string;
  branch: string | null;
}

export async function listWorktrees(repo: Repo): Promise<Worktree[]> {
  const entries = (await git(repo, ["worktree", "list", "--porcelain", "-z"])).split("\0\0").filter(Boolean);
  return entries.map((entry) => {
    const field = (start: string) =>
      nulSeparated(entry)
        .find((line) => line.startsWith(start))
        ?.slice(start.length);
    return { path: path.resolve(field("worktree ") ?? ""), branch: field("branch refs/heads/") ?? null };
  });
}

/** Git lets a branch be checked out only once, so a worktree rests on a branch of its own between iterations. */
export function planWorktree(root: string, baseDir: string, name: string): { path: string; branch: string } {
  if (/^\w+(?:[.-]\w+)*$/.test(name))
    return { path: path.resolve(root, baseDir, name), branch: `pawl-worktree/${name}` };
  throw badInput(`"${name}" cannot name a worktree.`, "Use letters, digits and hyphens.");
}

/** Makes the worktree unless it is there, and gives its counterparts of `root` and `cwd`. */
export async function openWorktree(
  { root, cwd }: { root: string; cwd: string },
  { path: folder, branch }: { path: string; branch: string },
) {
  const repo = { root };
  if (!fs.existsSync(folder)) {
    const known = await resolve(repo, `refs/heads/${branch}`);
    await git(repo, ["worktree", "add", "--quiet", ...(known ? [folder, branch] : ["-b", branch, folder])]);
  }
  const real = fs.realpathSync.native(folder);
  if (!(await listWorktrees(repo)).some((worktree) => worktree.path === real)) {
    throw badInput(`${folder} exists and is not a worktree of this repository.`, "Choose another --worktree name.");
  }
  if (!(await resolve(repo, `refs/heads/${branch}`))) await git({ root: real }, ["branch", branch]);
  // Git checks out no folder that is empty or untracked.
  const inside = path.join(real, path.relative(root, cwd));
  fs.mkdirSync(inside, { recursive: true });
  return { root: real, cwd: inside };
}

/** Git refuses if the worktree holds uncommitted work, and then it stays. Its branch stays in any case. */
export async function removeWorktree(run: Run, checkout: string): Promise<void> {
  const { ok, stderr } = await tryGit({ root: checkout }, ["worktree", "remove", run.root]);
  if (!ok) run.say(`the worktree was kept: ${oneLine(stderr)}`, "warning");
}
