import { linesOf, sectionOf } from "../../engine/markdown-lines.ts";
import { badInput } from "../../platform/errors.ts";
import { type Cell, plain, type Row, tablesIn } from "./table.ts";

const HEADING = /^(?:(?:delivery )?milestones|implementation phases)\b/;

const COLUMNS = {
  number: /^(?:#|no\.?|nr\.?|number|id)$/i,
  name: /^(?:milestone|phase|name|title)s?$/i,
  outcome: /^(?:outcome|description)s?$/i,
  status: /^(?:status|state)$/i,
  plan: /^(?:prp )?plans?$/i,
  depends: /^depends(?: on)?$/i,
};
type Column = keyof typeof COLUMNS;

const STATUSES = {
  pending: /^(?:pending|to ?do|not started|)$/,
  "in-progress": /^(?:in progress|doing|started|wip)$/,
  complete: /^(?:completed?|done)$/,
};
export type Status = keyof typeof STATUSES;

export interface Milestone {
  number: number;
  name: string;
  status: Status;
  outcome: string;
  /** The linked plan, as the PRD spells it. */
  plan: string | null;
  dependsOn: number[];
  line: number;
  cells: Partial<Record<Column, Cell>> & { status: Cell };
}

export function readMilestones(file: string, text: string): Milestone[] {
  const tables = tablesIn(sectionOf([...linesOf(file, text)], HEADING));
  const milestones: Milestone[] = [];
  for (const { header, rows } of tables) {
    const columns = header.cells.map((cell) => keyOf(COLUMNS, plain(cell)));
    if (!columns.includes("status") || !columns.includes("name")) continue;
    for (const row of rows) {
      if (row.cells.some((cell) => cell.text)) milestones.push(readRow(file, row, columns, milestones.length + 1));
    }
  }
  if (milestones.length === 0) {
    throw badInput(
      `${file} has no milestones.`,
      'Under a "Delivery Milestones" heading, add a table with the columns #, Milestone, Outcome, Status and Plan.',
    );
  }
  const seen = new Set<number>();
  for (const { number, line } of milestones) {
    if (seen.has(number)) throw badInput(`${file}:${line}: a second milestone ${number}.`, "Renumber it.");
    seen.add(number);
  }
  return milestones;
}

const keyOf = <Key extends string>(patterns: Record<Key, RegExp>, text: string) =>
  (Object.keys(patterns) as Key[]).find((key) => patterns[key].test(text));

function readRow(file: string, row: Row, columns: (Column | undefined)[], position: number): Milestone {
  const line = row.line.number;
  const fault = (cause: string, next: string) => badInput(`${file}:${line}: ${cause}.`, next);
  const cells: Partial<Record<Column, Cell>> = {};
  for (const [nth, column] of columns.entries()) if (column) cells[column] ??= row.cells[nth];
  if (!cells.status || row.cells.length > columns.length) {
    throw fault(`${row.cells.length} cells under ${columns.length} columns`, "Write a pipe inside a cell as \\|.");
  }
  // A mark by itself, such as a tick, is not taken for an empty cell.
  const words =
    cells.status.text
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.join(" ") ?? cells.status.text.replace(/^[-–—]$/, "");
  const status = keyOf(STATUSES, words);
  if (!status) throw fault(`"${cells.status.text}" is not a status`, "Use pending, in-progress or complete.");
  const digits = cells.number ? /^\D{0,10}(\d{1,6}(?:\.\d+)?)\.?$/.exec(plain(cells.number))?.[1] : position;
  if (!digits) throw fault(`"${cells.number?.text}" is not a milestone number`, "Number the rows 1, 2, 3.");
  return {
    number: Number(digits),
    name: plain(cells.name),
    status,
    outcome: plain(cells.outcome),
    plan: linkIn(plain(cells.plan)),
    dependsOn: (plain(cells.depends).match(/\d+(?:\.\d+)?/g) ?? []).map(Number),
    line,
    cells: { ...cells, status: cells.status },
  };
}

/** A link's target, a path in a code span, or a path alone. Each may have a remark after it. */
const LINKS = [/\]\(<([^>]+)>/, /\]\(((?:[^()"]|\([^()]*\))+)(?:"[^"]*")?\)/, /`([^`]+\.md)`/i, /^(.+?\.md)(?!\w)/i];

const linkIn = (cell: string) => LINKS.map((link) => link.exec(cell)?.[1]?.trim()).find(Boolean) ?? null;

/** The first pending milestone that waits for no other. */
export function nextMilestone(milestones: Milestone[]): Milestone | undefined {
  const open = new Set(milestones.filter(({ status }) => status !== "complete").map(({ number }) => number));
  return milestones.find(({ status, dependsOn }) => status === "pending" && !dependsOn.some((n) => open.has(n)));
}

/** The text with one row's status, and its plan if given, replaced. Emphasis around the status stays. */
export function editMilestone(text: string, { cells, status: was }: Milestone, status: Status, plan?: string): string {
  const emphasis = /^(\*{1,3}|_{1,3}|`).*\1$/.exec(cells.status.text)?.[1] ?? "";
  const edits = [
    ...(status === was ? [] : [{ ...cells.status, by: emphasis + status + emphasis }]),
    ...(plan && cells.plan ? [{ ...cells.plan, by: plan.replaceAll("|", "\\|") }] : []),
  ];
  return edits
    .sort((a, b) => b.offset - a.offset)
    .reduce((all, { offset, text: old, by }) => all.slice(0, offset) + by + all.slice(offset + old.length), text);
}
