import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { waitForRun } from "../../engine/control.ts";
import { findRun, logOf, type RunRef } from "../../engine/runs.ts";
import { ifPresent, listFolder } from "../../platform/files.ts";
import { type JsonFlag, jsonFlag, RUN_ARGUMENT } from "../flags.ts";
import { currentRoot } from "../launch.ts";
import { print, printJson } from "../terminal.ts";

export function register(program: Command): void {
  program
    .command("logs")
    .description("print a run's progress")
    .argument(...RUN_ARGUMENT)
    .option("-f, --follow", "keep printing until the run ends")
    .option("--calls", "list the folders that hold each agent call's prompt, events and reply")
    .addOption(jsonFlag())
    .action(async (id: string | undefined, flags: JsonFlag & { follow?: boolean; calls?: boolean }) => {
      const ref = findRun(currentRoot(), id);
      let shown = 0;
      const showNew = () => {
        const lines = flags.calls ? callsOf(ref) : linesOf(ref);
        if (lines.length > shown) print(lines.slice(shown).join("\n"));
        shown = lines.length;
      };
      await waitForRun(ref, flags.follow ? undefined : 0, flags.json ? undefined : showNew);
      if (flags.json) printJson({ id: ref.id, lines: linesOf(ref), calls: callsOf(ref) });
    });
}

const linesOf = (ref: RunRef) => (ifPresent(() => fs.readFileSync(logOf(ref), "utf8")) ?? "").split("\n").slice(0, -1);

function callsOf(ref: RunRef): string[] {
  const folder = path.join(ref.folder, "calls");
  return listFolder(folder)
    .sort()
    .map((name) => path.join(folder, name));
}
