import type { Candidate } from "../rule.ts";
import { judge } from "./judge.ts";
import { placeOfKey } from "./key-names.ts";
import { matchAt } from "./value.ts";

// Secrets named by the heading of their column: in CSV, in a Markdown table, or in an SQL INSERT.

interface Cell {
  text: string;
  start: number;
}

/** A header's cells, and the cells of each row under it. */
type Table = [Cell[], ...Cell[][]];

const LONGEST_ROW = 4000;

function cellsOf(row: string, offset: number, separator: string): Cell[] {
  const cell = new RegExp(
    `[ ]*(?:(?:N|\\w{1,20}\\()?'((?:[^']|'')*)'\\)?|"([^"]*)"|\`([^\`]*)\`|([^${separator}]*))[ ]*(?:[${separator}]|$)`,
    "yd",
  );
  const cells: Cell[] = [];
  for (let at = 0; at < row.length; at = cell.lastIndex) {
    const [start, end] = matchAt(cell, row, at)?.indices?.findLast(Boolean) ?? [];
    if (start === undefined) break;
    cells.push({ text: row.slice(start, end).trimEnd(), start: offset + start });
  }
  return cells;
}

const namesSecret = (header: Cell[]) => header.some(({ text }) => text.length < 60 && placeOfKey(text));

/** Rows are read only under a header that names a secret. */
function* tablesOf(text: string, header: RegExp, row: RegExp, separator?: string): Generator<Table> {
  const headers = new RegExp(header);
  for (let found = headers.exec(text); found; found = headers.exec(text)) {
    const split = separator ?? /[\t;,]/.exec(found[0])?.[0] ?? ",";
    const cellsIn = (match: RegExpExecArray) => cellsOf(match[1] ?? "", match.indices?.[1]?.[0] ?? 0, split);
    const table: Table = [cellsIn(found)];
    if (!namesSecret(table[0])) continue;
    for (let next = matchAt(row, text, headers.lastIndex); next; next = matchAt(row, text, headers.lastIndex)) {
      table.push(cellsIn(next));
      headers.lastIndex = row.lastIndex;
    }
    yield table;
  }
}

const LINE = `([^\\r\\n]{1,${LONGEST_ROW}})`;
const pattern = (source: string, flags: string) => new RegExp(source, `${flags}d`);

const KINDS = [
  { files: /\.[ct]sv$/i, header: pattern(`^${LINE}`, "g"), row: pattern(`[^\\n]*\\s+${LINE}`, "y") },
  {
    files: /\.(?:mdx?|markdown|txt)$/i,
    header: pattern(`^${LINE}\\r?\\n[ |]{0,9}:?-[-:| ]{3,${LONGEST_ROW}}$`, "gm"),
    row: pattern(`\\r?\\n${LINE}`, "y"),
    separator: "|",
  },
  {
    files: undefined,
    header: /(?:INSERT INTO|insert into) [^\s(]{1,100} ?\(([^()]{1,2000})\)\s{0,40}(?:VALUES|values)/dg,
    row: /,?\s{0,80}\(((?:[^()']|'[^'\n]{0,2000}'|\([^()]{0,200}\)){1,2000})\)/dy,
    separator: ",",
  },
];

/** SQL may stand in a file of any kind. */
export const SQL_HINTS = ["INSERT INTO ", "insert into "];

export function* findColumns(text: string, file: string, hasSql: boolean): Generator<Candidate> {
  for (const { files, header, row, separator } of KINDS) {
    if (!(files?.test(file) ?? hasSql)) continue;
    for (const [headings, ...rows] of tablesOf(text, header, row, separator)) {
      for (const [column, heading] of headings.entries()) {
        const place = placeOfKey(heading.text.trim());
        // Documentation has columns called "Key" and "Pass" that hold no secret, so there a value must look like one.
        const bar = separator === "|" && place?.bar === "anything" ? "hardened" : place?.bar;
        for (const cell of rows.map((cells) => cells[column])) {
          const unquotedSql = separator === "," && !/['"]/.test(text.charAt((cell?.start ?? 0) - 1));
          const found = place && bar && cell && !unquotedSql && judge({ ...place, bar }, cell.text, cell.start);
          if (found) yield found;
        }
      }
    }
  }
}
