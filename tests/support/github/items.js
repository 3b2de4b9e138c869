import { connection, refusal } from "./schema.js";

const START = "2026-01-01T00:00:00Z";
const MOST_FILES = 3000;

/** A test changes an item by assigning to its fields. A comment is its text, or `{ author, body }`. */
export const newIssue = (number, fields) => ({
  type: "Issue",
  number,
  title: `Item ${number}`,
  body: "",
  author: "reporter",
  state: "OPEN",
  createdAt: START,
  updatedAt: START,
  labels: [],
  comments: [],
  ...fields,
});

/**
 * Ready to merge unless `fields` say otherwise. A check is `{ name, conclusion }`, with null while it runs, or a
 * commit status `{ context, state }`. `suites` are `{ id, conclusion, workflow, run }`, and a check's `suite` is such an id.
 * Mergeability is UNKNOWN for the first `unknownFor` times that it is asked.
 */
export function newPull(number, fields) {
  const head = fields?.head ?? String(number).padStart(40, "a");
  return newIssue(number, {
    type: "PullRequest",
    head,
    branch: `change-${number}`,
    base: "main",
    draft: false,
    files: ["README.md"],
    diff: "diff --git a/README.md b/README.md\n--- a/README.md\n+++ b/README.md\n@@ -1 +1 @@\n-# Sample\n+# Simple\n",
    checks: [{ name: "test", conclusion: "SUCCESS" }],
    reviews: [{ state: "APPROVED", commit: head }],
    suites: [],
    threads: [],
    isCrossRepository: false,
    reviewDecision: null,
    mergeable: "MERGEABLE",
    mergeState: "CLEAN",
    unknownFor: 0,
    ...fields,
  });
}

const actor = (login) => login && { __typename: "User", login };

function commentNode(comment) {
  const {
    author = "reporter",
    association = "NONE",
    ...rest
  } = typeof comment === "string" ? { body: comment } : comment;
  return { id: "comment", createdAt: START, ...rest, author: actor(author), authorAssociation: association };
}

const reviewNode = ({ author = "maintainer", state, body = "", commit, canPush = true }) => ({
  id: `review:${author}:${body}`,
  author: actor(author),
  state,
  body,
  commit: commit && { oid: commit },
  authorCanPushToRepository: canPush,
});

const threadNode = ({ comments, ...thread }) => ({
  isResolved: false,
  ...thread,
  comments: (page) => connection(comments, page, (comment) => ({ state: "SUBMITTED", ...commentNode(comment) })),
});

function checkNode({ hidden, suite = "suite", ...check }) {
  if (hidden) return refusal("FORBIDDEN", "Resource not accessible by personal access token");
  return { __typename: check.context ? "StatusContext" : "CheckRun", checkSuite: { id: suite }, ...check };
}

const suiteNode = ({ id = "suite", conclusion, workflow, run = 1 }) => ({
  id,
  conclusion,
  workflowRun: workflow && { runNumber: run, workflow: { id: workflow, name: workflow } },
});

export const rollupNode = (pull) => ({
  __typename: "StatusCheckRollup",
  id: `checks:${pull.id}`,
  contexts: (page) => connection(pull.checks, page, checkNode),
});

/** An item as GraphQL shows it. */
export const itemNode = (item) => ({
  ...item,
  __typename: item.type,
  author: actor(item.author),
  labels: (page) => connection(item.labels, page, (name) => ({ name })),
  comments: (page) => connection(item.comments, page, commentNode),
  ...(item.type === "PullRequest" && pullFields(item)),
});

function pullFields(pull) {
  const known = pull.unknownFor <= 0;
  const commit = {
    id: pull.head,
    oid: pull.head,
    statusCheckRollup: pull.checks.length > 0 ? rollupNode(pull) : null,
    checkSuites: (page) => connection(pull.suites, page, suiteNode),
  };
  return {
    isDraft: pull.draft,
    merged: pull.state === "MERGED",
    headRefOid: pull.head,
    headRefName: pull.branch,
    baseRefName: pull.base,
    mergeable() {
      pull.unknownFor--;
      return known ? pull.mergeable : "UNKNOWN";
    },
    mergeStateStatus: known ? pull.mergeState : "UNKNOWN",
    changedFiles: pull.files.length,
    files: (page) =>
      connection(pull.files.slice(0, MOST_FILES), page, (path) => ({ path, additions: 1, deletions: 1 })),
    reviews: (page) => connection(pull.reviews, page, reviewNode),
    reviewThreads: (page) => connection(pull.threads, page, threadNode),
    commits: (page) => connection([{ commit }], page),
  };
}
