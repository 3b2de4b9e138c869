import type { Command } from "commander";
import { nameOf } from "../../engine/budget.ts";
import { loadSkills } from "../../engine/skills.ts";
import { badInput } from "../../platform/errors.ts";
import { flagSettings } from "../../platform/settings.ts";
import { findTarget, listTargets, type Target } from "../../workflows/delegate/target.ts";
import { readingDelegation, writingDelegation } from "../../workflows/delegate/workflow.ts";
import { type RunFlags, repeated, withRunFlags } from "../flags.ts";
import { currentProject, launch } from "../launch.ts";
import { print, printJson } from "../terminal.ts";

interface Flags extends RunFlags {
  task?: string;
  write?: boolean;
  skill?: string[];
  list?: boolean;
}

const TASK_LIMIT = 100_000;

export function register(program: Command): void {
  withRunFlags(
    program
      .command("delegate")
      .description("hand one task to a category or an agent, and print its answer")
      .argument("[to]", "a category, one of Pawl's specialists, or an agent of yours")
      .option("--task <text>", "the brief, or - to read it from stdin")
      .option("--write", "let it edit files")
      .option("--skill <name>", "a skill for it to follow; repeatable", repeated)
      .option("--list", "show the categories and specialists, and the model of each"),
  ).action(delegate);
}

async function delegate(to: string | undefined, flags: Flags): Promise<void> {
  const project = currentProject(flags);
  const { root, settings } = project;
  if (flags.list) return list(listTargets(settings, flagSettings(flags)), flags);
  if (!to) throw badInput("No category or agent is named.", "`pawl delegate --list` shows the choices.");
  const { name, kind, role, staffing } = findTarget(root, to, settings, flagSettings(flags));
  if (flags.write && kind === "specialist") {
    throw badInput(`${name} is read-only.`, "Leave out --write, or give the task to a category such as deep.");
  }
  const input = {
    to: name,
    role,
    task: await readTask(flags.task),
    skills: loadSkills(root, (flags.skill ?? []).map((skill) => skill.replace(/^pawl:/, "")).join()),
    commands: flags.write ? settings.checks : [],
  };
  await launch(flags.write ? writingDelegation : readingDelegation, input, { ...project, options: staffing }, flags);
}

async function readTask(given = ""): Promise<string> {
  let task = "";
  for await (const piece of given === "-" ? process.stdin.setEncoding("utf8") : [given]) {
    task += piece;
    if (task.length > TASK_LIMIT) {
      throw badInput(`The task is over the limit of ${TASK_LIMIT} characters.`, "Name files instead of quoting them.");
    }
  }
  if (!task.trim()) throw badInput("The task is empty.", "Say with --task what should be done.");
  return task;
}

function list(targets: Target[], { json }: Flags): void {
  const width = Math.max(...targets.map(({ name }) => name.length));
  const lineOf = ({ name, kind, staffing }: Target) =>
    `${name.padEnd(width)}  ${kind.padEnd(10)}  ${nameOf(staffing)} ${staffing.effort ?? ""}`.trimEnd();
  if (json) printJson({ targets: targets.map(({ name, kind, staffing }) => ({ name, kind, ...staffing })) });
  else print(targets.map(lineOf).join("\n"));
}
