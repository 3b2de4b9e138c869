import { z } from "zod";
import { ghFailed } from "./gh.ts";
import { send } from "./graphql.ts";
import type { Client } from "./request.ts";

// Every change to an issue or a pull request is in this file, so code that does not import it makes none.

export type Written = { status: "done" } | { status: "refused"; reason: string };

/** Throws when it cannot tell whether the change was made, so look before trying again. */
async function mutate(client: Client, name: string, type: string, input: object, fields = "clientMutationId") {
  const reply = await send(
    client,
    "write",
    `mutation($input: ${type}!) { result: ${name}(input: $input) { ${fields} } }`,
    {
      input,
    },
  );
  const refused = reply.errors.some((error) => error.type);
  if (!reply.ok && !refused) throw ghFailed(`${name}, which may have happened all the same,`, reply.problem);
  const written: Written = refused ? { status: "refused", reason: reply.problem } : { status: "done" };
  return { written, data: reply.data };
}

export const addComment = async (client: Client, item: { id: string }, body: string): Promise<Written> =>
  (await mutate(client, "addComment", "AddCommentInput", { subjectId: item.id, body })).written;

export const closeIssue = async (client: Client, issue: { id: string }): Promise<Written> =>
  (await mutate(client, "closeIssue", "CloseIssueInput", { issueId: issue.id })).written;

const Merged = z.object({ result: z.object({ pullRequest: z.object({ merged: z.literal(true) }) }) });

/** GitHub itself refuses if the branch is no longer at `head`. Checks and reviews are the caller's to judge. */
export async function mergeByHead(
  client: Client,
  pull: { id: string; head: string },
  method: "SQUASH" | "MERGE" | "REBASE",
): Promise<Written> {
  const input = { pullRequestId: pull.id, expectedHeadOid: pull.head, mergeMethod: method };
  const fields = "pullRequest { merged }";
  const { written, data } = await mutate(client, "mergePullRequest", "MergePullRequestInput", input, fields);
  if (written.status === "refused" || Merged.safeParse(data).success) return written;
  return { status: "refused", reason: "GitHub took the request but has not merged it." };
}
