import type { Command } from "commander";
import { waitForRun } from "../../engine/control.ts";
import { findRun, viewRun } from "../../engine/runs.ts";
import { duration, type JsonFlag, jsonFlag, RUN_ARGUMENT } from "../flags.ts";
import { currentRoot } from "../launch.ts";
import { showEnding } from "../run-view.ts";

export function register(program: Command): void {
  program
    .command("wait")
    .description("wait for a run to end, and exit as it did")
    .argument(...RUN_ARGUMENT)
    .option("--timeout <time>", "stop waiting after this long, with exit code 4; the run goes on", duration)
    .addOption(jsonFlag())
    .action(async (id: string | undefined, flags: JsonFlag & { timeout?: number }) => {
      const ref = findRun(currentRoot(), id);
      await waitForRun(ref, flags.timeout);
      showEnding(viewRun(ref), flags);
    });
}
