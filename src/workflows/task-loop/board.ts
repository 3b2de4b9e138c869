import type { History } from "../../engine/history.ts";
import type { BoardItem } from "../../engine/report/item.ts";
import type { NewTask } from "../../engine/tasks/task.ts";
import { formatOf, parseTaskList } from "../../engine/tasks/task-list.ts";
import type { LoopInput } from "./input.ts";
import type { TaskResult } from "./state.ts";

const STATE_OF = { todo: "waiting", doing: "waiting", blocked: "blocked", done: "done" } as const;

/** The list as the journal has it. The file itself may have moved on since. */
export function board({ file, saved }: LoopInput, { steps }: History): BoardItem[] {
  const list = parseTaskList(file, saved?.text ?? formatOf(file).empty);
  const results = new Map<string, TaskResult>();
  for (const [name, recorded] of steps) {
    const [, kind] = /^(task|planned|reviewed) /.exec(name) ?? [];
    const { value, text } = (recorded ?? {}) as { value?: TaskResult | NewTask[]; text?: string };
    if (!kind || !value) continue;
    if (text) list.replace(text);
    if (!Array.isArray(value)) results.set(name, value);
    else if (!text && value.length > 0) list.add(value);
  }
  return list.tasks.map(({ id, title, status, depends_on, blockers }) => {
    const result = results.get(`task ${id}`);
    const state = STATE_OF[result?.status ?? status];
    const reasons = result?.status === "blocked" ? result.blockers : blockers;
    const unverified = result?.status === "done" && !result.verified ? "unverified" : undefined;
    const note = state === "blocked" ? reasons?.join("; ") : unverified;
    return { id, title, state, deps: depends_on ?? [], note, steps: [id, `task ${id}`] };
  });
}
