import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { defaultAgent } from "../../engine/agent.ts";
import { nameOf } from "../../engine/budget.ts";
import { fanOut } from "../../engine/fan-out.ts";
import type { History } from "../../engine/history.ts";
import type { BoardItem } from "../../engine/report/item.ts";
import type { Run } from "../../engine/run.ts";
import type { Ending, Workflow } from "../../engine/workflow.ts";
import { asPawlError, Exit, type PawlError } from "../../platform/errors.ts";
import { fetchOpenItems } from "../../platform/github/fetch-items.ts";
import { Item } from "../../platform/github/item.ts";
import { fetchDefaultBranch, type GitHub } from "../../platform/github/repository.ts";
import { OWNER_ONLY, privateFolder, readState, writeState } from "../../platform/state.ts";
import { oneLine, plural } from "../../platform/words.ts";
import { analyse } from "./analyse.ts";
import { classify } from "./classify.ts";
import { cloneWith } from "./clone.ts";
import { currentResult, TriageInput } from "./input.ts";
import { saveResult } from "./record.ts";
import { itemReport, reportName } from "./report.ts";
import { takeSnapshot } from "./snapshot.ts";
import { inWords, outcomeOf, type Row, summaryReport, tally } from "./summary.ts";

export const triage: Workflow<TriageInput> = {
  name: "triage",
  input: TriageInput,
  writes: false,
  board,
  agents: (_, options) => [defaultAgent(options)],
  describe: ({ repository, parallel }) => [
    `Triage of ${repository.url}: one read-only agent per item, ${parallel} at once. Nothing changes on GitHub.`,
  ],

  async run(run, input) {
    const { repository, parallel, fresh } = input;
    const onWait = (news: string) => run.say(news);
    const github = { root: run.root, signal: run.signal, track: run.track, onWait, ...repository };
    const { commit, items } = await backlog(run, github, input);

    const rows = new Map<Item, Row>();
    const settle = (row: Row) => {
      rows.set(row.item, row);
      if (row.status !== "waiting") writeReport(run, reportName(row.item), itemReport(row.item, row, repository.url));
    };
    for (const item of items) {
      const result = currentResult(repository, item);
      if (result?.run === run.id) settle({ item, status: "analysed", result });
      else settle(result && !fresh ? { item, status: "reused", result } : { item, status: "waiting" });
    }
    const due = items.filter((item) => rows.get(item)?.status === "waiting");
    const agent = nameOf(defaultAgent(run.options));
    run.say(`${plural(items.length, "open item")} at ${commit.slice(0, 12)}; ${due.length} to analyse with ${agent}`);

    let finished = 0;
    const announce = (row: Row) => {
      settle(row);
      const line = `[${++finished}/${due.length}] ${reportName(row.item)} ${outcomeOf(row)}: ${oneLine(row.item.title, 80)}`;
      run.say(line, row.status === "failed" ? "bad" : "plain");
    };
    const stop = await analyseAll(run, github, commit, due, parallel, announce).catch(asPawlError);
    const summary = writeReport(run, "SUMMARY.md", summaryReport(repository, commit, [...rows.values()]));
    return ending(input, { commit, summary }, [...rows.values()], stop);
  },
};

const Backlog = z.object({ version: z.literal(1), commit: z.string(), items: z.array(Item) });

const backlogFile = (folder: string) => path.join(folder, "backlog.json");

function board({ repository, fresh }: TriageInput, { steps, end }: History, folder: string): BoardItem[] {
  const ended = (end?.result as { items?: { number: number; status: string; outcome: string }[] } | undefined)?.items;
  const outcomes = new Map(ended?.map((row) => [row.number, row]));
  return (readState(backlogFile(folder), Backlog)?.items ?? []).map((item) => {
    const named = { id: `${item.type}-${item.number}`, title: item.title };
    const last = outcomes.get(item.number);
    if (last?.status === "failed") return { ...named, state: "failed", note: "it could not be analysed" };
    if (last)
      return last.status === "waiting"
        ? { ...named, state: "waiting" }
        : { ...named, state: "done", note: last.outcome };
    const done = steps.has(named.id) || (!fresh && currentResult(repository, item));
    return { ...named, state: done ? "done" : "waiting" };
  });
}

/** Fetched once, so that a resume works on the same items at the same commit. It is too large for the journal. */
async function backlog(run: Run, github: GitHub, { filters }: TriageInput) {
  const file = backlogFile(run.folder);
  const kept = readState(file, Backlog);
  if (kept) return kept;
  run.say("fetching the open items", "activity");
  const [{ branch, commit }, items] = await Promise.all([fetchDefaultBranch(github), fetchOpenItems(github, filters)]);
  for (const item of items) {
    if (item.type === "pr" && item.base !== branch)
      item.partial.push(`code: of ${branch}, not of its base ${item.base}`);
  }
  const fetched = { version: 1, commit, items };
  writeState(file, fetched);
  return fetched;
}

async function analyseAll(
  run: Run,
  github: GitHub,
  commit: string,
  due: Item[],
  parallel: number,
  tell: (row: Row) => void,
): Promise<undefined> {
  if (due.length === 0) return;
  const folder = path.join(run.folder, "snapshot");
  try {
    const snapshot = await takeSnapshot(await cloneWith(run, github, commit), commit, folder);
    const work = (item: Item) => analyse(run, github, snapshot, item);
    await fanOut(run, due, parallel, work, ({ item, ...outcome }) => {
      if (outcome.kind === "failed") return tell({ item, status: "failed", problem: outcome.problem });
      saveResult(github, outcome.value);
      tell({ item, status: "analysed", result: outcome.value });
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function writeReport(run: Run, name: string, text: string): string {
  const file = path.join(privateFolder(path.join(run.folder, "reports")), name);
  fs.writeFileSync(file, text, { mode: OWNER_ONLY });
  return file;
}

/** `stop` is what ended the work early, such as a limit. The reports so far are part of that ending too. */
function ending(
  { repository }: TriageInput,
  where: { commit: string; summary: string },
  rows: Row[],
  stop?: PawlError,
): Ending {
  const counts = tally(rows.map(outcomeOf));
  const items = rows.map((row) => ({
    number: row.item.number,
    kind: classify(row.item),
    outcome: outcomeOf(row),
    status: row.status,
  }));
  const result = { repository, ...where, counts, items };
  const reused = rows.filter(({ status }) => status === "reused").length;
  const headline = `${plural(rows.length, "open item")}${reused ? ` (${reused} reused)` : ""}: ${inWords(counts) || "nothing to triage"}.`;
  const summary = `${headline}\nSummary: ${where.summary}`;
  if (stop) return { exit: stop.exit, summary: `${stop.message}\n${summary}`, next: stop.next, result };
  if (counts.FAILED)
    return { exit: Exit.couldNotRun, summary, next: "`pawl resume` asks again for the failed items.", result };
  const proposed = rows.some((row) => "result" in row && row.result.action !== "none");
  const next = `\`pawl triage apply ${repository.host}/${repository.owner}/${repository.name}\` lists the proposed actions, and asks before it acts.`;
  return { exit: Exit.passed, summary, next: proposed ? next : undefined, result };
}
