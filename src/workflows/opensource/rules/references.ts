import { literally } from "../../../platform/quoting.ts";
import { lineCounter } from "../../../secrets/lines.ts";
import { REFERENCE_RULES, type Spot } from "./reference-rules.ts";

/** It holds the text itself, so show it only through `preview`. */
export interface Reference extends Spot {
  line: number;
  value: string;
}

/** How far a rule may look from its trigger. The bound keeps a minified line linear. */
const REACH = 160;
const TRIGGERS = new RegExp(REFERENCE_RULES.map(({ trigger }) => trigger.source).join("|"), "g");
const AT_START = REFERENCE_RULES.map(({ trigger, read }) => ({ trigger: new RegExp(trigger, "y"), read }));

/** Personal data and internal references, in order and never overlapping. `internal` holds the user's own words. */
export function findReferences(text: string, file: string, internal: string[]): Reference[] {
  const words = wordSpots(text, internal);
  const spots = [...shapeSpots(text, file), ...words].sort((a, b) => a.start - b.start || b.end - a.end);
  const lineAt = lineCounter(text);
  const references: Reference[] = [];
  for (const spot of spots) {
    const last = references.at(-1);
    if (!last || spot.start >= last.end) {
      references.push({ ...spot, line: lineAt(spot.start), value: text.slice(spot.start, spot.end) });
    } else if (spot.rule === "internal-word") {
      // An address at the user's own domain is no third party's.
      last.severity = "critical";
      if (last.replacement === last.value) last.replacement = "user@example.com";
    }
  }
  return references;
}

function shapeSpots(text: string, file: string): Spot[] {
  const spots: Spot[] = [];
  TRIGGERS.lastIndex = 0;
  for (let hit = TRIGGERS.exec(text); hit; hit = TRIGGERS.exec(text)) {
    const at = hit.index;
    const rule = AT_START.find(({ trigger }) => Object.assign(trigger, { lastIndex: at }).test(text));
    const near = text.slice(Math.max(0, at - REACH), at);
    const before = near.slice(near.lastIndexOf("\n") + 1);
    const spot = rule?.read({ file, at, before, after: text.slice(at, at + REACH) });
    if (spot) spots.push(spot);
    TRIGGERS.lastIndex = at + 1;
  }
  return spots;
}

/** A checksum or an embedded picture spells a short word by chance, and breaks if that is replaced. */
const ENCODED = String.raw`(?:\bsha\d{1,3}-|\bh1:|;base64,)[a-z\d+/]{27}[a-z\d+/]*`;

/** `Acme Corp` is also written `acme-corp` and `AcmeCorp`. */
const spellings = (word: string): string =>
  word
    .split(/(?<=[^-_ ])[-_ ]+(?=[^-_ ])/)
    .map(literally)
    .join("[-_ ]?");

/** A word counts in any case and as a part of an identifier (`AcmeClient`), but not inside a longer word. */
function wordSpots(text: string, internal: string[]): Spot[] {
  const words = internal.flatMap((word) => word.trim() || []).sort((a, b) => b.length - a.length);
  if (words.length === 0) return [];
  const pattern = new RegExp(`(${words.map(spellings).join("|")})|${ENCODED}`, "gi");
  return [...text.matchAll(pattern)].flatMap(({ 1: word, index: start }): Spot[] => {
    if (!word) return [];
    const end = start + word.length;
    const afterEscape = text[start - 2] === "\\";
    const isInsideAnother = (joined(text, start) && !afterEscape) || joined(text, end);
    if (isInsideAnother && word.length < DISTINCTIVE) return [];
    const replacement = standIn(word);
    return [{ rule: "internal-word", category: "internal", severity: "critical", start, end, replacement }];
  });
}

/** A word this long is not inside another by chance. */
const DISTINCTIVE = 7;

const joined = (text: string, at: number): boolean =>
  at > 0 && /^(?:\p{L}\p{Ll}|\p{Lu}\p{Lu}(?!\p{Ll}))/u.test(text.slice(at - 1, at + 2));

function standIn(word: string): string {
  if (/^[\w.-]+\.[a-z]{2,}$/i.test(word)) return "example.com";
  if (!/\p{Ll}/u.test(word)) return "EXAMPLE";
  return /^\p{Lu}/u.test(word) ? "Example" : "example";
}
