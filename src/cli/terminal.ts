import type { Tone } from "../engine/run.ts";
import { formatDuration } from "../platform/duration.ts";
import { printable } from "../platform/printable.ts";
import { oneLine } from "../platform/words.ts";

const STYLES = { plain: "", good: "32", bad: "31", warning: "33", activity: "2" } satisfies Record<Tone, string>;
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const ERASE_LINE = "\r\x1b[2K";

export const isLive = (stream: NodeJS.WriteStream) => stream.isTTY && process.env.TERM !== "dumb";

function styled(stream: NodeJS.WriteStream, text: string, tone: Tone): string {
  const coloured = STYLES[tone] && isLive(stream) && !process.env.NO_COLOR;
  return coloured ? `\x1b[${STYLES[tone]}m${printable(text)}\x1b[0m` : printable(text);
}

/** The command's result, on stdout. */
export function print(text: string, tone: Tone = "plain"): void {
  process.stdout.write(`${styled(process.stdout, text, tone)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Progress and errors, on stderr. */
export function tell(text: string, tone: Tone = "plain"): void {
  process.stderr.write(`${styled(process.stderr, tone === "warning" ? `warning: ${text}` : text, tone)}\n`);
}

export function table(rows: string[][]): string {
  const width = (column: number) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => width(column)) ?? [];
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** Shows a run's news as plain lines. On a terminal, a last line also shows what is happening right now. */
export function showProgress(): { onNews(text: string, tone: Tone): void; close(): void } {
  const { stderr } = process;
  const live = isLive(stderr);
  const started = Date.now();
  let activity = "working";
  let frame = 0;
  const erase = () => live && stderr.write(ERASE_LINE);
  const draw = () => {
    const line = `${SPINNER[frame++ % SPINNER.length]} ${formatDuration(Math.max(1000, Date.now() - started))} ${activity}`;
    stderr.write(ERASE_LINE + styled(stderr, oneLine(line, Math.max(20, stderr.columns - 2)), "activity"));
  };
  const timer = live ? setInterval(draw, 120) : undefined;
  return {
    onNews(text, tone) {
      activity = tone === "activity" ? text : "working";
      if (tone === "activity") return;
      erase();
      tell(text, tone);
    },
    close() {
      clearInterval(timer);
      erase();
    },
  };
}
