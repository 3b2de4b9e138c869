import type { Command } from "commander";
import { diagnose } from "../../hosts/install/doctor.ts";
import { Exit } from "../../platform/errors.ts";
import { projectRoot } from "../../platform/places.ts";
import { plural } from "../../platform/words.ts";
import { type JsonFlag, jsonFlag } from "../flags.ts";
import { print, printJson, table } from "../terminal.ts";

export function register(program: Command): void {
  program
    .command("doctor")
    .description("check the tools, settings and installs, with a fix for each problem; exit 1 is a problem")
    .addOption(jsonFlag())
    .action(doctor);
}

async function doctor({ json }: JsonFlag): Promise<void> {
  const checks = await diagnose(projectRoot(process.cwd()));
  const problems = checks.filter(({ status }) => status === "problem").length;
  if (problems > 0) process.exitCode = Exit.refused;
  if (json) return printJson({ problems, checks });
  const rows = checks.flatMap((check) => [
    [check.status, check.id, check.detail],
    ...(check.status === "ok" ? [] : [["", "", check.fix]]),
  ]);
  print(`${table(rows)}\n`);
  if (problems > 0) print(`${plural(problems, "problem")} to fix.`, "bad");
  else print("No problems.", "good");
}
