import { z } from "zod";
import { badInput } from "../errors.ts";
import { tryGh } from "./gh.ts";
import { query, type Variables } from "./graphql.ts";
import type { Client } from "./request.ts";

export const Repository = z.object({
  host: z.string(),
  owner: z.string(),
  name: z.string(),
  /** Its web address, which permalinks start with and git can fetch from. */
  url: z.string(),
});
export type Repository = z.infer<typeof Repository>;

/** A repository and the means to ask about it: `{ ...client, ...repository }`. */
export type GitHub = Client & Repository;

const NAME = /^(?:(?:https?:\/\/)?(\w[\w.-]*)\/)?(\w[\w-]*)\/([\w.-]+?)(?:\.git)?\/?$/;

/** Asks for fields of the repository. `parameters` declares the variables that they use. */
export async function queryRepository<T>(
  github: Client & Pick<Repository, "owner" | "name">,
  { fields, parameters = "", variables }: { fields: string; parameters?: string; variables?: Variables },
  schema: z.ZodType<T>,
): Promise<T> {
  const document = `query Read($owner: String!, $name: String! ${parameters}) {
    repository(owner: $owner, name: $name) { ${fields} } }`;
  const { owner, name } = github;
  return (await query(github, document, { owner, name, ...variables }, z.object({ repository: schema }))).repository;
}

/** From `[HOST/]OWNER/REPO` or a web address, else the repository that gh finds for the folder. */
export async function resolveRepository(client: Client, given?: string): Promise<Repository> {
  const [, host = client.host, owner, name] = NAME.exec(given ?? (await addressOfFolder(client))) ?? [];
  if (!owner || !name) throw badInput(`"${given}" is not a repository.`, "Name it as OWNER/REPO or HOST/OWNER/REPO.");
  const found = await queryRepository(
    { ...client, host, owner, name },
    { fields: "url name owner { login }" },
    z.object({ url: z.url(), name: z.string(), owner: z.object({ login: z.string() }) }),
  );
  return { host: host ?? new URL(found.url).hostname, owner: found.owner.login, name: found.name, url: found.url };
}

async function addressOfFolder(client: Client): Promise<string> {
  const { ok, stdout, stderr } = await tryGh(client, ["repo", "view", "--json", "url", "--jq", ".url"]);
  if (!ok) throw badInput(`gh finds no GitHub repository here: ${stderr}`, "Name one as OWNER/REPO.");
  return stdout.trim();
}

export async function fetchDefaultBranch(github: GitHub): Promise<{ branch: string; commit: string }> {
  const Branch = z.object({ name: z.string(), target: z.object({ oid: z.string() }) });
  const { defaultBranchRef: found } = await queryRepository(
    github,
    { fields: "defaultBranchRef { name target { oid } }" },
    z.object({ defaultBranchRef: Branch.nullable() }),
  );
  if (!found) throw badInput(`${github.owner}/${github.name} has no commit.`, "Push its code first.");
  return { branch: found.name, commit: found.target.oid };
}

const MERGE_SETTINGS = { SQUASH: "squashMergeAllowed", MERGE: "mergeCommitAllowed", REBASE: "rebaseMergeAllowed" };
export type MergeMethod = keyof typeof MERGE_SETTINGS;

export async function allowsMerge(github: GitHub, method: MergeMethod): Promise<boolean> {
  const fields = `allowed: ${MERGE_SETTINGS[method]}`;
  return (await queryRepository(github, { fields }, z.object({ allowed: z.boolean() }))).allowed;
}

/** The account that gh is logged in as. */
export async function fetchLogin(client: Client): Promise<string> {
  const schema = z.object({ viewer: z.object({ login: z.string() }) });
  return (await query(client, "query Login { viewer { login } }", {}, schema)).viewer.login;
}
