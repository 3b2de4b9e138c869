import type { Command } from "commander";
import { cancelRun } from "../../engine/control.ts";
import { findRun, viewRun } from "../../engine/runs.ts";
import { type JsonFlag, jsonFlag, RUN_ARGUMENT } from "../flags.ts";
import { currentRoot } from "../launch.ts";
import { showRun } from "../run-view.ts";

export function register(program: Command): void {
  program
    .command("cancel")
    .description("stop a run and every process that it started")
    .argument(...RUN_ARGUMENT)
    .addOption(jsonFlag())
    .action(async (id: string | undefined, flags: JsonFlag) => {
      const ref = findRun(currentRoot(), id);
      await cancelRun(ref);
      showRun(viewRun(ref), flags);
    });
}
