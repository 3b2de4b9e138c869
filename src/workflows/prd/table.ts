import type { Line } from "../../engine/markdown-lines.ts";

/** A cell's text without its padding, and where that starts in the file. */
export interface Cell {
  text: string;
  offset: number;
}

export interface Row {
  line: Line;
  cells: Cell[];
}

const isRule = ({ text }: Line) => /^[\s|:-]+$/.test(text) && text.includes("-") && text.includes("|");
const isRow = ({ text, quoted }: Line) => !quoted && text.includes("|");

function rowOf(line: Line): Row {
  const pipes = [...line.text.matchAll(/\\.|\|/g)].filter(([found]) => found === "|").map(({ index }) => index);
  const cells = [-1, ...pipes].map((pipe, nth) => {
    const padded = line.text.slice(pipe + 1, pipes[nth]);
    const text = padded.trim();
    return { text, offset: line.offset + pipe + 1 + (text ? padded.indexOf(text) : Math.min(1, padded.length)) };
  });
  // The outer pipes are optional.
  return { line, cells: cells.slice(cells[0]?.text ? 0 : 1, cells.at(-1)?.text ? undefined : -1) };
}

/** Each table among these lines. A blank line does not end one, or the rows below it would go unseen. */
export function tablesIn(lines: Line[]): { header: Row; rows: Row[] }[] {
  const tables: { header: Row; rows: Row[] }[] = [];
  const written = lines.filter(({ text }) => text.trim());
  let rows: Row[] | undefined;
  for (const [nth, line] of written.entries()) {
    const below = written[nth + 1];
    const detached = line.number - 1 !== written[nth - 1]?.number && !/^\s*\|/.test(line.text);
    if (isRow(line) && below && isRule(below) && !isRule(line)) {
      rows = [];
      tables.push({ header: rowOf(line), rows });
    } else if (!isRow(line) || detached) rows = undefined;
    else if (!isRule(line)) rows?.push(rowOf(line));
  }
  return tables;
}

/** What a reader sees in a cell. */
export const plain = (cell?: Cell): string =>
  (cell?.text ?? "")
    .replace(/^(\*{1,3}|_{1,3}|`)(.*)\1$/, "$2")
    .replaceAll("**", "")
    .replaceAll("\\|", "|");
