import type { Command } from "commander";
import { describeCost } from "../../engine/budget.ts";
import { listRuns, type RunRef, viewRun } from "../../engine/runs.ts";
import { messageOf } from "../../platform/errors.ts";
import { oneLine } from "../../platform/words.ts";
import { type JsonFlag, jsonFlag, wholeNumber } from "../flags.ts";
import { currentRoot } from "../launch.ts";
import { print, printJson, table, tell } from "../terminal.ts";

export function register(program: Command): void {
  program
    .command("runs")
    .description("list this project's runs, the latest first")
    .option("--limit <n>", "list at most this many", wholeNumber(1), 20)
    .addOption(jsonFlag())
    .action((flags: JsonFlag & { limit: number }) => {
      const all = listRuns(currentRoot());
      const runs = all.slice(0, flags.limit).flatMap(viewIfReadable);
      const rows = runs.map(({ id, workflow, status, spent, summary }) => {
        return [id, workflow, status, describeCost(spent), oneLine(summary.replace(/\n.*/s, ""), 60)];
      });
      if (flags.json) printJson({ runs, total: all.length });
      else print(rows.length ? table([["RUN", "WORKFLOW", "STATUS", "COST", "SUMMARY"], ...rows]) : "No runs yet.");
      if (all.length > flags.limit)
        tell(`${all.length - flags.limit} older ones are left out; raise --limit to see them.`);
    });
}

/** One damaged journal must not hide the other runs. */
function viewIfReadable(ref: RunRef) {
  try {
    return [viewRun(ref)];
  } catch (error) {
    tell(messageOf(error), "warning");
    return [];
  }
}
