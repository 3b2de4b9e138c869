import { git, type Repo, resolve, tryGit } from "../../platform/git.ts";

const linesOf = (output: string) => output.split("\n").filter(Boolean);

export const remotesOf = async (repo: Repo): Promise<string[]> => linesOf(await git(repo, ["remote"]));

/** The commits up to `tip` that no remote is known to have, as short lines, the newest first. */
export const unpushedCommits = async (repo: Repo, tip: string): Promise<string[]> =>
  linesOf(await git(repo, ["rev-list", "--oneline", "--no-color", tip, "--not", "--remotes", "--"]));

export async function forkPoint(repo: Repo, one: string, other: string): Promise<string | null> {
  const { ok, stdout } = await tryGit(repo, ["merge-base", one, other]);
  return ok ? stdout.trim() : null;
}

/**
 * The commit on which the branch's unpushed work stands: `head` if there is none, null if nothing was ever pushed.
 * With no remote, that work is whatever the main branch lacks.
 */
export async function unpushedBase(repo: Repo, head: string): Promise<string | null> {
  if ((await remotesOf(repo)).length === 0) {
    const trunk = (await resolve(repo, "refs/heads/main")) ?? (await resolve(repo, "refs/heads/master"));
    return trunk ? forkPoint(repo, trunk, head) : head;
  }
  const commits = linesOf(await git(repo, ["rev-list", "--boundary", head, "--not", "--remotes", "--"]));
  if (commits.length === 0) return head;
  const pushed = commits.filter((line) => line.startsWith("-")).map((line) => line.slice(1));
  if (pushed.length === 0) return null;
  // After a merge there are several, and one that another descends from would bring pushed work into the review.
  return linesOf(await git(repo, ["merge-base", "--independent", ...pushed]))[0] ?? null;
}
