import type { Task } from "./task.ts";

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
