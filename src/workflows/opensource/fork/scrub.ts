import path from "node:path";
import { findReferences, type Reference } from "../rules/references.ts";
import type { Ledger } from "./ledger.ts";
import { placeholderFor } from "./names.ts";
import { applyEdits } from "./rewrite/site.ts";

/** Replaces personal data and internal references. A credit to an author stays. */
export function scrubText(text: string, file: string, internal: string[]): { text: string; references: Reference[] } {
  const references = findReferences(text, file, internal).filter(({ value, replacement }) => value !== replacement);
  const edits = references.map(({ start, end, replacement }) => ({ start, end, text: replacement }));
  return { text: applyEdits(text, edits), references };
}

/** Gives each path of the source its path in the stage: the same, unless it holds a secret or an internal word. */
export function pathScrubber(paths: string[], ledger: Ledger, internal: string[]): (file: string) => string {
  const originals = new Set(paths);
  const given = new Map<string, string>([[".", "."]]);
  const taken = new Set<string>();

  function scrubName(name: string): string {
    const edits = ledger.find(name).map((hit) => ({ ...hit, text: placeholderFor(hit.secret.variable) }));
    return scrubText(applyEdits(name, edits), "", internal).text.replaceAll("/", "_");
  }

  return function staged(file: string): string {
    const known = given.get(file);
    if (known) return known;
    const { dir, base } = path.posix.parse(file);
    const folder = staged(dir || ".");
    const { name, ext } = path.posix.parse(scrubName(base));
    let result = path.posix.join(folder, name + ext);
    for (let number = 2; result !== file && (originals.has(result) || taken.has(result)); number++)
      result = path.posix.join(folder, `${name}-${number}${ext}`);
    given.set(file, result);
    taken.add(result);
    return result;
  };
}
