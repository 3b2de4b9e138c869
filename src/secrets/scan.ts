import { findAssignments } from "./context/assignments.ts";
import { findColumns, SQL_HINTS } from "./context/columns.ts";
import { findIdioms, IDIOMS } from "./context/idioms.ts";
import { KEY_HINTS } from "./context/key-names.ts";
import { hiddenIn } from "./encodings.ts";
import { kindOf } from "./file-kind.ts";
import { findFormats } from "./formats.ts";
import { hintFinder } from "./hints.ts";
import { lineCounter } from "./lines.ts";
import { findPrivateKeys, KEY_FORMATS } from "./private-keys.ts";
import { preview } from "./redact.ts";
import type { Candidate, Match } from "./rule.ts";
import { VENDOR_RULES } from "./vendors/table.ts";

const DECODING_DEPTH = 2;

const findHints = hintFinder({
  keys: KEY_FORMATS,
  vendors: VENDOR_RULES,
  idioms: IDIOMS,
  names: [{ hints: KEY_HINTS }],
  sql: [{ hints: SQL_HINTS }],
});

/** The secrets in a text, in order and with no overlap. `file` only tells what kind of text it is. */
export function scanText(text: string, file: string): Match[] {
  const lineAt = lineCounter(text);
  return candidatesIn(text, file, DECODING_DEPTH).map((found) => {
    return { ...found, line: lineAt(found.start), value: found.value ?? text.slice(found.start, found.end) };
  });
}

/** The text with each secret cut down to its preview. */
export function redactText(text: string): string {
  let kept = "";
  let from = 0;
  for (const { start, end, value } of scanText(text, "")) {
    kept += text.slice(from, start) + preview(value);
    from = end;
  }
  return kept + text.slice(from);
}

function candidatesIn(text: string, file: string, depth: number): Candidate[] {
  const kind = kindOf(file);
  const hits = findHints(text);
  // The surest kind of evidence comes first, and wins where two findings overlap.
  return [
    findPrivateKeys(text, hits.keys),
    findFormats(text, hits.vendors),
    findIdioms(text, file, hits.idioms),
    kind === "lock" ? [] : findAssignments(text, file, kind, hits.names),
    findColumns(text, file, hits.sql.length > 0),
    depth > 0 && kind !== "lock" ? decoded(text, depth - 1) : [],
  ].reduce<Candidate[]>((surer, found) => merge(surer, [...found]), []);
}

function* decoded(text: string, depth: number): Generator<Candidate> {
  for (const { encoded, text: hidden, locate } of hiddenIn(text)) {
    for (const found of candidatesIn(hidden, "", depth)) {
      const value = found.value ?? hidden.slice(found.start, found.end);
      yield { ...found, ...locate(found.start, found.end), value, encoded };
    }
  }
}

function merge(surer: Candidate[], others: Candidate[]): Candidate[] {
  if (others.length === 0) return surer;
  const merged: Candidate[] = [];
  let next = 0;
  for (const other of others.sort((a, b) => a.start - b.start || b.end - a.end)) {
    for (let sure = surer[next]; sure && sure.start < other.end; sure = surer[++next]) merged.push(sure);
    const last = merged.at(-1);
    if (!last || last.end <= other.start) merged.push(other);
    // The lesser finding may still know the name that the secret was given.
    else if (last.start === other.start && !other.encoded) last.key = other.key ?? last.key;
  }
  return merged.concat(surer.slice(next));
}
