import { type Command, InvalidArgumentError, Option } from "commander";
import { BackendName } from "../platform/backend-name.ts";
import { parseDuration } from "../platform/duration.ts";
import { Effort, type SettingFlags } from "../platform/settings.ts";

// A flag is defined once, so it means the same thing on every command.

export interface JsonFlag {
  json?: boolean;
}

export interface RunFlags extends SettingFlags, JsonFlag {
  allow?: string[];
  yolo?: boolean;
  detach?: boolean;
  dryRun?: boolean;
}

export function repeated(value: string, earlier: string[] = []): string[] {
  if (!value.trim()) throw new InvalidArgumentError("It cannot be empty.");
  return [...earlier, value];
}

export const wholeNumber = (least: number) => (text: string) => {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`Give a whole number of at least ${least}.`);
};

export function duration(text: string): number {
  const ms = parseDuration(text);
  if (ms === undefined) throw new InvalidArgumentError("Give a duration such as 90s, 45m or 1h30m.");
  return ms;
}

export const jsonFlag = () => new Option("--json", "print one JSON value on stdout");

export const parallelFlag = (usual: number) =>
  new Option("--parallel <n>", "most agents at work at once").argParser(wholeNumber(1)).default(usual);

export const checkFlag = () =>
  new Option("--check <command>", "a shell command that must pass; repeatable").argParser(repeated);

export const desloppifyFlag = () =>
  new Option("--desloppify", "have a fresh agent clean up each change; undone if the checks then fail");

export const RUN_ARGUMENT = ["[run]", "a run's id, or its start or end (default: the latest)"] as const;

const maxRunsFlag = (usual: number) =>
  new Option("--max-runs <n>", `most agent calls; 0 is no limit (default: ${usual})`);

/** `usualRuns` is the default of `--max-runs`, or the whole flag where it counts something else. */
export const withLimitFlags = (command: Command, usualRuns: number | Option = 100): Command =>
  command
    .optionsGroup("Limits:")
    .addOption(usualRuns instanceof Option ? usualRuns : maxRunsFlag(usualRuns))
    .option("--max-cost <dollars>", "most US dollars to spend (default: no limit)")
    .option("--max-duration <time>", "most working time, such as 1h30m (default: 8h)")
    .option("--timeout <time>", "most time for one agent call or check (default: 30m)")
    .option("--idle-timeout <time>", "end an agent that is silent this long (default: 15m)")
    .optionsGroup("Running:")
    .option("--detach", "work in the background and return at once")
    .addOption(jsonFlag());

/** The flags of every command that starts a run. Add a command's own flags first. */
export const withRunFlags = (command: Command, usualRuns?: number | Option): Command =>
  withLimitFlags(
    command
      .optionsGroup("Agents:")
      .option("--backend <name>", `the agent CLI: ${BackendName.options.join(", ")} (default: claude)`)
      .option("--model <model>", "the model, in the backend's own naming")
      .option("--effort <level>", `reasoning effort: ${Effort.options.join(", ")}`)
      .option("--allow <rule>", "let agents that write use more, as in 'Bash(make:*)'; repeatable", repeated)
      .option("--yolo", "skip the backend's permission checks for agents that write"),
    usualRuns,
  ).option("--dry-run", "say what would be done, and do nothing");
