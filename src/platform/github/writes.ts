import { z } from "zod";
import { PullLink } from "./find-pull.ts";
import { ghFailed } from "./gh.ts";
import { send } from "./graphql.ts";
import type { MergeMethod } from "./repository.ts";
import { type Client, isRateLimit } from "./request.ts";

// Every change to an issue or a pull request is in this file, so code that does not import it makes none.

/** `waited` means that a rate limit stopped it and is now over: look at the item again, then try again. */
export type Written<T = unknown> =
  { status: "done"; result: T } | { status: "refused"; reason: string } | { status: "waited" };

/** Throws when it cannot tell whether the change was made. */
async function mutate<T>(
  client: Client,
  name: string,
  input: object,
  fields: string,
  schema: z.ZodType<T>,
): Promise<Written<T>> {
  const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
  const document = `mutation Write($input: ${type}!) { result: ${name}(input: $input) { ${fields} } }`;
  const reply = await send(client, "write", document, { input });
  const done = z.object({ result: schema }).safeParse(reply.data);
  if (reply.ok && done.success) return { status: "done", result: done.data.result };
  if (isRateLimit(reply)) return { status: "waited" };
  if (reply.errors.some((error) => error.type)) return { status: "refused", reason: reply.problem };
  throw ghFailed(`${name}, which may have happened all the same,`, reply.problem || "GitHub did not confirm it.");
}

const CommentId = z
  .object({ commentEdge: z.object({ node: z.object({ id: z.string() }) }) })
  .transform(({ commentEdge }) => commentEdge.node.id);
const Closed = z.object({ issue: z.object({ state: z.literal("CLOSED") }) });
const Merged = z.object({ pullRequest: z.object({ merged: z.literal(true) }) });

/** Its result is the new comment's id. */
export const addComment = (client: Client, item: { id: string }, body: string): Promise<Written<string>> =>
  mutate(client, "addComment", { subjectId: item.id, body }, "commentEdge { node { id } }", CommentId);

export const deleteComment = (client: Client, id: string): Promise<Written> =>
  mutate(client, "deleteIssueComment", { id }, "clientMutationId", z.object({}));

export const closeIssue = (client: Client, issue: { id: string }): Promise<Written> =>
  mutate(client, "closeIssue", { issueId: issue.id }, "issue { state }", Closed);

export function createPull(
  client: Client,
  input: { repositoryId: string; baseRefName: string; headRefName: string; title: string; body: string },
): Promise<Written<{ pullRequest: PullLink }>> {
  return mutate(client, "createPullRequest", input, "pullRequest { number url }", z.object({ pullRequest: PullLink }));
}

/** GitHub itself refuses if the branch is no longer at `head`. Checks and reviews are the caller's to judge. */
export function mergeByHead(client: Client, pull: { id: string; head: string }, method: MergeMethod): Promise<Written> {
  const input = { pullRequestId: pull.id, expectedHeadOid: pull.head, mergeMethod: method };
  return mutate(client, "mergePullRequest", input, "pullRequest { merged }", Merged);
}
