import { z } from "zod";
import { firstPage, type List, pageOf, readList } from "./graphql.ts";
import type { Check, PullState } from "./item.ts";
import type { Client } from "./request.ts";

const STATES: Record<string, Check["state"]> = {
  SUCCESS: "passed",
  PENDING: "pending",
  EXPECTED: "pending",
  SKIPPED: "skipped",
  NEUTRAL: "skipped",
};

/** No word yet is pending. Any other word, known today or not, is a failure. */
const stateOf = (word?: string | null): Check["state"] => STATES[word ?? "PENDING"] ?? "failed";

const Job = z.object({
  name: z.string(),
  conclusion: z.string().nullish(),
  state: z.string().optional(),
  checkSuite: z.object({ id: z.string() }).optional(),
});
const JOBS: List<z.infer<typeof Job>> = {
  field: "contexts",
  fields: "... on CheckRun { name conclusion checkSuite { id } } ... on StatusContext { name: context state }",
  node: Job,
  most: 1000,
};

/** Only a suite of Actions has a `workflowRun`. Other apps leave theirs queued for ever, so those say nothing. */
const Suite = z.object({
  id: z.string(),
  conclusion: z.string().nullable(),
  workflowRun: z.object({ runNumber: z.int(), workflow: z.object({ id: z.string(), name: z.string() }) }).nullable(),
});
type Suite = z.infer<typeof Suite>;
const SUITES: List<Suite> = {
  field: "checkSuites",
  fields: "id conclusion workflowRun { runNumber workflow { id name } }",
  node: Suite,
  most: 1000,
};

export const COMMIT_FIELDS = `__typename id oid ${firstPage(SUITES)}
  statusCheckRollup { __typename id ${firstPage(JOBS)} }`;

const Node = z.object({ __typename: z.string(), id: z.string() });
export const RawCommit = Node.extend({
  oid: z.string(),
  checkSuites: pageOf(Suite).nullable(),
  statusCheckRollup: Node.extend({ contexts: pageOf(Job) }).nullable(),
});

const WORST_FIRST = ["failed", "pending", "skipped", "passed"] as const;

/** What CI says of a commit. */
export async function readChecks(
  client: Client,
  commit?: z.infer<typeof RawCommit>,
): Promise<Pick<PullState, "checks" | "ci" | "partial">> {
  if (!commit) return { checks: [], ci: "unknown", partial: ["checks: GitHub gave none for the head"] };
  const partial: string[] = [];
  const rollup = commit.statusCheckRollup;
  const jobs = rollup ? await readList(client, { ...rollup, partial }, JOBS, rollup.contexts) : [];
  const suites = await readList(client, { ...commit, partial }, SUITES, commit.checkSuites);
  const replaced = new Set(suites.filter((suite) => gaveWay(suite, suites)).map(({ id }) => id));
  const checks = jobs
    .filter(({ checkSuite }) => !replaced.has(checkSuite?.id ?? ""))
    .map(({ name, conclusion, state }) => ({ name, state: stateOf(conclusion ?? state) }));

  // A workflow that is queued, between two jobs, held for approval or unable to start has no job that says so.
  for (const { id, conclusion, workflowRun } of suites) {
    const state = stateOf(conclusion);
    const isNews = ["failed", "pending"].includes(state) && !checks.some((check) => check.state === state);
    if (workflowRun && isNews && !replaced.has(id)) checks.push({ name: workflowRun.workflow.name, state });
  }
  const worst = WORST_FIRST.find((state) => checks.some((check) => check.state === state)) ?? "none";
  return { checks, ci: partial.length > 0 ? "unknown" : worst, partial };
}

/** A run that was cancelled for a later one of the same workflow stays on the commit, but the later one decides. */
function gaveWay({ conclusion, workflowRun: own }: Suite, suites: Suite[]): boolean {
  if (!own || conclusion !== "CANCELLED") return false;
  return suites.some(
    ({ conclusion, workflowRun: other }) =>
      other?.workflow.id === own.workflow.id && other.runNumber > own.runNumber && stateOf(conclusion) !== "skipped",
  );
}
