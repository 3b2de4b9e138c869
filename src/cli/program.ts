import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { cancelCommand } from "./commands/cancel.ts";
import { logsCommand } from "./commands/logs.ts";
import { loopCommand } from "./commands/loop.ts";
import { opensourceCommand } from "./commands/opensource.ts";
import { resumeCommand } from "./commands/resume.ts";
import { runsCommand } from "./commands/runs.ts";
import { santaCommand } from "./commands/santa.ts";
import { statusCommand } from "./commands/status.ts";
import { waitCommand } from "./commands/wait.ts";

/** Every command, under its heading in the help. */
const COMMANDS: Record<string, ((program: Command) => void)[]> = {
  "Workflows:": [loopCommand, santaCommand, opensourceCommand],
  "Runs:": [runsCommand, statusCommand, logsCommand, waitCommand, cancelCommand, resumeCommand],
};

const EXIT_CODES = `
Exit codes:
  0 passed or done   1 a gate said no       2 bad usage or input
  3 could not run    4 stopped at a limit   130 interrupted`;

export function createProgram(): Command {
  const program = new Command("pawl")
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText("after", EXIT_CODES)
    .showHelpAfterError("Add --help to see the usage.")
    .enablePositionalOptions()
    .exitOverride();
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(heading);
    for (const register of commands) register(program);
  }
  return program;
}
