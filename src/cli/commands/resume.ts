import type { Command } from "commander";
import { openLedger } from "../../engine/history.ts";
import { RunOptions } from "../../engine/journal.ts";
import { findRun, isFinal, viewRun } from "../../engine/runs.ts";
import { requireIdle } from "../../engine/session.ts";
import { couldNotRun, Exit } from "../../platform/errors.ts";
import { flagOf, flagSettings, loadSettings, SCALAR_SETTINGS } from "../../platform/settings.ts";
import { RUN_ARGUMENT, type RunFlags, withLimitFlags } from "../flags.ts";
import { attend, currentRoot, detach } from "../launch.ts";
import { showEnding } from "../run-view.ts";
import { WORKFLOWS } from "../workflows.ts";

export function register(program: Command): void {
  const command = program
    .command("resume")
    .description("go on with a run that was stopped or killed; its limits stay unless you give new totals")
    .argument(...RUN_ARGUMENT);
  withLimitFlags(command)
    .addHelpText("after", "\nFor a run of `pawl continuous`, --max-runs counts successful iterations.")
    .action(resume);
  // A limit that is left out stays as the run had it, so the defaults of a new run would mislead.
  for (const option of command.options) option.description = option.description.replace(/ \(default: .*\)$/, "");
}

async function resume(id: string | undefined, flags: RunFlags): Promise<void> {
  const ref = findRun(currentRoot(), id);
  const view = viewRun(ref);
  if (isFinal(view)) return showEnding(view, flags);

  const workflow = WORKFLOWS.find(({ name }) => name === view.workflow);
  if (!workflow) throw couldNotRun(`This Pawl has no workflow "${view.workflow}".`, "Upgrade Pawl to resume this run.");
  if (workflow.writes) requireIdle(ref.root);

  const { options: recorded, end } = openLedger(ref.folder).history;
  // A missing price can be supplied now. One that the run already has stays, as does every other setting.
  const prices = { ...(end?.exit === Exit.badInput ? loadSettings(ref.root).prices : {}), ...recorded.prices };
  const options = RunOptions.parse({ ...recorded, ...flagSettings(flags), prices });
  const limits = SCALAR_SETTINGS.flatMap((key) => (flags[key] === undefined ? [] : `${flagOf(key)}=${flags[key]}`));
  await (flags.detach ? detach(ref, limits, flags) : attend(ref, workflow, options, flags));
}
