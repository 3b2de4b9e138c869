import type { Command } from "commander";
import { type LoopRequest, prepareLoop } from "../../workflows/task-loop/input.ts";
import { taskLoop } from "../../workflows/task-loop/loop.ts";
import { checkFlag, desloppifyFlag, type RunFlags, repeated, wholeNumber, withRunFlags } from "../flags.ts";
import { currentProject, launch } from "../launch.ts";

export function register(program: Command): void {
  const command = program
    .command("loop")
    .description("work through a task list, one fresh agent and one checked commit per task")
    .argument("[file]", "a to-do.json or a Markdown checklist", "to-do.json")
    .addOption(checkFlag())
    .option("--goal <text>", "plan the tasks for this goal if the file is missing")
    .option("--protect <glob>", "fail an attempt that changes these paths; repeatable", repeated)
    .option("--attempts <n>", "attempts at a task before it is blocked (default: 3)", wholeNumber(1))
    .addOption(desloppifyFlag())
    .option("--no-commit", "leave finished work uncommitted")
    .option("--no-review", "skip the closing review, which may add tasks");
  withRunFlags(command).action(async (file: string, flags: RunFlags & Omit<LoopRequest, "file">) => {
    const project = currentProject(flags);
    const input = await prepareLoop({ ...flags, file }, project.root, project.cwd, project.settings);
    await launch(taskLoop, input, project, flags);
  });
}
