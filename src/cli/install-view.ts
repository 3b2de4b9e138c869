import type { Outcome, Prepared } from "../hosts/install/install.ts";
import { HOSTS } from "../hosts/install/targets.ts";
import { inTurn } from "../hosts/install/turn.ts";
import { plural } from "../platform/words.ts";
import type { JsonFlag } from "./flags.ts";
import { print, printJson, table, tell } from "./terminal.ts";

const DONE = { add: "added", update: "updated", remove: "removed" };

type Flags = JsonFlag & { dryRun?: boolean };

/** Prepares changes, makes them unless it is a dry run, and reports them. */
export async function applyAndReport(prepare: () => Prepared[], flags: Flags): Promise<void> {
  const work = () => carryOut(prepare(), flags);
  return flags.dryRun ? work() : inTurn(work);
}

function carryOut(prepared: Prepared[], { dryRun = false, json }: Flags): void {
  for (const { outcome, apply } of prepared) {
    if (!dryRun) apply();
    if (!json) report(outcome, dryRun);
  }
  if (json) printJson({ dryRun, targets: prepared.map(({ outcome }) => outcome) });
  else if (dryRun) print("This was a dry run: nothing was changed.");
}

function report({ target, folder, changes, notes, modules, profile }: Prepared["outcome"], dryRun: boolean): void {
  print(`${HOSTS[target].title}, in ${folder}: ${summaryOf(changes, dryRun)}.`, "good");
  if (modules) print(`Profile ${profile}: ${modules.join(", ")}.`);
  const made = changes.filter(({ action }) => action !== "keep");
  if (dryRun && made.length > 0) print(table(made.map(({ action, path }) => [`  ${action}`, path])));
  for (const { path, why } of changes) if (why) tell(`Kept ${path}: ${why}.`, "warning");
  for (const note of notes) print(note);
}

function summaryOf(changes: Outcome["changes"], dryRun: boolean): string {
  const counts = Object.entries(DONE).flatMap(([action, done]) => {
    const count = changes.filter((change) => change.action === action).length;
    return count === 0 ? [] : [`${plural(count, "file")} ${dryRun ? `to ${action}` : done}`];
  });
  return counts.join(", ") || "nothing to change";
}
