import { z } from "zod";
import { badInput } from "../errors.ts";
import { entries, firstPage, type List, pageFields, pageOf, readList } from "./graphql.ts";
import { ChangedFile, Comment, Issue, type Item, Login, PullRequest, State } from "./item.ts";
import { completePullState, PULL_STATE_FIELDS, RawPullState } from "./pull-state.ts";
import { type GitHub, queryRepository } from "./repository.ts";

export interface Filters {
  /** Only issues, or only pull requests. */
  type?: Item["type"];
  /** An item must have all of them. */
  labels?: string[];
  /** Updated at or after this ISO time. */
  since?: string;
  /** The newest so many. */
  limit?: number;
  /** Only these, each of which must be open. */
  numbers?: number[];
}

const LABELS: List<string> = {
  field: "labels",
  fields: "name",
  node: z.object({ name: z.string() }).transform(({ name }) => name),
  most: 100,
};
const COMMENTS: List<Comment> = {
  field: "comments",
  fields: "id author { login } association: authorAssociation body createdAt",
  node: Comment.extend({ author: Login }),
  most: 3000,
};
const FILES: List<ChangedFile> = { field: "files", fields: "path additions deletions", node: ChangedFile, most: 3000 };

const THREAD_FIELDS = `__typename id number url title body author { login } createdAt updatedAt
  ${firstPage(LABELS)} ${firstPage(COMMENTS)}`;

const RawThread = Issue.omit({ type: true, state: true, partial: true }).extend({
  author: Login,
  labels: pageOf(LABELS.node).nullable(),
  comments: pageOf(COMMENTS.node),
});
const Raw = z.discriminatedUnion("__typename", [
  RawThread.extend({ __typename: z.literal("Issue"), state: State }),
  RawThread.extend({ ...RawPullState.shape, changedFiles: z.int(), files: pageOf(FILES.node).nullable() }),
]);
type Raw = z.infer<typeof Raw>;

/** Pull requests come in small pages, because GitHub gives up on a query after ten seconds. */
const SOURCES = {
  issue: { field: "issues", size: 100, fields: `${THREAD_FIELDS} state` },
  pr: {
    field: "pullRequests",
    size: 25,
    fields: `${THREAD_FIELDS} ${PULL_STATE_FIELDS} changedFiles ${firstPage(FILES)}`,
  },
};

/** Every open item that passes the filters, the newest first. It gives all of them or throws. */
export async function fetchOpenItems(github: GitHub, filters: Filters = {}): Promise<Item[]> {
  const found: Raw[] = [];
  if (filters.numbers?.length) {
    for (const number of new Set(filters.numbers)) found.push(await fetchOpen(github, number));
  } else {
    for (const type of filters.type ? [filters.type] : (["issue", "pr"] as const)) {
      found.push(...(await listOpen(github, type, filters)));
    }
  }
  const chosen = found.filter((raw) => passes(raw, filters)).sort((a, b) => b.number - a.number);
  const items: Item[] = [];
  for (const raw of chosen.slice(0, filters.limit)) items.push(await complete(github, raw));
  return items;
}

/** One item as it is now, open or not. */
export const fetchItem = async (github: GitHub, number: number): Promise<Item> =>
  complete(github, await fetchRaw(github, number));

async function fetchRaw(github: GitHub, number: number): Promise<Raw> {
  const fields = `item: issueOrPullRequest(number: $number) {
    ... on Issue { ${SOURCES.issue.fields} } ... on PullRequest { ${SOURCES.pr.fields} } }`;
  const question = { parameters: "$number: Int!", fields, variables: { number } };
  return (await queryRepository(github, question, z.object({ item: Raw }))).item;
}

async function fetchOpen(github: GitHub, number: number): Promise<Raw> {
  const raw = await fetchRaw(github, number);
  const state = raw.__typename === "Issue" ? raw.state : raw.pullState;
  if (state !== "OPEN") throw badInput(`#${number} is ${state.toLowerCase()}.`, "Name only open items.");
  return raw;
}

/** In order of creation, which no edit during the paging can change. */
async function listOpen(github: GitHub, type: Item["type"], filters: Filters): Promise<Raw[]> {
  const { field, size, fields } = SOURCES[type];
  const question = {
    parameters: "$pageSize: Int!, $after: String, $labels: [String!]",
    fields: `page: ${field}(first: $pageSize, after: $after, states: OPEN, labels: $labels,
      orderBy: { field: CREATED_AT, direction: DESC }) ${pageFields(fields)}`,
  };
  const labels = filters.labels?.length ? filters.labels : null;
  const schema = z.object({ page: pageOf(Raw) });
  const next = async (after: string | null) =>
    (await queryRepository(github, { ...question, variables: { pageSize: size, after, labels } }, schema)).page;
  const found = new Map<number, Raw>();
  for await (const raw of entries(await next(null), next)) {
    if (passes(raw, filters) && found.set(raw.number, raw).size === filters.limit) break;
  }
  return [...found.values()];
}

function passes(raw: Raw, { type, labels = [], since }: Filters): boolean {
  const own = raw.labels?.nodes.map((name) => name?.toLowerCase()) ?? [];
  return (
    (!type || (type === "issue") === (raw.__typename === "Issue")) &&
    labels.every((name) => own.includes(name.toLowerCase())) &&
    (!since || Date.parse(raw.updatedAt) >= Date.parse(since))
  );
}

async function complete(github: GitHub, raw: Raw): Promise<Item> {
  const partial: string[] = [];
  const owner = { ...raw, partial };
  const labels = await readList(github, owner, LABELS, raw.labels);
  const comments = await readList(github, owner, COMMENTS, raw.comments);
  if (raw.__typename === "Issue") return Issue.parse({ ...raw, type: "issue", labels, comments, partial });
  // Where GitHub cuts the list of files, only `changedFiles` has the true count.
  const files = await readList(github, owner, FILES, raw.files && { ...raw.files, totalCount: raw.changedFiles });
  const state = await completePullState(github, raw);
  partial.push(...state.partial);
  return PullRequest.parse({ ...raw, ...state, type: "pr", labels, comments, files, partial });
}
