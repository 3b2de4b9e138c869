import { isUtf8 } from "node:buffer";
import { matchAt } from "./context/value.ts";
import { forEachPiece, type Piece } from "./pieces.ts";
import type { Match } from "./rule.ts";

/** A stretch of text that hides other text. */
export interface Hidden {
  encoded: NonNullable<Match["encoded"]>;
  text: string;
  /** Where a part of the hidden text stands in the outer one. */
  locate(start: number, end: number): { start: number; end: number };
}

const SHORTEST_RUN = 20;
const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const BACKSLASH = 92;
const RUN = /[\w+/-]*/y;

/** By character code, what it stands for in either alphabet plus one, or else zero. */
const DIGITS = new Uint8Array(1 << 16);
for (const [digit, character] of [...ALPHABET].entries()) DIGITS[character.charCodeAt(0)] = digit + 1;
DIGITS.set([63], "-".charCodeAt(0));
DIGITS.set([64], "_".charCodeAt(0));

/** Whether eight digits decode to text, narrow or wide. It spares decoding nearly every long identifier. */
function startsAsText(codes: Uint16Array, start: number): boolean {
  let bits = 0;
  for (let nth = 0; nth < 8; nth++) {
    bits = (bits << 6) | ((DIGITS[codes[start + nth] as number] as number) - 1);
    if (nth % 4 === 0) continue;
    const byte = (bits >> (6 - 2 * (nth % 4))) & 255;
    if (byte > 126 || (byte < 32 && byte !== 9 && byte !== 10 && byte !== 13 && byte !== 0)) return false;
  }
  return true;
}

/** Probing from the far end of the shortest run lets it skip most of a text unread. */
function findRuns({ codes, size, length, offset }: Piece, found: number[]): void {
  for (let start = 0; start < size && start + SHORTEST_RUN <= length; ) {
    let probe = start + SHORTEST_RUN - 1;
    while (probe >= start && DIGITS[codes[probe] as number] !== 0) probe--;
    if (probe < start) {
      // The first place of a piece is always given, as what stands before it is out of sight.
      if (start === 0 || startsAsText(codes, codes[start - 1] === BACKSLASH ? start + 1 : start))
        found.push(offset + start);
      for (probe = start + SHORTEST_RUN; DIGITS[codes[probe] as number] !== 0; ) probe++;
    }
    start = probe + 1;
  }
}

function base64In(text: string): Hidden[] {
  const found: Hidden[] = [];
  let searched = 0;
  const runs: number[] = [];
  forEachPiece(text, (piece) => findRuns(piece, runs));
  for (const at of runs) {
    if (at < searched || DIGITS[text.charCodeAt(at - 1)]) continue;
    const start = text[at - 1] === "\\" ? at + 1 : at;
    if (!asText(text.slice(start, start + 16))) continue;
    let end = endOfWrapped(text, start, start + (matchAt(RUN, text, start)?.[0].length ?? 0));
    while (text[end] === "=") end++;
    searched = end;
    const hidden = asText(text.slice(start, end));
    if (hidden) found.push({ encoded: "base64", text: hidden, locate: () => ({ start, end }) });
  }
  return found;
}

/** Tools wrap base64 at 64 or 76 columns. */
function endOfWrapped(text: string, start: number, firstEnd: number): number {
  const width = firstEnd - start;
  if (width !== 64 && width !== 76) return firstEnd;
  const nextLine = /\r?\n[ \t]{0,40}([\w+/]{1,76})(?![\w+/:])/y;
  let end = firstEnd;
  for (let full = true; full; ) {
    nextLine.lastIndex = end;
    const line = nextLine.exec(text)?.[1];
    if (line) end = nextLine.lastIndex;
    full = line?.length === width;
  }
  return end;
}

/** What base64 decodes to, if that starts like text. PowerShell encodes its commands as UTF-16. */
function asText(base64: string): string | undefined {
  const bytes = Buffer.from(base64, "base64");
  const text =
    bytes[1] === 0 && bytes[3] === 0 ? bytes.toString("utf16le") : bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  return /^[\t\n\r -~]{6}/.test(text) ? text : undefined;
}

const ESCAPED = /%[2-7][0-9A-Fa-f][^\s"'<>`]*/y;

function* percentIn(text: string): Generator<Hidden> {
  let searched = 0;
  for (let at = text.indexOf("%"); at >= 0; at = text.indexOf("%", Math.max(at + 1, searched))) {
    const escaped = matchAt(ESCAPED, text, at)?.[0];
    if (!escaped) continue;
    let start = at;
    while (start > searched && !/[\s"'<>`]/.test(text.charAt(start - 1))) start--;
    searched = at + escaped.length;
    if (searched - start < 12) continue;
    const shrunk: number[] = [];
    const hidden = text.slice(start, searched).replace(/%([0-7][0-9A-Fa-f])/g, (_, hex: string, place: number) => {
      shrunk.push(place - 2 * shrunk.length);
      return String.fromCharCode(Number.parseInt(hex, 16));
    });
    const outer = (place: number) => start + place + 2 * countBelow(shrunk, place);
    yield { encoded: "percent", text: hidden, locate: (from, to) => ({ start: outer(from), end: outer(to) }) };
  }
}

function countBelow(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function* hiddenIn(text: string): Generator<Hidden> {
  yield* base64In(text);
  yield* percentIn(text);
}
