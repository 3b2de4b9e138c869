import type { FileChange } from "../../hooks/event.ts";

const HEADER = /^\*\*\* (Add File|Update File|Delete File|Move to):(.*)$/s;

/**
 * What an `apply_patch` call does to each file, named as the patch names it. A file that is deleted or moved away is an
 * edit that adds nothing. This accepts more than OpenCode does, so that no patch which applies goes unread.
 */
export function changesIn(patch: string): FileChange[] {
  const sections: { how: FileChange["how"]; file: string; lines: string[] }[] = [];
  for (const line of patch.split(/\r?\n/)) {
    const [, verb, file = ""] = HEADER.exec(line) ?? [];
    if (verb) sections.push({ how: verb === "Add File" ? "write" : "edit", file: file.trim(), lines: [] });
    else sections.at(-1)?.lines.push(line);
  }
  return sections.map(({ how, file, lines }) => ({ how, file, added: side(lines, "+"), removed: side(lines, "-") }));
}

const side = (lines: string[], sign: string) =>
  lines.flatMap((line) => (line.startsWith(sign) ? [line.slice(1)] : [])).join("\n");
