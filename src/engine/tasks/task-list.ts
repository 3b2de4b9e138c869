import { badInput } from "../../platform/errors.ts";
import { graphProblem } from "../graph.ts";
import { jsonFormat } from "./json-format.ts";
import { markdownFormat } from "./markdown-format.ts";
import type { NewTask, Task, TaskFormat, TaskStatus } from "./task.ts";

const MAX_TASKS = 10_000;

export const formatOf = (file: string): TaskFormat => (/\.jsonc?$/i.test(file) ? jsonFormat : markdownFormat);

/** A task file's text and its tasks, kept in step. It does not touch the disk. */
export interface TaskList {
  readonly text: string;
  readonly tasks: Task[];
  readonly contextFiles: string[];
  /** The commands under a plan's Validation heading. */
  readonly checks: string[];
  mark(id: string, status: TaskStatus, blockers?: string[]): void;
  add(tasks: NewTask[]): void;
  replace(text: string): void;
}

export function parseTaskList(file: string, initial: string): TaskList {
  const format = formatOf(file);
  const read = (text: string) => {
    const parsed = format.parse(file, text);
    const tasks = parsed.entries.map(({ task }) => task);
    const problem = tasks.length > MAX_TASKS ? `it has more than the limit of ${MAX_TASKS} tasks` : graphProblem(tasks);
    if (problem) throw badInput(`${file}: ${problem}.`, "Fix the list and try again.");
    return { ...parsed, tasks, text };
  };

  const list = {
    ...read(initial),
    replace: (text: string) => void Object.assign(list, read(text)),
    add: (tasks: NewTask[]) => list.replace(format.append(list.text, tasks)),
    // A splice rather than a fresh parse, which keeps the time per task flat on a long list.
    mark(id: string, status: TaskStatus, blockers?: string[]) {
      const position = list.tasks.findIndex((task) => task.id === id);
      const entry = list.entries[position];
      if (!entry) throw new Error(`There is no task ${id}.`);
      const spelt = format.spell(status);
      list.text = list.text.slice(0, entry.offset) + spelt + list.text.slice(entry.offset + entry.length);
      for (const later of list.entries.slice(position + 1)) later.offset += spelt.length - entry.length;
      entry.length = spelt.length;
      entry.task.status = status;
      if (blockers) list.replace(format.explain(list.text, position, blockers));
    },
  };
  return list;
}

/** Ids for new tasks, counting on from the list's own: T007 is followed by T008. */
export function freshId(tasks: Task[], nth: number): string {
  const numbers = tasks.flatMap(({ id }) => /^T(\d{1,9})$/.exec(id)?.[1] ?? []);
  const highest = numbers.reduce((most, digits) => (Number(digits) > Number(most) ? digits : most), "0");
  return `T${String(Number(highest) + 1 + nth).padStart(highest.length, "0")}`;
}
