import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { overviewOf } from "../../engine/report/board.ts";
import { isReportPage, reportPage } from "../../engine/report/page.ts";
import { findRun } from "../../engine/runs.ts";
import { badInput, codeOf, messageOf } from "../../platform/errors.ts";
import { ifPresent, replaceFile } from "../../platform/files.ts";
import { OWNER_ONLY } from "../../platform/state.ts";
import { type JsonFlag, jsonFlag, RUN_ARGUMENT } from "../flags.ts";
import { currentRoot } from "../launch.ts";
import { print, printJson } from "../terminal.ts";
import { WORKFLOWS } from "../workflows.ts";

export function register(program: Command): void {
  program
    .command("report")
    .description("write a run's report as one HTML page, and print its path")
    .argument(...RUN_ARGUMENT)
    .option("--out <file>", "where to write it (default: report.html in the run's folder)")
    .addOption(jsonFlag())
    .action((id: string | undefined, flags: JsonFlag & { out?: string }) => {
      const ref = findRun(currentRoot(), id);
      const file = path.resolve(flags.out ?? path.join(ref.folder, "report.html"));
      const overview = overviewOf(ref, WORKFLOWS);
      save(file, reportPage(overview));
      if (flags.json) printJson({ id: ref.id, status: overview.view.status, file });
      else print(file);
    });
}

function save(file: string, page: string): void {
  const refuse = (why: string) => badInput(`Cannot write ${file}: ${why}.`, "Name another file with --out.");
  const there = ifPresent(() => fs.statSync(file));
  if (there && !(there.isFile() && (there.size === 0 || isReportPage(fs.readFileSync(file, "utf8"))))) {
    throw refuse("something other than a report is there");
  }
  try {
    replaceFile(file, page, OWNER_ONLY);
  } catch (error) {
    throw refuse(codeOf(error) === "ENOENT" ? "its folder does not exist" : messageOf(error));
  }
}
