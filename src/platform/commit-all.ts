import fs from "node:fs";
import path from "node:path";
import { ifPresent } from "./files.ts";
import { type Commit, commitOf, git, type Repo, type Status, status, tryGit } from "./git.ts";

// A loop pays for this on every task, so it starts as few processes as it can.

type Position = Pick<Status, "head" | "branch">;

/**
 * Commits every change, and gives the status that this leaves, less any files that a hook changed. `own` are paths
 * that may have been written since `before`.
 */
export async function commitAll(
  repo: Repo,
  before: Status,
  message: string,
  own: string[],
): Promise<Commit & { after?: Status }> {
  if (before.untracked.length > 0) await git(repo, ["add", "--all"]);
  const commit = ["commit", "--quiet", "--all", "--message", message];
  const result = await tryGit(repo, ["-c", "maintenance.auto=false", ...commit]);
  if (result.ok) {
    const position = readPosition(repo) ?? (await askPosition(repo)); // A hook may have switched branch.
    return { kind: "committed", after: { ...before, ...position, dirty: [], untracked: [], conflicted: [] } };
  }
  const now = await status(repo);
  // A clean tree is not enough: a hook may have stashed the work.
  const vanished = now.head === before.head && before.dirty.some((file) => !own.includes(file));
  return now.dirty.length > 0 || vanished ? commitOf(result) : { kind: "nothing" };
}

/** In a plain repository, HEAD and a branch that has just moved are files. */
function readPosition({ root }: Repo): Position | undefined {
  const read = (file: string) => ifPresent(() => fs.readFileSync(path.join(root, ".git", file), "utf8")) ?? "";
  const branch = branchIn(read("HEAD"));
  const head = branch && /^[0-9a-f]{40,64}$/m.exec(read(`refs/heads/${branch}`))?.[0];
  return head ? { head, branch } : undefined;
}

async function askPosition(repo: Repo): Promise<Position> {
  const answer = await git(repo, ["rev-parse", "HEAD", "--symbolic-full-name", "HEAD", "--"]);
  return { head: answer.split("\n")[0], branch: branchIn(answer) };
}

const branchIn = (text: string) => /refs\/heads\/([^\n]+)/.exec(text)?.[1];
