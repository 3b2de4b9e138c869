import { z } from "zod";
import { badInput, couldNotRun } from "../errors.ts";
import { describeIssue } from "../json.ts";
import { ghFailed } from "./gh.ts";
import { type Client, type Reply, request } from "./request.ts";

/** Older Enterprise servers show `mergeStateStatus` only to those who ask for this. */
const ACCEPT = "Accept: application/vnd.github.merge-info-preview+json";
const ARGS = ["graphql", "--method", "POST", "--header", ACCEPT, "--input", "-"];

/** A `pageSize` is halved after each outage, since GitHub gives up on a query that takes ten seconds. */
export type Variables = Record<string, unknown> & { pageSize?: number };

/** Variables travel as JSON on stdin, where gh gives no text a meaning of its own. */
export const send = (client: Client, kind: "read" | "write", document: string, variables: Variables): Promise<Reply> =>
  request(client, kind, ARGS, (outages) => {
    const pageSize = variables.pageSize && Math.ceil(variables.pageSize / 2 ** outages);
    return JSON.stringify({ query: document, variables: { ...variables, pageSize } });
  });

/** A fine-grained token may not see checks. They come as nulls, which make their list partial and CI unknown. */
const onlyHidesChecks = ({ errors }: Reply) =>
  errors.length > 0 &&
  errors.every(
    ({ type, path }) => type === "FORBIDDEN" && /\.(?:contexts\.nodes\.\d|checkSuites)/.test(path.join(".")),
  );

/** Reads and writes share one address, so this refuses any document that could hold a write. */
export async function query<T>(
  client: Client,
  document: string,
  variables: Variables,
  schema: z.ZodType<T>,
): Promise<T> {
  if (/\bmutation\b/.test(document)) throw new Error("A read of GitHub cannot hold a mutation.");
  const reply = await send(client, "read", document, variables);
  if (reply.errors.some(({ type }) => type === "NOT_FOUND")) {
    throw badInput(`GitHub says: ${reply.problem}`, "Check the name or number, and that your gh login may see it.");
  }
  if (!reply.ok && !onlyHidesChecks(reply)) throw ghFailed("Reading from GitHub", reply.problem);
  const parsed = schema.safeParse(reply.data);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.slice(0, 3).map(describeIssue).join("; ");
  throw couldNotRun(`GitHub's answer is not as expected: ${problems}.`, "Try again, and report it if it stays so.");
}

export interface Page<T> {
  totalCount: number;
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  /** Null stands for an entry that the login may not see. */
  nodes: (T | null)[];
}

export const pageOf = <T>(node: z.ZodType<T>): z.ZodType<Page<T>> =>
  z.object({
    totalCount: z.int(),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
    nodes: z.array(node.nullable()),
  });

export const pageFields = (fields: string) => `{ totalCount pageInfo { hasNextPage endCursor } nodes { ${fields} } }`;

/** Only GitHub's word that no page follows is the end. A page that fails throws. */
export async function* entries<T>(first: Page<T>, next: (after: string) => Promise<Page<T>>): AsyncGenerator<T> {
  const seen = new Set<string>();
  for (let page = first; ; ) {
    for (const node of page.nodes) if (node !== null) yield node;
    const { hasNextPage, endCursor } = page.pageInfo;
    if (!hasNextPage) return;
    if (!endCursor || seen.has(endCursor)) throw couldNotRun("GitHub's pages do not advance.", "Try again later.");
    seen.add(endCursor);
    page = await next(endCursor);
  }
}

/** A list inside an issue or a pull request, of which at most `most` entries are read. */
export interface List<T> {
  field: string;
  fields: string;
  node: z.ZodType<T>;
  most: number;
}

export const firstPage = ({ field, fields }: List<unknown>) => `${field}(first: 100) ${pageFields(fields)}`;

/** The whole of a list whose first page came with its owner. If some is missing, `partial` is told. */
export async function readList<T>(
  client: Client,
  owner: { __typename: string; id: string; partial: string[] },
  list: List<T>,
  first: Page<T> | null,
): Promise<T[]> {
  if (!first) {
    owner.partial.push(`${list.field}: GitHub gave none`);
    return [];
  }
  const document = `query More($id: ID!, $after: String) { node(id: $id) { ... on ${owner.__typename} {
    page: ${list.field}(first: 100, after: $after) ${pageFields(list.fields)} } } }`;
  const schema = z.object({ node: z.object({ page: pageOf(list.node) }) });
  const next = async (after: string) => (await query(client, document, { id: owner.id, after }, schema)).node.page;
  const all: T[] = [];
  for await (const entry of entries(first, next)) if (all.push(entry) === list.most) break;
  if (all.length < first.totalCount) owner.partial.push(`${list.field}: ${all.length} of ${first.totalCount}`);
  return all;
}
