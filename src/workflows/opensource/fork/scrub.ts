import path from "node:path";
import { findReferences, type Reference } from "../rules/references.ts";
import type { Ledger } from "./ledger.ts";
import { placeholderFor } from "./names.ts";
import { applyEdits } from "./rewrite/site.ts";

/** Replaces the personal data and internal references in a text. */
export type Scrub = (text: string, file: string) => { text: string; references: Reference[] };

/** One for a whole fork. Two names that became one would be a duplicate key or declaration, so each gets its own. */
export function createScrub(internal: string[]): Scrub {
  const seen = new Map<string, Map<string, number>>();

  function distinct(reference: Reference): Reference {
    const { rule, value, replacement } = reference;
    const others = seen.get(replacement.toLowerCase()) ?? new Map<string, number>();
    const identity = (rule === "internal-word" ? value.replace(/[-_ ]/g, "") : value).toLowerCase();
    const nth = others.get(identity) ?? others.size + 1;
    seen.set(replacement.toLowerCase(), others.set(identity, nth));
    return nth === 1 ? reference : { ...reference, replacement: numbered(replacement, nth) };
  }

  return (text, file) => {
    const found = findReferences(text, file, internal);
    const references = found.filter(({ value, replacement }) => value !== replacement).map(distinct);
    const edits = references.map(({ start, end, replacement }) => ({ start, end, text: replacement }));
    return { text: applyEdits(text, edits), references };
  };
}

/** All that are reserved for documentation. */
const NETWORKS = ["203.0.113.", "192.0.2.", "198.51.100."];

/** The second or a later stand-in of a kind. One that is not named here, such as a home folder, can be shared. */
const numbered = (standIn: string, nth: number): string =>
  standIn
    .replace(/^(?:user(?=@)|host(?=\.)|example$|\/path\/to\/secret-file$)/i, (name) => name + nth)
    .replace(/^example\.com$/, `site${nth}.example.com`)
    .replace(/^192\.0\.2\./, NETWORKS[nth % NETWORKS.length] ?? "");

/** Gives each path of the source its path in the stage: the same, unless it holds a secret or an internal word. */
export function pathScrubber(paths: string[], ledger: Ledger, scrub: Scrub): (file: string) => string {
  const originals = new Set(paths);
  const given = new Map<string, string>([[".", "."]]);
  const taken = new Set<string>();

  function scrubName(name: string): string {
    const edits = ledger.find(name).map((hit) => ({ ...hit, text: placeholderFor(hit.secret.variable) }));
    return scrub(applyEdits(name, edits), "").text.replaceAll("/", "_");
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
