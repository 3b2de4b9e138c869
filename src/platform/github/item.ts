import { z } from "zod";

export const Comment = z.object({
  id: z.string(),
  author: z.string(),
  /** GitHub's word for the author's standing: OWNER, MEMBER, CONTRIBUTOR, NONE and so on. */
  association: z.string(),
  body: z.string(),
  createdAt: z.string(),
});
export type Comment = z.infer<typeof Comment>;

export const Review = z.object({
  author: z.string(),
  /** APPROVED, CHANGES_REQUESTED, COMMENTED, DISMISSED or PENDING. */
  state: z.string(),
  body: z.string(),
  commit: z.string().nullable(),
  canPush: z.boolean(),
});
export type Review = z.infer<typeof Review>;

export const Check = z.object({ name: z.string(), state: z.enum(["passed", "failed", "pending", "skipped"]) });
export type Check = z.infer<typeof Check>;

export const ChangedFile = z.object({ path: z.string(), additions: z.int(), deletions: z.int() });
export type ChangedFile = z.infer<typeof ChangedFile>;

export const State = z.enum(["OPEN", "CLOSED", "MERGED"]);

/** All that decides whether a pull request may be merged. */
export const PullState = z.object({
  id: z.string(),
  number: z.int(),
  state: State,
  draft: z.boolean(),
  /** The commit at the tip of `branch`. */
  head: z.string(),
  branch: z.string(),
  base: z.string(),
  checks: z.array(Check),
  /** `passed` only if there are checks, all were read and each one succeeded. */
  ci: z.enum(["passed", "failed", "pending", "skipped", "none", "unknown"]),
  reviews: z.array(Review),
  /** `approved` only if someone who may push approved this very head, and nobody who may push objects. */
  review: z.enum(["approved", "changes-requested", "stale", "none", "unknown"]),
  mergeable: z.enum(["MERGEABLE", "CONFLICTING", "UNKNOWN"]),
  /** CLEAN, BLOCKED, BEHIND, DIRTY, UNSTABLE and so on. */
  mergeState: z.string(),
  /** The lists that were not read whole, such as "files: 3000 of 3412". */
  partial: z.array(z.string()),
});
export type PullState = z.infer<typeof PullState>;

const Thread = z.object({
  id: z.string(),
  number: z.int(),
  state: State,
  url: z.string(),
  title: z.string(),
  body: z.string(),
  author: z.string(),
  createdAt: z.string(),
  updatedAt: z.string(),
  labels: z.array(z.string()),
  comments: z.array(Comment),
  partial: z.array(z.string()),
});

export const Issue = Thread.extend({ type: z.literal("issue") });
export type Issue = z.infer<typeof Issue>;

export const PullRequest = Thread.extend({ type: z.literal("pr"), ...PullState.shape, files: z.array(ChangedFile) });
export type PullRequest = z.infer<typeof PullRequest>;

export const Item = z.discriminatedUnion("type", [Issue, PullRequest]);
export type Item = z.infer<typeof Item>;

/** A deleted account has no author, and GitHub shows it under this name. */
export const Login = z
  .object({ login: z.string() })
  .nullable()
  .transform((author) => author?.login ?? "ghost");
