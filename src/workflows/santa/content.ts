import { badInput } from "../../platform/errors.ts";
import { changedPaths, emptyTree, git, nulSeparated, type Repo, status } from "../../platform/git.ts";
import { DETACHED } from "../../platform/review-hold.ts";
import { graft, snapshot } from "../../platform/snapshot.ts";
import { some } from "../../platform/words.ts";
import type { Content, Review, Round } from "./record.ts";

export const treeOf = async (repo: Repo, commit: string | null): Promise<string> => commit ?? emptyTree(repo);

/** The files of these trees that the pathspecs match. */
export async function matching(repo: Repo, trees: string[], pathspecs: string[]): Promise<string[]> {
  const list = ["diff-tree", "-r", "-z", "--name-only", "--ignore-submodules=none", await emptyTree(repo)];
  const outputs = await Promise.all(trees.map((tree) => git(repo, [...list, tree, "--", ...pathspecs])));
  return [...new Set(outputs.flatMap(nulSeparated))];
}

export interface WorkTree {
  branch: string;
  head: string | null;
  /** A snapshot of what is on disk. */
  disk: string;
}

export async function readWorkTree(repo: Repo): Promise<WorkTree> {
  const { branch = DETACHED, head = null, conflicted } = await status(repo);
  if (conflicted.length > 0) {
    throw badInput(`There are unresolved conflicts in ${some(conflicted)}.`, "Resolve them and try again.");
  }
  return { branch, head, disk: await snapshot(repo) };
}

/** What the review covers at this moment. */
export async function capture(repo: Repo, review: Review): Promise<Content> {
  const workTree = await readWorkTree(repo);
  if (workTree.branch !== review.branch) {
    throw badInput(`This review is of ${review.branch}, which is no longer checked out.`, "Switch back and try again.");
  }
  return contentOf(repo, workTree, review);
}

export async function contentOf(
  repo: Repo,
  { head, disk }: WorkTree,
  { scope, rounds }: Pick<Review, "scope" | "rounds">,
): Promise<Content> {
  const [base, tip] = [await treeOf(repo, scope.base), await treeOf(repo, head)];
  const dirty = await changedPaths(repo, tip, disk);
  if (scope.pathspecs.length === 0) {
    return { head, tree: disk, files: await changedPaths(repo, base, disk), uncommitted: dirty, leftOut: [] };
  }
  const named = await matching(repo, [base, tip, disk], scope.pathspecs);
  const last = rounds.at(-1);
  const covered = new Set([...named, ...(last?.files ?? []), ...(await fixedSince(repo, last, disk))]);
  const uncommitted = dirty.filter((file) => covered.has(file));
  const tree = await graft(repo, tip, disk, uncommitted);
  const changed = (await changedPaths(repo, base, tree)).filter((file) => covered.has(file));
  const files = [...new Set([...(scope.kind === "whole" ? named : []), ...changed])];
  return { head, tree, files, uncommitted, leftOut: dirty.filter((file) => !covered.has(file)) };
}

/** A fix may reach outside the named paths, but never takes along a file that already held other work. */
async function fixedSince(repo: Repo, round: Round | undefined, disk: string): Promise<string[]> {
  if (round?.verdict !== "NAUGHTY") return [];
  const otherWork = new Set(round.leftOut);
  return (await changedPaths(repo, await treeOf(repo, round.head), disk)).filter((file) => !otherWork.has(file));
}
