import { printable } from "./printable.ts";
import { oneLine } from "./words.ts";

/** An `_` within a word is no emphasis, so names stay easy to search for. An `@` makes Claude Code import a file. */
const MARKUP = /[\\`*[\]<>|~$]|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])|(?<!\w)[@#]/g;

/** Outside text, shown as it was written. Only its lists and paragraphs keep their form. */
export const asText = (text: string): string => printable(text).replace(MARKUP, "\\$&");

/** The same as one line that starts no block, for a heading, a list item or a table cell. */
export const asLine = (text: string, most = 400): string =>
  asText(oneLine(text, most))
    .replace(/^[+=-](?=[ =-]|$)/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");

export const blockQuote = (markdown: string): string => markdown.replace(/^/gm, "> ");

/** Its cells are Markdown already. */
export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

export type Block = string | false | undefined;

export const page = (...blocks: Block[]): string => `${blocks.filter(Boolean).join("\n\n")}\n`;
