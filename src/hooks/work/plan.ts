import { randomBytes } from "node:crypto";
import path from "node:path";
import { chooseChecks, scriptsBehind } from "../../engine/checks.ts";
import { isOpen, nextTask } from "../../engine/tasks/order.ts";
import type { Task } from "../../engine/tasks/task.ts";
import { parseTaskList } from "../../engine/tasks/task-list.ts";
import { badInput, messageOf } from "../../platform/errors.ts";
import { projectRoot } from "../../platform/places.ts";
import type { Settings } from "../../platform/settings.ts";
import { readText, writeText } from "../../platform/text.ts";
import { oneLine, some } from "../../platform/words.ts";
import { TICKET_PREFIX } from "./binding.ts";
import { FRESH, type Standing } from "./machine.ts";
import type { Work } from "./record.ts";

const listIn = (plan: string) => parseTaskList(plan, readText(plan).text);

interface Request extends Pick<Work, "plan" | "cwd" | "cli" | "cap" | "timeoutMs"> {
  checks?: string[];
}

/** Work on a plan, for a conversation to take. */
export function offer({ checks: asked, ...request }: Request, settings: Settings): Work {
  const plan = path.resolve(request.cwd, request.plan);
  const list = listIn(plan);
  if (list.tasks.length === 0) throw badInput(`${plan} has no tasks.`, "Write each as a checkbox: - [ ] Add the form");
  const own = list.tasks.flatMap(({ check }) => check ?? []);
  const checks = [...new Set([...chooseChecks(asked ?? list.checks, settings, request.cwd), ...own])];
  return {
    ...request,
    version: 1,
    ticket: TICKET_PREFIX + randomBytes(6).toString("hex"),
    root: projectRoot(request.cwd),
    plan,
    state: "offered",
    tasks: list.tasks.map(({ id, title }) => ({ id, title })),
    checks,
    scripts: scriptsBehind(checks, request.cwd),
    tally: FRESH,
  };
}

export function markTask({ plan }: Work, id: string, status: "done" | "blocked" | "todo"): void {
  const saved = readText(plan);
  const list = parseTaskList(plan, saved.text);
  const ids = list.tasks.map((task) => task.id);
  if (!ids.includes(id)) throw badInput(`${plan} has no task ${id}.`, `Its tasks are ${some(ids, 20)}.`);
  list.mark(id, status);
  writeText(plan, { ...saved, text: list.text });
}

const label = ({ id, title }: Work["tasks"][number]) => `${id}: ${oneLine(title, 120)}`;

/** A plan that cannot be read counts as still to do. */
export function taskStanding(work: Work): Omit<Standing, "failing"> {
  try {
    return standingOf(work, listIn(work.plan).tasks);
  } catch (error) {
    return { reached: [], blocked: [], open: [`Repair the plan. ${messageOf(error)}`] };
  }
}

function standingOf(work: Work, tasks: Task[]): Omit<Standing, "failing"> {
  const ids = new Set(tasks.map(({ id }) => id));
  const done = new Set(tasks.filter(({ status }) => status === "done").map(({ id }) => id));
  const removed = work.tasks.filter(({ id }) => !ids.has(id));
  // With no task ready, each open one waits on a blocked one.
  const canGoOn = !!nextTask(tasks);
  const isStuck = (task: Task) => task.status === "blocked" || (isOpen(task) && !canGoOn);
  return {
    // Only the tasks of the start count, or adding and ticking new ones would pass for progress.
    reached: work.tasks.filter(({ id }) => done.has(id)).map(({ id }) => `task ${id}`),
    open: [
      ...tasks.filter((task) => isOpen(task) && canGoOn).map(label),
      ...removed.map((task) => `${label(task)} (removed from the plan; put it back)`),
    ],
    blocked: tasks.filter(isStuck).map(label),
  };
}
