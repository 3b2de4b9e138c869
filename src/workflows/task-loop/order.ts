import { some } from "../../platform/words.ts";
import type { Task } from "./task.ts";

type Node = Pick<Task, "id" | "depends_on">;

const naturally = new Intl.Collator("en", { numeric: true }).compare;

const goesFirst = (a: Task, b: Task) =>
  (Number(b.status === "doing") - Number(a.status === "doing") || a.priority - b.priority || naturally(a.id, b.id)) <=
  0;

export const isOpen = ({ status }: Task): boolean => status === "todo" || status === "doing";

/** Of the tasks whose dependencies are done: an interrupted one, else by priority, else by id (T2 before T10). */
export function nextTask(tasks: Task[]): Task | undefined {
  const done = new Set(tasks.filter(({ status }) => status === "done").map(({ id }) => id));
  const ready = tasks.filter((task) => isOpen(task) && (task.depends_on ?? []).every((id) => done.has(id)));
  return ready.reduce((best, task) => (best && goesFirst(best, task) ? best : task), ready[0]);
}

/** What makes a list impossible to work through, if anything. */
export function graphProblem(tasks: Node[]): string | undefined {
  const waitsOn = new Map<string, Set<string>>();
  const dependents = new Map(tasks.map(({ id }) => [id, [] as string[]]));
  for (const { id, depends_on } of tasks) {
    if (waitsOn.has(id)) return `two tasks have the id ${id}`;
    const dependencies = new Set(depends_on);
    waitsOn.set(id, dependencies);
    for (const dependency of dependencies) {
      if (!dependents.get(dependency)?.push(id)) return `${id} depends on ${dependency}, which is not in the list`;
    }
  }

  const free = tasks.map(({ id }) => id).filter((id) => waitsOn.get(id)?.size === 0);
  for (const id of free) {
    waitsOn.delete(id);
    for (const dependent of dependents.get(id) ?? []) {
      waitsOn.get(dependent)?.delete(id);
      if (waitsOn.get(dependent)?.size === 0) free.push(dependent);
    }
  }
  return waitsOn.size > 0 ? `these tasks depend on each other in a cycle: ${some(cycleIn(waitsOn), 12)}` : undefined;
}

/** Each task left still waits on another, so following the waits must come round. */
function cycleIn(waitsOn: Map<string, Set<string>>): string[] {
  const path = new Set<string>();
  let [id = ""] = waitsOn.keys();
  while (!path.has(id)) {
    path.add(id);
    [id = ""] = waitsOn.get(id) ?? [];
  }
  return [...path].slice([...path].indexOf(id));
}
