import { waitForRun } from "../engine/control.ts";
import {
  costInWords,
  countStates,
  MARKS,
  mostPressing,
  type Overview,
  type Row,
  timeInWords,
} from "../engine/report/board.ts";
import type { RunRef } from "../engine/runs.ts";
import { printable } from "../platform/printable.ts";
import { oneLine } from "../platform/words.ts";
import type { JsonFlag } from "./flags.ts";
import { isLive, print, table, tell } from "./terminal.ts";

const REFRESH_MS = 500;
/** The lines of a frame that are not rows, and one for the cursor. */
const FRAME_LINES = 5;

const cellsOf = (row: Row) => [
  `${MARKS[row.state]} ${row.state}`,
  oneLine(row.id, 30),
  oneLine(row.stage ?? "", 30),
  timeInWords(row.durationMs),
  costInWords(row.costUsd),
  oneLine(row.title, 60) + (row.note ? ` (${oneLine(row.note, 100)})` : ""),
];

/** The board as a table of at most `most` rows, then the totals against the budget. */
export function boardLines({ board, gauges }: Overview, most: number): string[] {
  const counts = countStates(board).map(([state, count]) => `${count} ${state}`);
  const hidden = board.length > most ? ` (${most} shown; --json has all)` : "";
  const rows = [...table(mostPressing(board, most).map(cellsOf)).split("\n"), counts.join(", ") + hidden];
  const budget = gauges.map(({ label, used, limit }) => `${label}: ${used}${limit ? ` of ${limit.text}` : ""}`);
  return [...(board.length > 0 ? rows : []), budget.join("   ")];
}

/** Follows the board until no process is working on the run. */
export async function watchBoard(ref: RunRef, look: () => Overview, { json }: JsonFlag): Promise<void> {
  const redraws = isLive(process.stdout) && !json;
  const show = redraws ? redrawing() : listingChanges(json ? tell : print);
  let due = 0;
  await waitForRun(ref, undefined, () => {
    if (Date.now() < due) return;
    show(look());
    due = Date.now() + REFRESH_MS;
  });
  show(redraws ? undefined : look());
}

/** Draws each frame over the last. No overview wipes the frame. */
function redrawing(): (overview?: Overview) => void {
  const { stdout } = process;
  let drawn = 0;
  return (overview) => {
    const [rows, columns] = [stdout.rows || 24, stdout.columns || 80];
    const lines = overview
      ? [
          `Run ${overview.view.id} (${overview.view.workflow})`,
          ...boardLines(overview, Math.max(1, rows - FRAME_LINES)),
        ]
      : [];
    const frame = lines.map((line) => `${printable(line).slice(0, columns - 1)}\n`).join("");
    // Wrapping is off while drawing, since a line of wide characters that wrapped would spoil the count.
    stdout.write(`${drawn ? `\x1b[${drawn}A` : ""}\r\x1b[J\x1b[?7l${frame}\x1b[?7h`);
    drawn = lines.length;
  };
}

function listingChanges(say: (line: string) => void): (overview?: Overview) => void {
  const known = new Map<string, string>();
  return (overview) => {
    for (const row of overview?.board ?? []) {
      const standing = `${row.state} ${row.stage} ${row.note}`;
      if (known.get(row.id) !== standing) say(cellsOf(row).filter(Boolean).join("  "));
      known.set(row.id, standing);
    }
  };
}
