import fs from "node:fs";
import { z } from "zod";
import type { Run } from "../../engine/run.ts";
import { BackendName } from "../../platform/backend-name.ts";
import { refused } from "../../platform/errors.ts";
import { reviewFile } from "../../platform/review-hold.ts";
import { digest, readState, writeState } from "../../platform/state.ts";
import { plural } from "../../platform/words.ts";
import { Issue, Opinion } from "./verdict.ts";

// A branch's review outlives any one run: in a conversation, each round is a run of its own.

export const MAX_ROUNDS = 3;

const Paths = z.array(z.string());
const Agent = z.object({ backend: BackendName, model: z.string().optional() });

export const Scope = z.object({
  /** The arguments as they were given, to tell a repeated request from another. */
  asked: z.string(),
  /** `whole` is for paths with no changes, whose files are reviewed as they stand. */
  kind: z.enum(["uncommitted", "unpushed", "since", "whole"]),
  /** The commit that the change starts from; null when it includes the first commit. */
  base: z.string().nullable(),
  /** Git pathspecs. None means the whole work tree. */
  pathspecs: Paths,
  description: z.string().optional(),
});
export type Scope = z.infer<typeof Scope>;

export const Content = z.object({
  head: z.string().nullable(),
  /** What a push would ship: HEAD, with the review's uncommitted files as they are on disk. */
  tree: z.string(),
  /** The files that reviewers are given. */
  files: Paths,
  /** Uncommitted files that belong to the review. */
  uncommitted: Paths,
  /** Uncommitted files that do not. */
  leftOut: Paths,
});
export type Content = z.infer<typeof Content>;

const Round = Content.extend({
  number: z.int(),
  run: z.string(),
  verdict: z.enum(["NICE", "NAUGHTY"]),
  opinions: z.array(Opinion),
  issues: z.array(Issue),
  /** Binary files and submodules, of which reviewers saw no content. */
  opaque: Paths,
});
export type Round = z.infer<typeof Round>;

const Cost = z.object({
  costUsd: z.number(),
  unpricedRuns: z.number(),
  inputTokens: z.number(),
  cachedTokens: z.number(),
  outputTokens: z.number(),
});

export const Review = z.object({
  version: z.literal(1),
  id: z.string(),
  branch: z.string(),
  scope: Scope,
  reviewers: z.tuple([Agent, Agent]),
  /** The project's own criteria and checks are pinned, so that a fix cannot edit them away. */
  criteria: z.record(z.string(), z.string()),
  checks: z.array(z.string()),
  rounds: z.array(Round),
  /** Answers of an unfinished round, by a digest of the question, so that none is paid for or rolled twice. */
  pending: z.record(z.string(), Opinion),
  /** By run. */
  costs: z.record(z.string(), Cost),
  shipped: z.object({ commit: z.string(), remote: z.string().nullable() }).optional(),
});
export type Review = z.infer<typeof Review>;

export type Standing = "open" | "naughty" | "escalated" | "nice" | "shipped";

export function standingOf({ rounds, shipped }: Review): Standing {
  const last = rounds.at(-1);
  if (!last) return "open";
  if (last.verdict === "NICE") return shipped ? "shipped" : "nice";
  return rounds.length < MAX_ROUNDS ? "naughty" : "escalated";
}

/** Why the branch may not be pushed, if it may not. */
export function holdOf({ branch, rounds }: Review): string | null {
  const last = rounds.at(-1);
  if (last?.verdict !== "NAUGHTY") return null;
  const issues = plural(last.issues.length, "open issue");
  return `The santa review of ${branch} is NAUGHTY after round ${last.number} of ${MAX_ROUNDS}, with ${issues}.`;
}

export const loadReview = (root: string, branch: string): Review | undefined =>
  readState(reviewFile(root, branch), Review);

export function saveReview(root: string, review: Review): Review {
  const stored = { ...review, hold: holdOf(review) };
  writeState(reviewFile(root, review.branch), stored);
  return review;
}

/** Says whether there was one. It does not read the record, so it also clears a damaged one. */
export function forgetReview(root: string, branch: string): boolean {
  const existed = fs.existsSync(reviewFile(root, branch));
  fs.rmSync(reviewFile(root, branch), { force: true });
  return existed;
}

export const revisionOf = (review: Review | undefined): string => digest(JSON.stringify(review ?? null));

export const overtaken = () =>
  refused("The review has moved on since this run began.", "`pawl santa status` shows where it stands.");

/** The stored state of the review that a run works on. */
export function reload(root: string, { branch, id }: Review): Review {
  const stored = loadReview(root, branch);
  if (stored?.id !== id) throw overtaken();
  return stored;
}

export function amend(run: Run, review: Review, change: (stored: Review) => Partial<Review>): Review {
  const stored = reload(run.root, review);
  const costs = { ...stored.costs, [run.id]: Cost.parse(run.ledger.history.spent) };
  return saveReview(run.root, { ...stored, ...change(stored), costs });
}
