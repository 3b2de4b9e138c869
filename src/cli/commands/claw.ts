import type { Command } from "commander";
import { chooseChecks } from "../../engine/checks.ts";
import { nothingSpent } from "../../engine/history.ts";
import { loadSkills } from "../../engine/skills.ts";
import { badInput } from "../../platform/errors.ts";
import { isRepository } from "../../platform/git.ts";
import { parseCommand, runCommand } from "../../workflows/claw/commands.ts";
import { checkName } from "../../workflows/claw/store.ts";
import { MESSAGE_LIMIT, readingTurn, tooLong, turnInput, writingTurn } from "../../workflows/claw/workflow.ts";
import { converse, playScript } from "../claw/repl.ts";
import { checkFlag, desloppifyFlag, type RunFlags, withRunFlags } from "../flags.ts";
import { currentProject, launch, optionsOf } from "../launch.ts";
import { readStdin } from "../stdin.ts";
import { printJson } from "../terminal.ts";

interface ClawFlags extends RunFlags {
  session?: string;
  skills?: string;
  write?: boolean;
  desloppify?: boolean;
  check?: string[];
}

export function register(program: Command): void {
  withRunFlags(
    program
      .command("claw")
      .description("talk to a fresh agent each turn, in a session kept as Markdown")
      .argument("[message...]", "one message or /command, in place of the REPL; - reads it from stdin")
      .option("--session <name>", "the session (default: CLAW_SESSION, else default)")
      .option("--skills <names>", "skills to send with each turn, as a,b (default: CLAW_SKILLS)")
      .option("--write", "let the agent edit files")
      .addOption(desloppifyFlag())
      .addOption(checkFlag()),
  ).action(claw);
}

async function claw(words: string[], flags: ClawFlags): Promise<void> {
  const project = currentProject(flags);
  const { root, cwd } = project;
  const session = checkName(flags.session ?? (process.env.CLAW_SESSION || "default"));
  const skills = loadSkills(root, flags.skills ?? process.env.CLAW_SKILLS ?? "");
  const cleanUp = cleanUpOf(flags, project);
  const sitting = { root, cwd, session, skills, cleanUp, options: optionsOf(project, flags), spent: nothingSpent() };
  const workflow = flags.write ? writingTurn : readingTurn;
  const asRun = flags.json || flags.detach || flags.dryRun;

  if (words.length === 0) {
    if (asRun) throw needsMessage();
    if (process.stdin.isTTY) return converse(sitting, workflow);
    const lines = (await readPiped()).split(/\r\n?|\n/).filter((line) => line.trim());
    return playScript(sitting, workflow, lines.length > 0 ? lines : ["/help"]);
  }
  const message = words.join(" ") === "-" ? await readPiped() : words.join(" ");
  if (!asRun) return playScript(sitting, workflow, [message]);
  const command = parseCommand(message);
  if (!command) return launch(workflow, turnInput(sitting, message), project, flags);
  if (flags.detach || flags.dryRun) throw needsMessage();
  const output = await runCommand(sitting, command.name, command.argument);
  printJson({ session: sitting.session, output });
}

function cleanUpOf(
  { desloppify, write, check }: ClawFlags,
  { root, cwd, settings }: ReturnType<typeof currentProject>,
) {
  if (check && !desloppify)
    throw badInput("Here --check only verifies a clean-up.", "Add --desloppify, or leave it out.");
  if (!desloppify) return undefined;
  if (!write) throw badInput("Without --write there is no change to clean up.", "Add --write.");
  if (!isRepository(root)) throw badInput("--desloppify needs a git repository.", "Run `git init`, or go to one.");
  return { checks: chooseChecks(check ?? [], settings, cwd) };
}

const needsMessage = () =>
  badInput("--json, --detach and --dry-run are for a single message.", 'Give one, as in `pawl claw "Hello" --json`.');

const readPiped = () => readStdin(MESSAGE_LIMIT * 4, tooLong);
