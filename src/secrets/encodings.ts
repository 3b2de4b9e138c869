import { isUtf8 } from "node:buffer";
import type { Match } from "./rule.ts";

/** A stretch of text that hides other text. */
export interface Hidden {
  encoded: NonNullable<Match["encoded"]>;
  text: string;
  /** Where a part of the hidden text stands in the outer one. */
  locate(start: number, end: number): { start: number; end: number };
}

/** Each group of four that encodes ASCII begins with one of these. It spares decoding most long identifiers. */
const STARTS_AS_TEXT = /^[CDI-Za-f].{3}[ACDI-Za-f]/;
const SHORTEST_RUN = 20;
const IS_BASE64 = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w+/-]/.test(String.fromCharCode(code))));
const isBase64 = (text: string, at: number) => IS_BASE64[text.charCodeAt(at)] === 1;

/** Where the next run starts. Probing from the far end of the shortest run lets it skip most of a text unread. */
function nextRun(text: string, from: number): number {
  for (let start = from; start + SHORTEST_RUN <= text.length; ) {
    let probe = start + SHORTEST_RUN - 1;
    while (probe >= start && isBase64(text, probe)) probe--;
    if (probe < start) return start;
    start = probe + 1;
  }
  return -1;
}

function* base64Runs(text: string): Generator<[number, number]> {
  for (let start = nextRun(text, 0); start >= 0; ) {
    let end = start + SHORTEST_RUN;
    while (isBase64(text, end)) end++;
    if (text[start - 1] === "\\") start++;
    if (STARTS_AS_TEXT.test(text.slice(start, start + 5)) && asText(text.slice(start, start + 16))) {
      end = endOfWrapped(text, start, end);
      while (text[end] === "=") end++;
      yield [start, end];
    }
    start = nextRun(text, end + 1);
  }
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

function* base64In(text: string): Generator<Hidden> {
  for (const [start, end] of base64Runs(text)) {
    const hidden = asText(text.slice(start, end));
    if (hidden) yield { encoded: "base64", text: hidden, locate: () => ({ start, end }) };
  }
}

function* percentIn(text: string): Generator<Hidden> {
  const escaped = /%[2-7][0-9A-Fa-f][^\s"'<>`]*/g;
  let searched = 0;
  for (let found = escaped.exec(text); found; found = escaped.exec(text)) {
    let start = found.index;
    while (start > searched && !/[\s"'<>`]/.test(text.charAt(start - 1))) start--;
    searched = escaped.lastIndex;
    if (searched - start < 12) continue;
    const shrunk: number[] = [];
    const hidden = text.slice(start, searched).replace(/%([0-7][0-9A-Fa-f])/g, (_, hex: string, at: number) => {
      shrunk.push(at - 2 * shrunk.length);
      return String.fromCharCode(Number.parseInt(hex, 16));
    });
    const outer = (at: number) => start + at + 2 * countBelow(shrunk, at);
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
