import type { Command } from "commander";
import { findRun, viewRun } from "../../engine/runs.ts";
import { type JsonFlag, jsonFlag, RUN_ARGUMENT } from "../flags.ts";
import { currentRoot } from "../launch.ts";
import { showRun } from "../run-view.ts";

export function register(program: Command): void {
  program
    .command("status")
    .description("show where a run stands and what it has spent")
    .argument(...RUN_ARGUMENT)
    .addOption(jsonFlag())
    .action((id: string | undefined, flags: JsonFlag) => showRun(viewRun(findRun(currentRoot(), id)), flags));
}
