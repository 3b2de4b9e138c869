import fs from "node:fs";
import { relativePath } from "../../platform/files.ts";
import { readText } from "../../platform/text.ts";
import { oneLine } from "../../platform/words.ts";
import { redactText } from "../../secrets/scan.ts";
import type { FileChange } from "../event.ts";
import { isScript, isSource } from "./kinds.ts";
import { type Layers, layersOf } from "./lexer.ts";

const SIGNS = {
  debugger: { in: isScript, layer: "code", pattern: /(?:^|[;{})]|:\s|\belse\s)\s{0,200}debugger\s*(?:[;}]|$)/ },
  console: { in: isScript, layer: "code", pattern: /(?<![\w$])console\s*\??\.\s*log\s*(?:\?\.)?\(/ },
  todo: { in: isSource, layer: "comments", pattern: /\b(?:TODO|FIXME)\b/ },
} satisfies Record<string, { in(file: string): boolean; layer: keyof Layers; pattern: RegExp }>;

export type Sign = keyof typeof SIGNS;

/** A line that work in progress leaves behind. */
export interface Leftover {
  file: string;
  line: number;
  text: string;
}

const MOST_LISTED = 10;

export function leftoversIn(text: string, file: string, sign: Sign): Leftover[] {
  const { in: applies, layer, pattern } = SIGNS[sign];
  if (!applies(file)) return [];
  const lines = text.split("\n");
  return layersOf(text, file)
    [layer].split("\n")
    .flatMap((seen, nth) => (pattern.test(seen) ? [{ file, line: nth + 1, text: lines[nth]?.trim() ?? "" }] : []));
}

/** What a change has brought in. An edit is read in its place in the file, which may be inside a comment or string. */
export function newLeftovers(change: FileChange & { root: string }, sign: Sign): Leftover[] {
  const unix = (text: string) => text.replaceAll("\r\n", "\n");
  const file = relativePath(change.root, change.file);
  const added = unix(change.added);
  const whole = change.how === "edit" && fs.existsSync(change.file) ? unix(readText(change.file).text) : added;
  const at = whole.indexOf(added);
  const [before, after] = at < 0 ? ["", ""] : [whole.slice(0, at), whole.slice(at + added.length)];
  const old = new Map<string, number>();
  for (const { text } of leftoversIn(before + unix(change.removed) + after, file, sign)) {
    old.set(text, (old.get(text) ?? 0) + 1);
  }
  return leftoversIn(before + added + after, file, sign).filter(({ text }) => {
    const count = old.get(text) ?? 0;
    old.set(text, count - 1);
    return count <= 0;
  });
}

export function listed(leftovers: Leftover[]): string {
  const lines = leftovers
    .slice(0, MOST_LISTED)
    .map(({ file, line, text }) => `  ${oneLine(file)}:${line}: ${oneLine(redactText(text.slice(0, 4000)), 120)}`);
  const more = leftovers.length - lines.length;
  return [...lines, ...(more > 0 ? [`  and ${more} more`] : [])].join("\n");
}
