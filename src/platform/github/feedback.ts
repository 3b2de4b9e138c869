import { z } from "zod";
import { tryJson } from "../json.ts";
import { ghFailed } from "./gh.ts";
import { entries, pageFields, pageOf } from "./graphql.ts";
import { type GitHub, queryRepository } from "./repository.ts";
import { get } from "./request.ts";

/** Something that a person wrote on a pull request. */
export interface Remark {
  id: string;
  author: string;
  body: string;
  /** The file and line, for a remark on the code. */
  place?: string;
}

const SAID = "id body author { __typename login }";
const Said = z.object({
  id: z.string(),
  body: z.string(),
  author: z.object({ __typename: z.string(), login: z.string() }).nullable(),
});
const Stated = Said.extend({ state: z.string() });
const Thread = z.object({
  isResolved: z.boolean(),
  path: z.string(),
  line: z.int().nullable(),
  comments: z.object({ nodes: z.array(Stated) }),
});

/** Comments, reviews that ask for something, and unresolved threads, from people who may push and no one else. */
export async function fetchWritersRemarks(github: GitHub, number: number): Promise<Remark[]> {
  const comments = await readAll(github, number, "comments", SAID, Said);
  const reviews = await readAll(github, number, "reviews", `${SAID} state`, Stated);
  const threadFields = `isResolved path line comments(last: 100) { nodes { ${SAID} state } }`;
  const threads = await readAll(github, number, "reviewThreads", threadFields, Thread);
  const onCode = threads.flatMap(({ isResolved, path, line, comments }) =>
    comments.nodes
      // GitHub shows the user the review that they are still writing.
      .filter(({ state }) => !isResolved && state !== "PENDING")
      .map((said) => ({ ...said, place: line ? `${path}:${line}` : path })),
  );
  const asking = reviews.filter(({ state }) => ["COMMENTED", "CHANGES_REQUESTED"].includes(state));
  const remarks = [...comments, ...asking, ...onCode].flatMap(({ author, ...said }) =>
    author?.__typename === "User" && said.body.trim() ? [{ ...said, author: author.login }] : [],
  );
  const writers = new Set<string>();
  for (const login of new Set(remarks.map(({ author }) => author))) {
    if (await mayWrite(github, login)) writers.add(login);
  }
  return remarks.filter(({ author }) => writers.has(author));
}

async function readAll<T>(github: GitHub, number: number, field: string, fields: string, node: z.ZodType<T>) {
  const question = {
    parameters: "$number: Int!, $after: String",
    fields: `pullRequest(number: $number) { page: ${field}(first: 100, after: $after) ${pageFields(fields)} }`,
  };
  const schema = z.object({ pullRequest: z.object({ page: pageOf(node) }) });
  const next = async (after: string | null) =>
    (await queryRepository(github, { ...question, variables: { number, after } }, schema)).pullRequest.page;
  const all: T[] = [];
  for await (const entry of entries(await next(null), next)) all.push(entry);
  return all;
}

/** A comment's own label will not do: a MEMBER or a COLLABORATOR may have only read access. */
async function mayWrite(github: GitHub, login: string): Promise<boolean> {
  const route = `repos/${github.owner}/${github.name}/collaborators/${encodeURIComponent(login)}/permission`;
  const { ok, status, text, problem } = await get(github, route);
  if (!ok && status !== 404) throw ghFailed(`Reading the permission of ${login}`, problem);
  return z.object({ permission: z.enum(["admin", "write"]) }).safeParse(tryJson(text)).success;
}
