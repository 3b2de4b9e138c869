import type { Command } from "commander";
import { some } from "../../platform/words.ts";
import { findStage, listStages } from "../../workflows/opensource/stage/record.ts";
import { type StageStatus, statusOf } from "../../workflows/opensource/stage/status.ts";
import { type JsonFlag, jsonFlag } from "../flags.ts";
import { describeState, STAGE_ARGUMENT } from "../stage-view.ts";
import { print, printJson, table } from "../terminal.ts";

const verdictOf = ({ verification }: StageStatus) => verification?.verdict ?? "none";

export function addListCommand(opensource: Command): void {
  opensource
    .command("list")
    .description("list your stages, the latest first")
    .addOption(jsonFlag())
    .action(async (flags: JsonFlag) => {
      const stages = await Promise.all(listStages().map(statusOf));
      const rows = stages.map((stage) => [stage.folder, stage.state, verdictOf(stage), stage.source]);
      if (flags.json) printJson({ stages });
      else print(rows.length ? table([["STAGE", "STATE", "LAST VERDICT", "SOURCE"], ...rows]) : "No stages yet.");
    });
}

export function addStatusCommand(opensource: Command): void {
  opensource
    .command("status")
    .description("say where a stage stands and what comes next")
    .argument(...STAGE_ARGUMENT)
    .addOption(jsonFlag())
    .action(async (project: string, flags: JsonFlag) => {
      const stage = await statusOf(findStage(project));
      if (flags.json) return printJson(stage);
      const rows = [
        ["Stage", stage.folder],
        ["Source", stage.source],
        ["Commit", stage.commit ?? "none"],
        ["Last verdict", verdictOf(stage)],
        ["Edited", some(stage.edited)],
        ["Repository", stage.published?.repository ?? ""],
      ];
      print(`${table(rows.filter(([, value]) => value))}\n\n${describeState(stage)}`);
    });
}
