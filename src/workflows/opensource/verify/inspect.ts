import { lineCounter } from "../../../secrets/lines.ts";
import type { Match, Severity } from "../../../secrets/rule.ts";
import { scanText } from "../../../secrets/scan.ts";
import { dangerOf } from "../rules/dangerous.ts";
import { findReferences } from "../rules/references.ts";
import { type Content, contentOf } from "./content.ts";
import { type Hit, remark } from "./finding.ts";
import { type Occurrence, searchFor, standsAlone } from "./known.ts";

/** What to look for besides the built-in rules. */
export interface Wanted {
  internal: string[];
  /** Secret values of the source. */
  known: string[];
}

export interface Inspector {
  text(text: string, file: string): Hit[];
  file(bytes: Buffer, file: string): { hits: Hit[]; content: Content };
  /** Names can leak as well as content. */
  names(files: string[]): Hit[];
}

/** A slice of a string keeps the whole string in memory, and a copy does not. */
export const detached = (slice: string): string => Buffer.from(slice, "utf16le").toString("utf16le");

export function dangerHits(file: string, read: () => string): Hit[] {
  const danger = dangerOf(file, read);
  return danger ? [remark(file, "files", danger.rule, "critical", danger.reason)] : [];
}

export function createInspector({ internal, known }: Wanted): Inspector {
  const search = searchFor(known);

  function inText(text: string, file: string): Hit[] {
    const matches = scanText(text, file);
    const lineAt = lineCounter(text);
    const survivors: Match[] = clearOf(
      matches.filter(({ severity }) => severity === "critical"),
      search(text),
    ).map((found) => ({ ...found, rule: "source-secret", severity: weightOf(text, found), line: lineAt(found.start) }));
    const secrets = [...clearOf(survivors, matches), ...survivors];
    // The preview of a reference that starts inside a secret would show more of that secret.
    const references = clearOf(secrets, findReferences(text, file, internal));
    return [
      ...secrets.map(({ line, rule, severity, value, key: name }): Hit => {
        const key = name ? detached(name) : undefined;
        return { file, line, category: "secrets", rule, severity, kind: "secret", value: detached(value), key };
      }),
      ...references.map(({ line, category, rule, severity, value }): Hit => {
        return { file, line, category, rule, severity, kind: "reference", value: detached(value) };
      }),
    ];
  }

  return {
    text: inText,
    file(bytes, file) {
      const content = contentOf(bytes);
      const hits = inText(content.text, file);
      const placed = content.kind === "text" ? hits : hits.map((hit) => ({ ...hit, line: 0 }));
      return { hits: [...dangerHits(file, () => content.text), ...placed], content };
    },
    names(files) {
      const listing = files.map((file) => file.replace(/[\r\n]/g, " ")).join("\n");
      return inText(listing, "names.txt").map((hit) => ({ ...hit, file: files[hit.line - 1] ?? ".", line: 0 }));
    },
  };
}

/** A password that is one plain word may be just that word, unless it is all of a string or of a setting. */
function weightOf(text: string, { start, end, value }: Occurrence): Severity {
  const isWord = /^[A-Za-z][a-z]{1,14}$/.test(value) && text.slice(start, end) === value;
  return isWord && !standsAlone(text, start, end) ? "warning" : "critical";
}

interface Stretch {
  start: number;
  end: number;
}

/** Those of `others` that overlap nothing in `taken`. */
function clearOf<T extends Stretch>(taken: Stretch[], others: T[]): T[] {
  if (taken.length === 0) return others;
  const byStart = (a: Stretch, b: Stretch) => a.start - b.start;
  const sorted = taken.toSorted(byStart);
  let next = 0;
  return others.toSorted(byStart).filter(({ start, end }) => {
    while ((sorted[next]?.end ?? Infinity) <= start) next++;
    return (sorted[next]?.start ?? Infinity) >= end;
  });
}
