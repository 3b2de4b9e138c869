import { isDeepStrictEqual } from "node:util";
import type { Command } from "commander";
import { requireMayDelegate } from "../../backends/nesting.ts";
import { nameOf } from "../../engine/budget.ts";
import { loadSkills } from "../../engine/skills.ts";
import { badInput } from "../../platform/errors.ts";
import { flagSettings } from "../../platform/settings.ts";
import { followUp } from "../../workflows/delegate/follow-up.ts";
import { findTarget, listTargets, type Target } from "../../workflows/delegate/target.ts";
import { type Delegation, readingDelegation, writingDelegation } from "../../workflows/delegate/workflow.ts";
import { type RunFlags, repeated, withRunFlags } from "../flags.ts";
import { currentProject, launch, type Project } from "../launch.ts";
import { readTask, taskFlag } from "../task-flag.ts";
import { print, printJson } from "../terminal.ts";

interface Flags extends RunFlags {
  task?: string;
  write?: boolean;
  skill?: string[];
  continue?: string;
  list?: boolean;
}

const KEPT = ["backend", "model", "effort", "allow", "yolo"] as const;

export function register(program: Command): void {
  withRunFlags(
    program
      .command("delegate")
      .description("hand one task to a category or an agent, and print its answer")
      .argument("[to]", "a category, one of Pawl's specialists, or an agent of yours")
      .addOption(taskFlag())
      .option("--write", "let it edit files")
      .option("--skill <name>", "a skill for it to follow; repeatable", repeated)
      .option("--continue <run>", "follow up on an earlier task, with the same agent")
      .option("--list", "show the categories and specialists, and the model of each"),
  ).action(delegate);
}

async function delegate(to: string | undefined, flags: Flags): Promise<void> {
  const project = currentProject(flags);
  const { root, settings } = project;
  if (flags.list) return list(listTargets(settings, flagSettings(flags)), flags);
  requireMayDelegate(flags.write ? "write" : "read");
  const { input, options } =
    flags.continue === undefined ? fresh(to, project, flags) : continued(flags.continue, to, project, flags);
  const added = loadSkills(root, (flags.skill ?? []).map((skill) => skill.replace(/^pawl:/, "")).join());
  const skills = [...input.skills.filter(({ name }) => !added.some((skill) => skill.name === name)), ...added];
  const workflow = flags.write ? writingDelegation : readingDelegation;
  await launch(workflow, { ...input, skills, task: await readTask(flags.task) }, { ...project, options }, flags);
}

interface Opening {
  input: Omit<Delegation, "task">;
  options: Project["options"];
}

function fresh(to: string | undefined, { root, settings }: Project, flags: Flags): Opening {
  if (!to) throw badInput("No category or agent is named.", "`pawl delegate --list` shows the choices.");
  const { name, kind, role, staffing } = findTarget(root, to, settings, flagSettings(flags));
  if (flags.write && kind === "specialist") {
    throw badInput(`${name} is read-only.`, "Leave out --write, or give the task to a category such as deep.");
  }
  const commands = flags.write ? settings.checks : [];
  return { input: { to: name, role, skills: [], commands, earlier: [] }, options: staffing };
}

function continued(id: string, to: string | undefined, { root }: Project, flags: Flags): Opening {
  if (!id) throw badInput("No task is named.", "Give --continue a run's id.");
  const opening = followUp(root, id, { to, write: flags.write });
  const asked = { ...flags, ...flagSettings(flags) };
  const changed = KEPT.find(
    (flag) => asked[flag] !== undefined && !isDeepStrictEqual(asked[flag], opening.options[flag]),
  );
  if (changed) throw badInput(`A follow-up cannot change --${changed}.`, "Leave it out, or start a new task.");
  return opening;
}

function list(targets: Target[], { json }: Flags): void {
  const width = Math.max(...targets.map(({ name }) => name.length));
  const lineOf = ({ name, kind, staffing }: Target) =>
    `${name.padEnd(width)}  ${kind.padEnd(10)}  ${nameOf(staffing)} ${staffing.effort ?? ""}`.trimEnd();
  if (json) printJson({ targets: targets.map(({ name, kind, staffing }) => ({ name, kind, ...staffing })) });
  else print(targets.map(lineOf).join("\n"));
}
