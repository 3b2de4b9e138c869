import { badInput } from "../../platform/errors.ts";

// The text of a session file. A heading starts a turn, and a line of content that looks like one gets a backslash.

export interface Turn {
  at: string;
  role: string;
  text: string;
}

export interface Transcript {
  /** Whatever stands before the first turn. */
  notes: string;
  turns: Turn[];
}

const VERSION = 1;
const STAMP = /^\s*<!-- pawl claw (\d+) -->[ \t]*(?:\r\n?|\n|$)/;
const HEADING = /^### \[([^\]]*)\]\s+(User|Assistant|System)\s*$/i;
const LOOKALIKE = /^\\*### \[/;
const OLD_SEPARATOR = "---";

export const isCurrent = (source: string): boolean => STAMP.test(source);

const linesOf = (text: string) => text.split(/\r\n?|\n/);
const hasText = (line: string) => line.trim() !== "";
const trimmed = (lines: string[]) =>
  lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);

/** Text as a file can hold it: one kind of line end, no blank lines around it, and no NUL, which would make it binary. */
export const storable = (text: string): string => trimmed(linesOf(text.replaceAll("\0", "\ufffd"))).join("\n");

const escaped = (text: string) =>
  linesOf(storable(text))
    .map((line) => (LOOKALIKE.test(line) ? `\\${line}` : line))
    .join("\n");

const unescaped = (lines: string[]) => lines.map((line) => (LOOKALIKE.test(line) ? line.replace(/^\\/, "") : line));

const withoutSeparator = (lines: string[]) =>
  lines.at(-1)?.trim() === OLD_SEPARATOR ? trimmed(lines.slice(0, -1)) : lines;

export function renderTranscript({ notes, turns }: Transcript): string {
  const blocks = turns.map(({ at, role, text }) => `### [${at}] ${role}\n\n${escaped(text)}`);
  return `${[`<!-- pawl claw ${VERSION} -->`, escaped(notes), ...blocks].filter(Boolean).join("\n\n")}\n`;
}

/** A file with no version is the older tool's, which escaped nothing: there a heading counts only after a separator. */
export function parseTranscript(source: string, file = "The session"): Transcript {
  const version = STAMP.exec(source)?.[1];
  if (Number(version) > VERSION) throw badInput(`${file} was written by a newer Pawl.`, "Upgrade Pawl to open it.");
  const notes: string[] = [];
  const turns: { at: string; role: string; lines: string[] }[] = [];
  let previous = "";
  for (const line of linesOf(source.replace(STAMP, ""))) {
    const [, at = "", role] = HEADING.exec(line) ?? [];
    if (role && (version || turns.length === 0 || previous === OLD_SEPARATOR)) turns.push({ at, role, lines: [] });
    else (turns.at(-1)?.lines ?? notes).push(line);
    previous = line.trim() || previous;
  }
  const textOf = (lines: string[]) => (version ? unescaped : withoutSeparator)(trimmed(lines)).join("\n");
  return { notes: textOf(notes), turns: turns.map(({ at, role, lines }) => ({ at, role, text: textOf(lines) })) };
}
