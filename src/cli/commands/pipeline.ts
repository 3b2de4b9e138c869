import { type Command, Option } from "commander";
import { type PipelineRequest, PRESETS, preparePipeline } from "../../workflows/pipeline/input.ts";
import { pipeline } from "../../workflows/pipeline/workflow.ts";
import { checkFlag, desloppifyFlag, type RunFlags, repeated, withRunFlags } from "../flags.ts";
import { currentProject, launch } from "../launch.ts";
import { print, printJson } from "../terminal.ts";

type Flags = RunFlags & PipelineRequest & { printPreset?: string };

export function register(program: Command): void {
  const presets = Object.keys(PRESETS);
  const command = program
    .command("pipeline")
    .description("run steps in order, each in a fresh agent, and stop at the first that fails")
    .argument("[file]", "a YAML file of steps")
    .option("--step <prompt>", "a step, in place of a file; repeatable", repeated)
    .addOption(new Option("--preset <name>", "a built-in pipeline, in place of a file").choices(presets))
    .addOption(new Option("--print-preset <name>", "print a preset's YAML, to copy and change").choices(presets))
    .option("--each <file>", "repeat the pipeline for each line of this file")
    .option("--feature <text>", "run the pipeline for this feature; repeatable", repeated)
    .addOption(checkFlag())
    .option("--protect <glob>", "fail a step that changes these paths; repeatable", repeated)
    .addOption(desloppifyFlag());
  withRunFlags(command).action(async (file: string | undefined, flags: Flags) => {
    const yaml = flags.printPreset && PRESETS[flags.printPreset];
    if (yaml) return flags.json ? printJson({ name: flags.printPreset, yaml }) : print(yaml.trimEnd());
    const project = currentProject(flags);
    await launch(pipeline, await preparePipeline({ ...flags, file }, project), project, flags);
  });
}
