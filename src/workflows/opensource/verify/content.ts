import { decodeText } from "../../../platform/text.ts";

export const MAX_BYTES = 32 * 1024 * 1024;
export const TOO_LARGE = "larger than the limit of 32 MB";

/** The text of a file, or the readable strings in a binary one. `unread` says why those may not be all it holds. */
export type Content = { kind: "text"; text: string } | { kind: "binary"; text: string; unread?: string };

/** By first bytes, since a name proves nothing. A null is a picture, font or recording, which is expected. */
const FORMATS: [start: RegExp, unread: string | null][] = [
  [/^(?:PK[^ -~]{2}|.\x8b[^ -~]|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar![^ -~]|\(\xb5\/\xfd|.{257}ustar)/s, "an archive"],
  [/^(?:SQLite format 3|PGDMP|REDIS00|.{4}Standard (?:Jet|ACE) DB|.{8}DUCK)/s, "a database"],
  [/^(?:%PDF-|\xd0\xcf.\xe0)/s, "a document"],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF|BM.{4}\0{4}|II\*\0|MM\0\*|\0\0[^ -~]\0[^\0]\0|icns|.{4}ftyp)/s, null],
  [/^(?:wOF[F2]|OTTO|ttcf|\0[^\0]\0\0\0|.{34}LP|ID3|OggS|fLaC|\xff[\xf2\xf3\xfb]|.E\xdf\xa3)/s, null],
];

const HEAD = 4096;
const isControl = (code: number) => code < 9 || (code > 13 && code < 27);

/** A stray control character does not make a text binary. */
function looksBinary(head: string): boolean {
  let controls = 0;
  for (let at = 0; at < head.length; at++) if (isControl(head.charCodeAt(at))) controls++;
  return controls > 1 + head.length / 100;
}

export function contentOf(bytes: Buffer): Content {
  const head = bytes.toString("latin1", 0, HEAD);
  const format = FORMATS.find(([start]) => start.test(head));
  const binary = (unread?: string): Content => ({ kind: "binary", text: stringsIn(bytes), unread });
  if (format?.[1] && (head.startsWith("%PDF-") || /[^\t-~]/.test(head))) return binary(format[1]);
  if (bytes.includes(0) && looksBinary(head)) {
    if (format) return binary();
    const { text, encoding } = decodeText(bytes.subarray(0, HEAD));
    if (!encoding.startsWith("utf-16") || looksBinary(text)) return binary("a binary file");
  }
  return { kind: "text", text: decodeText(bytes).text };
}

const SHORTEST_STRING = 10;
const PRINTABLE = Uint8Array.from({ length: 256 }, (_, code) => Number(/[\t\n\r -~]/.test(String.fromCharCode(code))));

/** Runs of printable ASCII, narrow or wide, each on a line. Shorter ones occur by chance. */
function stringsIn(bytes: Buffer): string {
  const kept = Buffer.allocUnsafeSlow(bytes.length + 1); // Pages that are never touched cost nothing.
  let length = 0;
  for (let at = nextStart(bytes, 0); at >= 0; at = nextStart(bytes, at)) {
    const [start, first] = [at, length];
    const step = bytes[at + 1] === 0 ? 2 : 1;
    for (; PRINTABLE[bytes[at] ?? 0] === 1 && (step === 1 || bytes[at + 1] === 0); at += step) {
      kept[length++] = bytes[at] as number;
    }
    if (length - first >= SHORTEST_STRING) kept[length++] = 10;
    else [at, length] = [start + 1, first];
  }
  return kept.toString("latin1", 0, length);
}

/** A string of either width has a character at every other place, which rules out most places with no branch. */
function nextStart(bytes: Buffer, from: number): number {
  const isAt = (at: number) => PRINTABLE[bytes[at] as number] as number;
  for (let at = from; at + SHORTEST_STRING <= bytes.length; at++) {
    if ((isAt(at + 8) & isAt(at + 6) & isAt(at + 4) & isAt(at + 2) & isAt(at)) === 1) return at;
  }
  return -1;
}
