import { Command, Help, type Option } from "commander";
import { withRunFlags } from "../../src/cli/flags.ts";
import { createProgram } from "../../src/cli/program.ts";
import { Exit } from "../../src/platform/errors.ts";
import { code, page, table } from "./markdown.ts";

const MEANINGS: Record<keyof typeof Exit, string> = {
  passed: "Passed, or done.",
  refused: "A gate said no.",
  badInput: "Bad usage or input.",
  couldNotRun: "Could not run. This is never a verdict on the work.",
  limit: "Stopped at a limit. The run can be resumed.",
  interrupted: "Interrupted.",
};

const help = new Help();
const nameOf = (command: Command): string => (command.parent ? `${nameOf(command.parent)} ` : "") + command.name();
const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1).replace(/\.?$/, ".");
const optionRow = (option: Option) => [code(option.flags), help.optionDescription(option)];

const RUN_FLAGS = withRunFlags(new Command()).options;
const isRunFlag = (option: Option) => RUN_FLAGS.some((flag) => `${optionRow(flag)}` === `${optionRow(option)}`);
const startsRun = ({ options }: Command) => RUN_FLAGS.every((flag) => options.some(({ long }) => long === flag.long));

const descendants = (command: Command): Command[] =>
  help
    .visibleCommands(command)
    .filter((child) => command.commands.includes(child))
    .flatMap((child) => [child, ...descendants(child)]);

function section(command: Command): string[] {
  const positional = command.registeredArguments.map((argument) => [code(argument.name()), argument.description]);
  const shared = startsRun(command);
  // A shared flag keeps its row where it has another meaning or default.
  const options = command.options.filter((option) => !option.hidden && !(shared && isRunFlag(option))).map(optionRow);
  return [
    `## ${nameOf(command)}`,
    sentence(command.description()),
    `\`\`\`\n${help.commandUsage(command)}\n\`\`\``,
    table(["Argument or flag", "Meaning"], [...positional, ...options]),
    shared ? "It also takes the [flags of every run](#flags-of-every-run)." : "",
  ];
}

export async function cliReference(): Promise<string> {
  const commands = descendants(await createProgram());
  const link = (name: string) => `[${code(name)}](#${name.replaceAll(" ", "-")})`;
  const contents = commands.map((command) => [link(nameOf(command)), command.description()]);
  const exits = Object.entries(MEANINGS).map(([name, meaning]) => [String(Exit[name as keyof typeof Exit]), meaning]);
  return page("Command line", "src/cli", [
    "Results go to stdout and progress to stderr. Many flags can also be [settings](settings.md).",
    table(["Command", "What it does"], contents),
    "## Exit codes",
    table(["Code", "Meaning"], exits),
    "## Flags of every run",
    table(["Flag", "Meaning"], RUN_FLAGS.map(optionRow)),
    ...commands.flatMap(section),
  ]);
}
