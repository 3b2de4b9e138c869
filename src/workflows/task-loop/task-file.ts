import fs from "node:fs";
import path from "node:path";
import type { Run } from "../../engine/run.ts";
import { isOpen } from "../../engine/tasks/order.ts";
import type { Task } from "../../engine/tasks/task.ts";
import { parseTaskList, type TaskList } from "../../engine/tasks/task-list.ts";
import { badInput, PawlError } from "../../platform/errors.ts";
import { ifPresent, replaceFile } from "../../platform/files.ts";
import { digest, OWNER_ONLY } from "../../platform/state.ts";
import { decodeText, encodeText, type SavedText } from "../../platform/text.ts";

// The journal is the truth about the list and the file shows it, because the agent can write to the file.

export interface TaskFile {
  /** Takes in what may be taken from an edit of the file, and writes the list to it. Returns the file's bytes. */
  save(): Buffer;
  /** How often the list has taken in an edit. */
  readonly merges: number;
}

export function keepTaskFile(run: Run, file: string, saved: SavedText, list: TaskList): TaskFile {
  const name = path.basename(file);
  let encoded: { text: string; bytes: Buffer } | undefined;
  function bytesOf(): Buffer {
    const { text } = list;
    if (encoded?.text !== text) encoded = { text, bytes: encodeText({ ...saved, text }) };
    return encoded.bytes;
  }
  let written: Buffer | undefined;

  function takeIn(edited: Buffer): void {
    const merged = merge(list, file, decodeText(edited).text);
    // While the run was stopped no agent was at work, so the edit is the user's and must not be overruled.
    if (!written && run.ledger.history.afterStop && !merged?.sameProgress) {
      throw badInput(
        `${name} was edited after this run stopped.`,
        "Start `pawl loop` again; it goes on from the file.",
      );
    }
    if (merged?.sameProgress === false && written)
      run.say(`statuses were edited in ${name}; they were put back`, "warning");
    if (merged?.text === list.text) return;
    if (merged) {
      list.replace(merged.text);
      taskFile.merges++;
      return;
    }
    const copy = path.join(run.folder, `edited-${digest(edited).slice(0, 8)}-${name}`);
    fs.writeFileSync(copy, edited, { mode: OWNER_ONLY });
    run.say(`tasks or checks were edited in ${name}; they were put back, and the edit is kept as ${copy}`, "warning");
  }

  const taskFile = {
    merges: 0,
    save() {
      const found = ifPresent(() => fs.readFileSync(file));
      if (found && !found.equals(written ?? bytesOf())) takeIn(found);
      const bytes = bytesOf();
      if (!found) fs.mkdirSync(path.dirname(file), { recursive: true });
      if (!found?.equals(bytes)) replaceFile(file, bytes);
      written = bytes;
      return bytes;
    },
  };
  return taskFile;
}

const substanceOf = ({ status: _status, blockers: _blockers, ...rest }: Task) => JSON.stringify(rest);

/**
 * The edited text with the list's own statuses, if the edit leaves every known task as it was and brings no check.
 * So notes and new tasks come through, and a new task is always still to do.
 */
function merge(list: TaskList, file: string, text: string): { text: string; sameProgress: boolean } | undefined {
  let edited: TaskList;
  try {
    edited = parseTaskList(file, text);
  } catch (error) {
    if (error instanceof PawlError) return undefined;
    throw error;
  }
  const known = new Map(list.tasks.map((task) => [task.id, task]));
  const acceptable = (task: Task) => {
    const before = known.get(task.id);
    return before ? substanceOf(before) === substanceOf(task) : !task.check;
  };
  const kept = edited.tasks.filter(({ id }) => known.has(id)).length;
  if (kept < known.size || !edited.tasks.every(acceptable)) return undefined;

  let sameProgress = true;
  for (const task of edited.tasks) {
    const { status, blockers } = known.get(task.id) ?? { status: "todo" as const, blockers: undefined };
    if (task.status === status) continue;
    sameProgress &&= isOpen(task) && isOpen({ ...task, status });
    edited.mark(task.id, status, status === "blocked" ? (blockers ?? undefined) : undefined);
  }
  return { text: edited.text, sameProgress };
}
