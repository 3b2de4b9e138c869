import path from "node:path";
import { z } from "zod";
import { ask, NoAnswer } from "../../engine/agent.ts";
import type { Run } from "../../engine/run.ts";
import { messageOf } from "../../platform/errors.ts";
import { type Diff, fetchDiff } from "../../platform/github/diff.ts";
import type { Item, PullRequest } from "../../platform/github/item.ts";
import type { GitHub } from "../../platform/github/repository.ts";
import { readState, writeState } from "../../platform/state.ts";
import { briefFor, DIFF_BYTES } from "./brief.ts";
import { classify } from "./classify.ts";
import { Citation } from "./evidence.ts";
import { FINDINGS, Finding, type Kind, type Result } from "./record.ts";
import type { Snapshot } from "./snapshot.ts";
import { judge } from "./verdict.ts";

const TOKENS = ["GH_TOKEN", "GITHUB_TOKEN", "GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN", "GITHUB_PAT"];

/** The kind is code's decision, so the agent is not asked for it. */
function answerFor(kind: Kind) {
  const { kind: _, ...asked } = FINDINGS[kind].shape;
  return z.object({ evidence: z.array(Citation), ...asked });
}

const KeptDiff = z.object({ version: z.literal(1), text: z.string(), partial: z.array(z.string()) });

/** Kept, so that after a resume citations are checked against the diff that the agent saw. */
async function diffOf(run: Run, github: GitHub, pull: PullRequest): Promise<Diff> {
  const file = path.join(run.folder, "diffs", `${pull.number}.json`);
  const kept = readState(file, KeptDiff);
  if (kept) return kept;
  const fetched = await fetchDiff(github, pull, DIFF_BYTES).catch((error) => {
    run.signal.throwIfAborted();
    // As with an agent that fails, the other items go on and a resume tries this one again.
    throw new NoAnswer(`Its diff could not be fetched. ${messageOf(error)}`);
  });
  const diff = { version: 1, ...fetched };
  writeState(file, diff);
  return diff;
}

/** One item, one fresh agent, and a check of all that it cites. */
export async function analyse(run: Run, github: GitHub, snapshot: Snapshot, item: Item): Promise<Result> {
  const { number, title, url, updatedAt } = item;
  const { commit } = snapshot;
  const kind = classify(item);
  const change = item.type === "pr" ? { head: item.head, ...(await diffOf(run, github, item)) } : undefined;
  const { prompt, partial } = briefFor(item, kind, { repository: `${github.owner}/${github.name}`, commit }, change);
  const { evidence, ...answer } = await ask(run, `${item.type}-${number}`, {
    prompt,
    access: "read",
    answer: answerFor(kind),
    cwd: snapshot.folder,
    withhold: TOKENS,
  });
  const sources = { url: github.url, snapshot, pull: change && { head: change.head, diff: change.text } };
  const judged = await judge(Finding.parse({ ...answer, kind }), evidence, sources, partial);
  return { version: 1, number, title, url, updatedAt, head: change?.head, commit, run: run.id, partial, ...judged };
}
