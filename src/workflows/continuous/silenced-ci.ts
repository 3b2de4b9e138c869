import { git, type Repo } from "../../platform/git.ts";

// A change can itself be the reason why CI says nothing. Then that silence must not pass for a project with no CI.

const SKIP = /\[(?:skip[ -]ci|ci[ -]skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true/gim;

/** GitHub obeys these words even in a message that only talks about them. */
export const withoutSkips = (message: string): string =>
  message.replace(SKIP, (words) => `(${words.replace(/\W+/g, " ").trim()})`);

export const skipsCi = async (repo: Repo, commit: string): Promise<boolean> =>
  (await git(repo, ["log", "-1", "--no-show-signature", "--format=%B", commit])).search(SKIP) >= 0;

/** A workflow that is only added has silenced nothing. */
export const altersWorkflows = async (repo: Repo, from: string, to: string): Promise<boolean> =>
  (await git(repo, ["diff-tree", "-r", "--diff-filter=a", from, to, "--", ".github/workflows"])) !== "";
