import { randomUUID } from "node:crypto";
import { z } from "zod";
import { nameOf } from "../../engine/budget.ts";
import { badInput } from "../../platform/errors.ts";
import { isAncestor, type Repo } from "../../platform/git.ts";
import type { Settings } from "../../platform/settings.ts";
import { contentOf, readWorkTree, type WorkTree } from "./content.ts";
import { diffOf } from "./diff.ts";
import { holdOf, loadReview, Review, revisionOf, type Scope, standingOf } from "./record.ts";
import { forkPoint } from "./remote.ts";
import { chooseReviewers, type ReviewerRequest } from "./reviewers.ts";
import { askedIn, chooseScope, describeScope, type ScopeRequest } from "./scope.ts";

// Decides, without changing anything, whether a request goes on with the branch's review or starts another.

export interface Request extends ScopeRequest, ReviewerRequest {
  checks: string[];
}

export const Plan = z.object({
  review: Review,
  /** The revision of the stored review from which this was planned. */
  replaces: z.string(),
  maxBytes: z.number(),
});
export type Plan = z.infer<typeof Plan>;

export async function planReview(repo: Repo, settings: Settings, request: Request): Promise<Plan> {
  const workTree = await readWorkTree(repo);
  const stored = loadReview(repo.root, workTree.branch);
  const { santa } = settings;
  const reviewers = chooseReviewers(request, settings);
  const chosen = request.reviewers.length > 0 || request.first !== undefined;
  const plan = (review: Review) => ({ review, replaces: revisionOf(stored), maxBytes: santa.maxBytes });

  if (stored && holdOf(stored)) {
    const scope = await heldScope(repo, workTree, stored, request);
    const checks = [...new Set([...stored.checks, ...request.checks])];
    return plan({ ...stored, scope, checks, reviewers: chosen ? reviewers : stored.reviewers });
  }

  const earlier = stored && (await unshipped(repo, workTree, stored, request));
  if (stored && earlier?.unchanged) {
    const samePanel = !chosen || reviewers.map(nameOf).join() === stored.reviewers.map(nameOf).join();
    if (samePanel && request.checks.every((check) => stored.checks.includes(check))) return plan(stored);
  }
  const review: Review = {
    version: 1,
    id: randomUUID(),
    branch: workTree.branch,
    scope: earlier?.scope ?? (await chooseScope(repo, workTree, request)),
    reviewers,
    criteria: santa.criteria,
    checks: request.checks,
    rounds: [],
    pending: stored?.pending ?? {},
    costs: stored && standingOf(stored) === "open" ? stored.costs : {},
  };
  // An oversized change is refused here, before there is a run.
  await diffOf(repo, review.scope, await contentOf(repo, workTree, review), santa.maxBytes);
  return plan(review);
}

/** A NAUGHTY review gives way to nothing but a reset. After a rewrite of history, its base moves back. */
async function heldScope(repo: Repo, { head }: WorkTree, review: Review, request: Request): Promise<Scope> {
  const { scope } = review;
  if (![scope.asked, ""].includes(askedIn(request))) {
    throw badInput(
      `${holdOf(review)} Its scope is ${describeScope(scope)}.`,
      "Leave out the scope to go on with it, or drop it with `pawl santa reset`.",
    );
  }
  return { ...scope, base: scope.base && head && (await forkPoint(repo, scope.base, head)) };
}

/** A NICE review that is asked for again before it ships keeps its base, as its fix commits are part of the change. */
async function unshipped(repo: Repo, workTree: WorkTree, review: Review, request: Request) {
  const { scope, rounds } = review;
  const { head } = workTree;
  const last = rounds.at(-1);
  if (!last || review.shipped || askedIn(request) !== scope.asked) return undefined;
  if (scope.base && !(head && (await isAncestor(repo, scope.base, head)))) return undefined;
  const { tree, files } = await contentOf(repo, workTree, review);
  if (tree === last.tree) return { scope, unchanged: true };
  const goesOn = head === last.head && files.length > 0 && scope.kind !== "whole";
  return goesOn ? { scope, unchanged: false } : undefined;
}
