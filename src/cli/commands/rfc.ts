import type { Command } from "commander";
import { type PlanFlags, preparePlan, rfcPlan } from "../../workflows/rfc/decompose.ts";
import { prepareRfc, type RfcFlags } from "../../workflows/rfc/input.ts";
import { rfc } from "../../workflows/rfc/workflow.ts";
import { checkFlag, desloppifyFlag, parallelFlag, type RunFlags, repeated, withRunFlags } from "../flags.ts";
import { currentProject, launch } from "../launch.ts";

const withTerms = (command: Command): Command =>
  command
    .addOption(checkFlag())
    .option("--setup <command>", "prepares each worktree; '' for none (default: the project's install command)")
    .option("--stage <stage=agent>", "a stage's BACKEND[:MODEL], as in implement=codex; repeatable", repeated);

export function register(program: Command): void {
  const group = program
    .command("rfc")
    .description("split a spec into units, build them in parallel and land each one checked");

  const plan = group
    .command("plan")
    .description("have an agent write a plan for you to read and edit")
    .argument("<spec>", "the feature, in Markdown")
    .option("--out <file>", "where to write the plan (default: NAME.plan.json beside the spec)")
    .option("--force", "replace a plan that is already there");
  withRunFlags(withTerms(plan)).action(async (spec: string, flags: RunFlags & PlanFlags) => {
    const project = currentProject(flags);
    await launch(rfcPlan, preparePlan(spec, flags, project), project, flags);
  });

  const run = group
    .command("run")
    .description("build the units of a plan and land them on the current branch")
    .argument("<plan>", "a plan, as `pawl rfc plan` writes it")
    .addOption(parallelFlag(4))
    .addOption(desloppifyFlag())
    .option("--push", "push the branch as units land");
  withRunFlags(withTerms(run)).action(async (file: string, flags: RunFlags & RfcFlags) => {
    const project = currentProject(flags);
    await launch(rfc, await prepareRfc(file, flags, project), project, flags);
  });
}
