import { printable } from "../../platform/printable.ts";

/** An end that the next chunk may complete: the start of an escape sequence, or half a character. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are what it looks for.
const UNFINISHED = /(?:\x1b(?:\[[0-?]{0,32}|\][^\x07\x1b\n]{0,256}\x1b?)?|[\ud800-\udbff])$/;

/** Shows text as it comes. No control character is ever written; holding back only spares the reader the debris. */
export function replyStream(write: (text: string) => void) {
  let held = "";
  let midLine = false;
  return {
    add(chunk: string): void {
      const text = held + chunk;
      held = UNFINISHED.exec(text)?.[0] ?? "";
      const clean = printable(text.slice(0, text.length - held.length));
      if (!clean) return;
      midLine = !clean.endsWith("\n");
      write(clean);
    },
    endLine(): void {
      if (midLine) write("\n");
      midLine = false;
      held = "";
    },
  };
}
