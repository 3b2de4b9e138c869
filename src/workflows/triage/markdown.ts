import { fence } from "../../engine/prompt.ts";
import { oneLine } from "../../platform/words.ts";

// Text from GitHub and from agents, made unable to pass for Pawl's own: no link, no heading, no mark of verification.

const unmarked = (text: string) =>
  text
    .replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, "")
    .replace(/\[\s*((?:un)?verified)\s*\]/gi, (_, word: string) => `(${word.toLowerCase()})`);

/** Viewers make links of bare addresses, so those are broken too. */
const escaped = (text: string) =>
  unmarked(text)
    .replace(/:(?=\/\/)|(?<=\bwww)\.|(?<=\w)@(?=[\w-]+\.)/gi, "($&)")
    .replace(/[\\`*_[\]<>|#&~]/g, "\\$&");

/** For a heading, a list item or a table cell. */
export const inline = (text: string, most = 400): string => escaped(oneLine(text, most));

const inQuote = (text: string) => text.replace(/^/gm, "> ");

export const quoted = (text: string): string => inQuote(escaped(text.trim() || "None."));

/** For text that is to be copied as it is. */
export const verbatim = (text: string): string => inQuote(fence(unmarked(text)));

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

export const page = (...blocks: (string | undefined)[]): string => `${blocks.filter(Boolean).join("\n\n")}\n`;
