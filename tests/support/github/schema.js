import fs from "node:fs";
import { buildClientSchema, GraphQLError, graphql } from "graphql";

const PUBLISHED = new URL("../../../node_modules/@octokit/graphql-schema/schema.json", import.meta.url);
let schema;

/** An error that GitHub would give a `type`, such as NOT_FOUND. */
export const refusal = (type, message) => new GraphQLError(message, { extensions: { type } });

/** Runs a document against GitHub's published schema, so a field that does not exist is an error here too. */
export async function execute({ query, variables }, rootValue) {
  schema ??= buildClientSchema(JSON.parse(fs.readFileSync(PUBLISHED, "utf8")));
  const { data, errors } = await graphql({ schema, source: query, variableValues: variables, rootValue });
  return { data, errors: errors?.map(({ message, path, extensions }) => ({ type: extensions.type, path, message })) };
}

/** One page of a list, under GitHub's rule of 1 to 100 entries. */
export function connection(list, { first, last, after }, view = (entry) => entry) {
  const size = first ?? last;
  if (!(size >= 1 && size <= 100)) throw refusal("EXCESSIVE_PAGINATION", "Ask for 1 to 100 records.");
  const start = last ? Math.max(0, list.length - last) : Number(atob(after ?? ""));
  const end = Math.min(list.length, start + size);
  return {
    totalCount: list.length,
    pageInfo: { hasNextPage: end < list.length, endCursor: end > start ? btoa(end) : null },
    nodes: list.slice(start, end).map((entry) => view(entry)),
  };
}
