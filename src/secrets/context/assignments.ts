import type { FileKind } from "../file-kind.ts";
import type { Hits } from "../hints.ts";
import type { Candidate } from "../rule.ts";
import { FORMS, type Reading } from "./forms.ts";
import { judge, type Place } from "./judge.ts";
import { placeOfKey } from "./key-names.ts";
import { bareAt, lineBefore, matchAt, quotedAt } from "./value.ts";

const IN_NAME = Array.from({ length: 128 }, (_, code) => /[\w.-]/.test(String.fromCharCode(code)));
const NAME_REST = /[\wñ]{0,60}(?:[.-]\w{1,40}){0,5}/y;
const SCHEME = /^(?:Bearer |Basic |Token |Bot |base64:)/i;
const NEXT_ITEM = /["']?(?:,\s{0,60}(?=["'][^\n"']{1,400}["']\s{0,60}[,\]])|\r?\n[ \t]{0,60}- )/y;

/** Values given to a name that says "secret". */
export function* findAssignments(text: string, kind: FileKind, hits: Hits<unknown>): Generator<Candidate> {
  let searched = 0;
  for (const [hit] of hits) {
    if (hit < searched) continue;
    const keyAt = startOfName(text, hit);
    const keyEnd = hit + (matchAt(NAME_REST, text, hit)?.[0].length ?? 0);
    searched = keyEnd;
    const key = text.slice(keyAt, keyEnd);
    const place = placeOfKey(key);
    if (!place || !mayHoldValue(text, keyEnd, place)) continue;
    // Helm charts note the digest of a secret under `checksum/secret`.
    if (text.endsWith("checksum/", keyAt)) continue;

    let reading = readValue(text, kind, key, keyAt);
    while (reading) {
      const found = weigh(place, reading, kind);
      if (found) yield found;
      reading = found && /s$/i.test(key) ? nextItem(text, found.end) : undefined;
      if (reading) searched = reading.start;
    }
  }
}

function startOfName(text: string, hit: number): number {
  let start = hit;
  while (start > hit - 100 && IN_NAME[text.charCodeAt(start - 1)]) start--;
  return text[start - 1] === "\\" && /[nrt]/.test(text.charAt(start)) ? start + 1 : start;
}

/** Most hits are a variable called `key`. This spares them the forms, where nothing near could pass the bar. */
const mayHoldValue = (text: string, at: number, { bar }: Place): boolean =>
  bar !== "generated" || matchAt(/[^;]{1,60}?[\w+/=-]{20}/y, text, at) !== null;

function readValue(text: string, kind: FileKind, key: string, keyAt: number): Reading | undefined {
  const keyEnd = keyAt + key.length;
  for (const { joint: pattern, read } of FORMS) {
    const joint = matchAt(pattern, text, keyEnd)?.[0];
    if (joint === undefined) continue;
    const reading = read({ text, kind, key, joint, line: lineBefore(text, keyAt), valueAt: keyEnd + joint.length });
    if (reading) return reading;
  }
  return undefined;
}

/** A name in the plural may hold a list. */
function nextItem(text: string, at: number): Reading | undefined {
  const gap = matchAt(NEXT_ITEM, text, at)?.[0];
  return gap ? (quotedAt(text, at + gap.length) ?? bareAt(text, at + gap.length, "line")) : undefined;
}

function weigh(place: Place, { text, start, doubtful }: Reading, kind: FileKind): Candidate | undefined {
  const skipped = SCHEME.exec(text)?.[0].length ?? 0;
  const likeLabel = kind === "prose" && /^\P{Ll}|\s/u.test(text);
  const isPin = place.rule === "password" && /^\d{6,20}$/.test(text);
  const raised = place.bar === "anything" && (doubtful || likeLabel) && !isPin;
  return judge(raised ? { ...place, bar: "hardened" } : place, text.slice(skipped), start + skipped);
}
