import type { Command } from "commander";
import { costsOf, type Tally } from "../../hooks/session/costs.ts";
import { lessonsOf } from "../../hooks/session/lessons.ts";
import { loadSettings } from "../../platform/settings.ts";
import { dollars, oneLine, plural, some } from "../../platform/words.ts";
import { type JsonFlag, jsonFlag, wholeNumber } from "../flags.ts";
import { currentRoot } from "../launch.ts";
import { print, printJson, table, tell } from "../terminal.ts";

export function addRecordCommands(hooks: Command): void {
  hooks
    .command("cost")
    .description("show the tokens and estimated cost of this project's Claude Code sessions")
    .option("--limit <n>", "list at most this many sessions", wholeNumber(1), 10)
    .addOption(jsonFlag())
    .action(showCosts);
  hooks
    .command("lessons")
    .description("list corrections and repeated fixes that may be worth writing down")
    .addOption(jsonFlag())
    .action(showLessons);
}

const COLUMNS = ["INPUT", "OUTPUT", "CACHE READ", "CACHE WRITE", "COST"];

function cells({ tokens: { input, output, cacheRead, cacheWrite }, costUsd, unpricedMessages }: Tally): string[] {
  const cost = costUsd === null ? "unpriced" : dollars(costUsd) + (unpricedMessages ? " + unpriced" : "");
  return [...[input, output, cacheRead, cacheWrite].map((count) => count.toLocaleString("en-US")), cost];
}

function showCosts({ json, limit }: JsonFlag & { limit: number }): void {
  const root = currentRoot();
  const costs = costsOf(root, loadSettings(root).prices);
  const { total, models, unreadable } = costs;
  const sessions = costs.sessions.slice(0, limit);
  if (json) printJson({ ...costs, sessions, totalSessions: costs.sessions.length });
  else if (total.messages === 0) print("No usage is recorded for this project yet.");
  else {
    const bySession = sessions.map((one) => [one.session.slice(0, 8), one.lastAt.slice(0, 10), ...cells(one)]);
    const byModel = models.map((one) => [oneLine(one.model, 60), ...cells(one)]);
    print(`${table([["SESSION", "LAST USED", ...COLUMNS], ...bySession])}\n`);
    print(table([["MODEL", ...COLUMNS], ...byModel, ["total", ...cells(total)]]));
    tell("Costs are estimates at API prices. What a transcript leaves out, such as a compaction, is not counted.");
  }
  const unpriced = models.flatMap(({ model, unpricedMessages }) => (unpricedMessages ? [model] : []));
  if (unpriced.length) tell(`No price is known for ${some(unpriced)}. Add one under "prices" in pawl.json.`, "warning");
  if (unreadable) tell(`Left out as damaged, or from a newer Pawl: ${plural(unreadable, "record")}.`, "warning");
  if (costs.sessions.length > limit) tell("Older sessions are only in the total; raise --limit to see them.");
}

function showLessons({ json }: JsonFlag): void {
  const lessons = lessonsOf(currentRoot());
  if (json) printJson({ lessons });
  else if (lessons.length === 0) print("No candidate lessons yet.");
  else {
    print(
      table([["TIMES", "KIND", "WHAT HAPPENED"], ...lessons.map(({ times, kind, text }) => [`${times}`, kind, text])]),
    );
    tell("These are guesses, and no agent is told of them. Put those that hold into AGENTS.md or CLAUDE.md.");
  }
}
