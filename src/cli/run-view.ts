import { describeSpent } from "../engine/budget.ts";
import type { RunView } from "../engine/runs.ts";
import { Exit } from "../platform/errors.ts";
import type { JsonFlag } from "./flags.ts";
import { print, printJson, tell } from "./terminal.ts";

const footer = (view: RunView) => `Run ${view.id} (${view.workflow}): ${view.status}; ${describeSpent(view.spent)}`;

export function showRun(view: RunView, { json }: JsonFlag): void {
  if (json) printJson(view);
  else print([view.summary, footer(view), ...(view.next ? [view.next] : [])].join("\n"));
}

/** Shows a run and makes its exit code ours. One that has not ended is never a pass. */
export function showEnding(view: RunView, flags: JsonFlag): void {
  process.exitCode = view.exitCode ?? (view.status === "running" ? Exit.limit : Exit.couldNotRun);
  // A run that fell short but has a result still has a report, and that belongs on stdout.
  const onlyAnError = view.status === "error" && !view.result;
  if (onlyAnError) {
    tell(`pawl: ${view.summary}`, "bad");
    if (view.next) tell(view.next);
  }
  if (onlyAnError && !flags.json) print(footer(view));
  else showRun(view, flags);
}
