import type { FileKind } from "../file-kind.ts";
import type { Hits } from "../hints.ts";
import type { Candidate } from "../rule.ts";
import { isPlural, membersAt, placeOfMember } from "./collections.ts";
import { FORMS } from "./forms.ts";
import { judge, type Place } from "./judge.ts";
import { placeOfKey } from "./key-names.ts";
import type { Reading, Site } from "./readers.ts";
import { lineBefore, matchAt } from "./value.ts";

const IN_NAME = Array.from({ length: 128 }, (_, code) => /[\w.-]/.test(String.fromCharCode(code)));
const NAME_REST = /[\wñ]{0,60}(?:[.-]\w{1,40}){0,5}/y;
const SCHEME = /^(?:Bearer |Basic |Token |Bot |base64:|\{noop\})/i;

/** Values given to a name that says "secret". */
export function findAssignments(text: string, file: string, kind: FileKind, hits: Hits<unknown>): Candidate[] {
  // No collection is read from inside another, which keeps a scan linear.
  let collected = 0;
  return tellingNames(text, kind, hits).flatMap(({ key, keyAt, place }) => {
    const line = lineBefore(text, keyAt);
    const members = isPlural(key) && keyAt >= collected ? membersAt(text, keyAt + key.length, line) : [];
    if (members.length === 0) return weigh(place, readValue({ text, file, kind, key, keyAt, line }), kind);
    collected = members.at(-1)?.start ?? collected;
    return members.flatMap((member) => weigh(placeOfMember(place, member), member, kind));
  });
}

function tellingNames(text: string, kind: FileKind, hits: Hits<unknown>) {
  const names: { key: string; keyAt: number; place: Place }[] = [];
  let searched = 0;
  for (const [hit] of hits) {
    if (hit < searched) continue;
    const keyAt = startOfName(text, hit);
    searched = hit + (matchAt(NAME_REST, text, hit)?.[0].length ?? 0);
    const key = text.slice(keyAt, searched);
    const place = placeOfKey(key);
    // Helm charts note the digest of a secret under `checksum/secret`.
    if (place && mayHoldValue(text, searched, place, kind) && !text.endsWith("checksum/", keyAt))
      names.push({ key, keyAt, place });
  }
  return names;
}

function startOfName(text: string, hit: number): number {
  let start = hit;
  while (start > hit - 100 && IN_NAME[text.charCodeAt(start - 1)]) start--;
  return text[start - 1] === "\\" && /[nrt]/.test(text.charAt(start)) ? start + 1 : start;
}

/** A call with no literal, the end of a comment, or a comparison with a variable. */
const GIVES_NOTHING = /\((?:\)|[\w.]{1,60}[,)])| ?\*\/| [!=]== [\w.]{1,60}[ )]| = [\w.]{1,60}\(\);/y;

/** Most hits are a variable called `key` or `token`. This spares them the forms, where nothing near could be a value. */
function mayHoldValue(text: string, at: number, { bar }: Place, kind: FileKind): boolean {
  if (bar === "generated") return matchAt(/[^;]{1,60}?[\w+/=-]{20}/y, text, at) !== null;
  return bar !== "token" || kind !== "code" || !matchAt(GIVES_NOTHING, text, at);
}

function readValue(name: Omit<Site, "joint" | "valueAt">): Reading | undefined {
  const { text, file, kind, key, keyAt, line } = name;
  const keyEnd = keyAt + key.length;
  for (const { joint: pattern, read } of FORMS) {
    const joint = matchAt(pattern, text, keyEnd)?.[0];
    if (joint === undefined) continue;
    const reading = read({ text, file, kind, key, keyAt, line, joint, valueAt: keyEnd + joint.length });
    if (reading) return reading;
  }
  return undefined;
}

function weigh(place: Place, reading: Reading | undefined, kind: FileKind): Candidate[] {
  if (!reading) return [];
  const { text, start, doubtful } = reading;
  const skipped = SCHEME.exec(text)?.[0].length ?? 0;
  const likeLabel = kind === "prose" && /^\P{Ll}|\s/u.test(text);
  const isPin = place.rule === "password" && /^\d{6,20}$/.test(text);
  const raised = place.bar === "anything" && (doubtful || likeLabel) && !isPin;
  const found = judge(raised ? { ...place, bar: "hardened" } : place, text.slice(skipped), start + skipped);
  return found ? [found] : [];
}
