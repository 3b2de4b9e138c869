import { badInput } from "../../platform/errors.ts";
import { git, isAncestor, resolve, status, tryGit } from "../../platform/git.ts";
import type { Pulls } from "./input.ts";
import { withRetries } from "./retry.ts";
import type { Relay } from "./state.ts";

// Nothing here forces: git itself refuses a move that would cost the user a change or a commit.

export async function switchTo({ run, ground }: Relay, branch: string): Promise<void> {
  ground.handover = undefined;
  if ((await status(run)).branch !== branch) await git(run, ["switch", "--quiet", "--no-guess", branch]);
}

export const tipOf = ({ run }: Relay, branch: string) => git(run, ["rev-parse", "--verify", `refs/heads/${branch}`]);

/** By name, since an editor's own fetch can rewrite FETCH_HEAD at any moment. */
async function fetchTip(relay: Relay, remote: string): Promise<string> {
  const tracking = `refs/remotes/origin/${remote}`;
  await withRetries(relay, () => git(relay.run, ["fetch", "--quiet", "origin", `+refs/heads/${remote}:${tracking}`]));
  return git(relay.run, ["rev-parse", tracking]);
}

/** An origin that cannot be reached is left to the fetch, which tries again. */
export async function requireOnOrigin({ run }: Relay, branch: string): Promise<void> {
  const { ok, stdout } = await tryGit(run, ["ls-remote", "origin", `refs/heads/${branch}`]);
  if (!ok || stdout.trim()) return;
  throw badInput(
    `origin has no branch ${branch} for pull requests to go into.`,
    "Push it, or start from another branch.",
  );
}

/** Whether the branch and origin's each have commits that the other lacks. */
export async function hasDiverged(relay: Relay, branch: string): Promise<boolean> {
  const [ours, theirs] = [await tipOf(relay, branch), await fetchTip(relay, branch)];
  return !(await isAncestor(relay.run, ours, theirs)) && !(await isAncestor(relay.run, theirs, ours));
}

/** Brings a local branch up to one of origin's, and gives its new tip. */
export async function catchUp(relay: Relay, local: string, remote: string): Promise<string> {
  const { run } = relay;
  await switchTo(relay, local);
  const tip = await fetchTip(relay, remote);
  if (!(await isAncestor(run, "HEAD", tip))) {
    throw badInput(
      `${local} has commits that origin's ${remote} lacks, and a pull request would publish them.`,
      "Push them or move them to another branch, then run `pawl resume`.",
    );
  }
  await git(run, ["merge", "--quiet", "--ff-only", "--no-autostash", tip]);
  return tip;
}

/** Gives the commit at which the branch starts. */
export async function startBranch(relay: Relay, { home, base }: Pulls, branch: string): Promise<string> {
  const start = await catchUp(relay, home, base);
  await git(relay.run, ["update-ref", `refs/heads/${branch}`, start]);
  return start;
}

export const push = (relay: Relay, branch: string) =>
  withRetries(relay, () => git(relay.run, ["push", "--quiet", "origin", `refs/heads/${branch}:refs/heads/${branch}`]));

/** Deletes a local branch only if it is still at `tip`, a commit that is safe elsewhere. */
export async function dropBranch({ run }: Relay, branch: string, tip: string): Promise<void> {
  const ref = `refs/heads/${branch}`;
  if ((await resolve(run, ref)) === tip) await git(run, ["update-ref", "-d", ref, tip]);
}

export async function dropMergedBranch(relay: Relay, branch: string, merged: string): Promise<void> {
  const ref = `refs/heads/${branch}`;
  const { stdout } = await tryGit(relay.run, ["ls-remote", "origin", ref]);
  if (stdout.startsWith(merged)) await tryGit(relay.run, ["push", "--quiet", "origin", "--delete", ref]);
  await dropBranch(relay, branch, merged);
}
