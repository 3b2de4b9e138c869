import type { Command } from "commander";
import { overviewOf } from "../../engine/report/board.ts";
import { findRun } from "../../engine/runs.ts";
import { boardLines, watchBoard } from "../board-view.ts";
import { type JsonFlag, jsonFlag, RUN_ARGUMENT } from "../flags.ts";
import { currentRoot } from "../launch.ts";
import { showRun } from "../run-view.ts";
import { print, printJson } from "../terminal.ts";
import { WORKFLOWS } from "../workflows.ts";

const MOST_ROWS = 50;

export function register(program: Command): void {
  program
    .command("status")
    .description("show where a run stands and what it has spent")
    .argument(...RUN_ARGUMENT)
    .option("--watch", "keep showing it until the run ends")
    .addOption(jsonFlag())
    .action(async (id: string | undefined, flags: JsonFlag & { watch?: boolean }) => {
      const ref = findRun(currentRoot(), id);
      const look = () => overviewOf(ref, WORKFLOWS);
      if (flags.watch) await watchBoard(ref, look, flags);
      const overview = look();
      if (flags.json) return printJson({ ...overview.view, board: overview.board });
      print(`${boardLines(overview, MOST_ROWS).join("\n")}\n`);
      showRun(overview.view, flags);
    });
}
