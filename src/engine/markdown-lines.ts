import { badInput } from "../platform/errors.ts";

const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})\s*(\w*)/;

export interface Line {
  text: string;
  offset: number;
  number: number;
  /** Inside a code fence or an HTML comment, where a checkbox or a table is only an example. */
  quoted: boolean;
  /** For a line between two fences: the block's language, which may be empty. */
  language?: string;
}

export function* linesOf(file: string, text: string): Generator<Line> {
  let open: { closer: RegExp; number: number; language?: string } | undefined;
  let number = 0;
  for (const { 1: line = "", index } of text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    number++;
    const wasOpen = !!open;
    const [, fence, language] = FENCE.exec(line) ?? [];
    if (open) open = open.closer.test(line) ? undefined : open;
    else if (fence) open = { closer: new RegExp(`^\\s*${fence}+\\s*$`), number, language };
    else if (/^\s*<!--(?!.*-->)/.test(line)) open = { closer: /-->/, number };
    const quoted = wasOpen || !!open;
    yield { text: line, offset: index, number, quoted, language: wasOpen ? open?.language : undefined };
  }
  // Left open, it would hide all that is below it, and a list would look finished.
  if (open) throw badInput(`${file}:${open.number}: this code block or comment is never closed.`, "Close it.");
}

/** The lines under each heading with this title, which is matched in lower case, without numbering or emphasis. */
export function sectionOf(lines: Line[], title: RegExp): Line[] {
  let depth = 0;
  return lines.filter(({ text, quoted }) => {
    // "# | Name" starts a table that has no outer pipes.
    const [, marks, written = ""] = (!quoted && /^ {0,3}(#{1,6})\s(?!\s*\|)(.*)/.exec(text)) || [];
    if (!marks || (depth > 0 && marks.length > depth)) return depth > 0;
    const words = written.toLowerCase().match(/\p{L}+/gu) ?? [];
    depth = title.test(words.join(" ")) ? marks.length : 0;
    return false;
  });
}
