import { badInput } from "../../platform/errors.ts";
import { lineEndOf } from "../../platform/text.ts";
import { oneLine } from "../../platform/words.ts";
import { type Line, linesOf, sectionOf } from "../markdown-lines.ts";
import type { Located, NewTask, TaskFormat, TaskStatus } from "./task.ts";
import { validationCommands } from "./validation.ts";

const MARKS: Record<TaskStatus, string> = { todo: " ", doing: "/", blocked: "!", done: "x" };
const STATUS_OF_MARK: Record<string, TaskStatus> = {
  "": "todo",
  " ": "todo",
  "\u00a0": "todo",
  "/": "doing",
  "~": "doing",
  "!": "blocked",
  x: "done",
  X: "done",
};

/** Checkboxes under this heading say how to judge the work. They are not work themselves. */
const ACCEPTANCE = /^acceptance(?: criteria| checklist)?$/;
const CHECKBOX = /^(?<lead>[\s>]*(?:[-*+]|\d+[.)])\s*\[)(?<mark>[^\]]?)\](?![([:])(?<title>.*)/;
const OWN_ID = /^\*{0,2}(?<id>[A-Z]{1,10}-?\d+(?:\.\d+)*)\*{0,2}[:.]\*{0,2}\s+(?<rest>.+)/;
const FIELD = /^(?:[-*+]\s+)?\*{0,2}(?<name>check|depends[ _]on|priority)\*{0,2}:\*{0,2}\s*(?<value>.+)/i;

const indentOf = (line: string) => (/^[\s>]*/.exec(line)?.[0] ?? "").replaceAll("\t", "    ").length;

function readCheckbox(file: string, line: Line, position: number): Located | undefined {
  const { lead, mark = "", title: written = "" } = CHECKBOX.exec(line.text)?.groups ?? {};
  if (line.quoted || lead === undefined || /\d/.test(mark) || !written.trim()) return undefined;
  const status = STATUS_OF_MARK[mark];
  if (!status) {
    throw badInput(
      `${file}:${line.number}: [${mark}] is not a known mark.`,
      "Use [ ] to do, [x] done, [/] doing or [!] blocked.",
    );
  }
  const { id = `T${position + 1}`, rest: title = written.trim() } = OWN_ID.exec(written.trim())?.groups ?? {};
  return { task: { id, title, priority: 3, status }, offset: line.offset + lead.length, length: mark.length };
}

function readDetail(file: string, line: Line, { task }: Located): void {
  const { name, value = "" } = (!line.quoted && FIELD.exec(line.text.trim())?.groups) || {};
  // Only a code span is a command. "Check: that the page loads" is prose.
  const command = /^(`+) ?(.+?) ?\1$/.exec(value)?.[2];
  const field = name?.toLowerCase();
  if (field === "check" && command) task.check = task.check ? `(${task.check}) && (${command})` : command;
  else if (field === "priority") task.priority = readPriority(file, line, value);
  else if (field?.startsWith("depends"))
    task.depends_on = [...(task.depends_on ?? []), ...(value.match(/[\w.-]*\w/g) ?? [])];
  else task.details = task.details ? `${task.details}\n${line.text.trim()}` : line.text.trim();
}

function readPriority(file: string, line: Line, value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw badInput(`${file}:${line.number}: "${value}" is not a priority.`, "Give a number; 1 is first.");
}

/** An agent's prose goes on one line behind a label, where it cannot pass for a checkbox or a check. */
const linesFor = ({ id, title, priority, details, depends_on }: NewTask) => [
  `- [ ] ${id}: ${oneLine(title)}`,
  ...(details ? [`  - Details: ${oneLine(details, 4000)}`] : []),
  ...(priority === 3 ? [] : [`  - Priority: ${priority}`]),
  ...(depends_on?.length ? [`  - Depends on: ${depends_on.join(", ")}`] : []),
];

/** A checklist. What is indented under a checkbox belongs to it, and it waits for the checkboxes among that. */
export const markdownFormat: TaskFormat = {
  empty: "# Tasks\n\n",

  parse(file, text) {
    const entries: Located[] = [];
    const parents: { entry: Located; indent: number }[] = [];
    const lines = [...linesOf(file, text)];
    const criteria = new Set(sectionOf(lines, ACCEPTANCE));
    for (const line of lines) {
      if (!line.text.trim() || criteria.has(line)) continue;
      const indent = indentOf(line.text);
      while (indent <= (parents.at(-1)?.indent ?? -1)) parents.pop();
      const parent = parents.at(-1)?.entry;
      const entry = readCheckbox(file, line, entries.length);
      if (entry) {
        if (parent) parent.task.depends_on = [...(parent.task.depends_on ?? []), entry.task.id];
        entries.push(entry);
        parents.push({ entry, indent });
      } else if (parent) readDetail(file, line, parent);
    }
    return { entries, contextFiles: [file], checks: validationCommands(lines) };
  },

  spell: (status) => MARKS[status],

  explain: (text) => text,

  append(text, tasks) {
    const lines = [...linesOf("The task list", text)];
    // A plan often ends with its acceptance criteria, among which a new task would go unseen.
    const heading = sectionOf(lines, ACCEPTANCE).at(-1) === lines.at(-1) ? ["", "# Added tasks", ""] : [];
    const added = [...(/[\r\n]$/.test(text) ? [] : [""]), ...heading, ...tasks.flatMap(linesFor)];
    return text + added.map((line) => line + lineEndOf(text)).join("");
  },
};
