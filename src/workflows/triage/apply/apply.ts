import { badInput, couldNotRun } from "../../../platform/errors.ts";
import { fetchItem, fetchOpenItems } from "../../../platform/github/fetch-items.ts";
import type { Item } from "../../../platform/github/item.ts";
import { fetchPullState } from "../../../platform/github/pull-state.ts";
import type { GitHub } from "../../../platform/github/repository.ts";
import { addComment, closeIssue, deleteComment, mergeByHead, type Written } from "../../../platform/github/writes.ts";
import { latestResults, type Result } from "../record.ts";
import { firstMarked } from "./comment.ts";
import { type Decision, decide, type Voice } from "./decide.ts";

export interface Proposal {
  result: Result;
  decision: Decision;
}

export type Outcome = { status: "done" } | { status: "refused"; reason: string };

const MOST_WAITS = 5;

/** What would be done for these numbers, or for every open item with a proposed action. It only reads. */
export async function propose(github: GitHub, voice: Voice, numbers: number[] = []): Promise<Proposal[]> {
  const stored = latestResults(github);
  const missing = numbers.find((number) => !stored.some((result) => result.number === number));
  if (stored.length === 0 || missing) {
    const name = `${github.owner}/${github.name}`;
    throw badInput(
      `There is no triage result for ${name}${missing ? `#${missing}` : ""}.`,
      `Run \`pawl triage ${name}\` first.`,
    );
  }
  const named = numbers.length > 0;
  const open = new Map((named ? [] : await fetchOpenItems(github)).map((item) => [item.number, item]));
  const chosen = stored.filter(({ number, action }) =>
    named ? numbers.includes(number) : open.has(number) && action !== "none",
  );
  const proposals: Proposal[] = [];
  for (const result of chosen) {
    const listed = result.action === "merge" ? undefined : open.get(result.number);
    proposals.push({ result, decision: decide(result, listed ?? (await readAgain(github, result)), voice) });
  }
  return proposals;
}

/** Does what was agreed to, if that is still what the item allows. Every write follows a read of its own. */
export async function carryOut(github: GitHub, voice: Voice, { result, decision: agreed }: Proposal): Promise<Outcome> {
  let posted: string | undefined;
  for (let waits = 0; waits <= MOST_WAITS; ) {
    const item = await readAgain(github, result);
    const first = firstMarked(item);
    if (posted && first && first.id !== posted) return withdraw(github, posted);
    if (posted && agreed.action === "comment") return { status: "done" };

    const decision = decide(result, item, voice);
    if (decision.action === "none") return refusal(decision.reason);
    if (decision.action !== agreed.action) return refusal("that is not what was agreed to");
    const comment = "comment" in decision ? decision.comment : undefined;
    if (comment && posted) return refusal("its comment was posted, but GitHub does not show it yet");

    const written = await write(github, item, decision);
    if (written.status === "refused") return written;
    if (written.status === "waited") waits++;
    else if (comment) posted = String(written.result);
    else return { status: "done" };
  }
  throw couldNotRun("GitHub's rate limit does not lift.", "Run it again later. Nothing is done twice.");
}

const refusal = (reason: string): Outcome => ({ status: "refused", reason });

function write(github: GitHub, item: Item, decision: Exclude<Decision, { action: "none" }>): Promise<Written> {
  if (decision.action === "merge") return mergeByHead(github, { id: item.id, head: decision.head }, "SQUASH");
  return decision.comment ? addComment(github, item, decision.comment) : closeIssue(github, item);
}

async function readAgain(github: GitHub, { number, action }: Result): Promise<Item> {
  // First, as it waits until GitHub knows whether the branch merges.
  if (action === "merge") await fetchPullState(github, number);
  return fetchItem(github, number);
}

/** GitHub cannot comment on a condition, so two machines may post at once. The later one takes its comment back. */
async function withdraw(github: GitHub, id: string): Promise<Outcome> {
  const { status } = await deleteComment(github, id);
  const fate = status === "done" ? "was taken back" : "could not be taken back: delete it by hand";
  return refusal(`another triage commented at the same moment, and this comment ${fate}`);
}
