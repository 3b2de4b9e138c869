import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };

/** Every command, under its heading in the help. Each module's `register` adds its command to the program. */
const COMMANDS: Record<string, Record<string, () => Promise<{ register(program: Command): void }>>> = {
  "Workflows:": {
    loop: () => import("./commands/loop.ts"),
    pipeline: () => import("./commands/pipeline.ts"),
    desloppify: () => import("./commands/desloppify.ts"),
    santa: () => import("./commands/santa.ts"),
    opensource: () => import("./commands/opensource.ts"),
    triage: () => import("./commands/triage.ts"),
    team: () => import("./commands/team.ts"),
    delegate: () => import("./commands/delegate.ts"),
    claw: () => import("./commands/claw.ts"),
    continuous: () => import("./commands/continuous.ts"),
    infinite: () => import("./commands/infinite.ts"),
    rfc: () => import("./commands/rfc.ts"),
    work: () => import("./commands/work.ts"),
  },
  "Planning:": {
    prd: () => import("./commands/prd.ts"),
    verify: () => import("./commands/verify.ts"),
  },
  "Runs:": {
    runs: () => import("./commands/runs.ts"),
    status: () => import("./commands/status.ts"),
    report: () => import("./commands/report.ts"),
    logs: () => import("./commands/logs.ts"),
    wait: () => import("./commands/wait.ts"),
    cancel: () => import("./commands/cancel.ts"),
    resume: () => import("./commands/resume.ts"),
  },
  "Set-up:": {
    install: () => import("./commands/install.ts"),
    uninstall: () => import("./commands/uninstall.ts"),
    doctor: () => import("./commands/doctor.ts"),
    hooks: () => import("./commands/hooks.ts"),
    mcp: () => import("./commands/mcp.ts"),
  },
};

const EXIT_CODES = `
Exit codes:
  0 passed or done   1 a gate said no       2 bad usage or input
  3 could not run    4 stopped at a limit   130 interrupted`;

/** Loads only the command that is asked for, so that each starts as fast as if it were the only one. */
export async function createProgram(asked = ""): Promise<Command> {
  const program = new Command("pawl")
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText("after", EXIT_CODES)
    .showHelpAfterError("Add --help to see the usage.")
    .enablePositionalOptions()
    .exitOverride();
  const known = Object.values(COMMANDS).some((commands) => Object.hasOwn(commands, asked));
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(heading);
    for (const [name, load] of Object.entries(commands)) {
      if (!known || name === asked) (await load()).register(program);
    }
  }
  return program;
}
