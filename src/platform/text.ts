import { isAscii, isUtf8 } from "node:buffer";
import fs from "node:fs";
import { badInput, codeOf, messageOf } from "./errors.ts";
import { replaceFile } from "./files.ts";

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1252"] as const;
type Encoding = (typeof ENCODINGS)[number];

/** Text with what is needed to save it as it was found. Line ends stay in `text` as they are. */
export interface SavedText {
  text: string;
  encoding: Encoding;
  bom: boolean;
}

const MAX_BYTES = 16 * 1024 * 1024;

/** Windows-1252 differs from Latin-1 only at 0x80 to 0x9f. Every byte maps, so any code page survives a rewrite. */
const HIGH_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function detectEncoding(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return unmarkedUtf16(bytes.subarray(0, 1024)) ?? (isUtf8(bytes) ? "utf-8" : "windows-1252");
}

/** Without a mark, UTF-16 shows as a zero in every other byte. */
function unmarkedUtf16(head: Buffer): Encoding | undefined {
  if (!head.includes(0)) return undefined;
  const zeros = (side: number) => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 4 && even < odd / 10) return "utf-16le";
  if (even > head.length / 4 && odd < even / 10) return "utf-16be";
  return undefined;
}

const CODECS: Record<Encoding, { decode(bytes: Buffer): string; encode(text: string): Buffer }> = {
  // Latin-1 decodes much faster, and agrees with UTF-8 on ASCII.
  "utf-8": {
    decode: (bytes) => bytes.toString(isAscii(bytes) ? "latin1" : "utf8"),
    encode: (text) => Buffer.from(text, "utf8"),
  },
  "utf-16le": { decode: (bytes) => bytes.toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le") },
  "utf-16be": {
    decode: (bytes) =>
      Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16(),
  },
  "windows-1252": {
    decode: (bytes) =>
      bytes.toString("latin1").replace(/[\x80-\x9f]/g, (c) => HIGH_1252.charAt(c.charCodeAt(0) - 0x80)),
    encode: (text) => Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, to1252), "latin1"),
  },
};

function to1252(character: string): string {
  const index = HIGH_1252.indexOf(character);
  return index < 0 ? "?" : String.fromCharCode(0x80 + index);
}

export function decodeText(bytes: Buffer): SavedText {
  const encoding = detectEncoding(bytes);
  const text = CODECS[encoding].decode(bytes);
  const bom = text.startsWith("\ufeff");
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

export const encodeText = ({ text, encoding, bom }: SavedText): Buffer =>
  CODECS[encoding].encode(bom ? `\ufeff${text}` : text);

/** The one reader for files that people save. */
export function readText(file: string): SavedText {
  const saved = decodeText(readBounded(file));
  if (saved.text.includes("\0")) throw badInput(`${file} is not a text file.`, "Save it as UTF-8 text.");
  return saved;
}

/** What to tell the user of a file whose code page had to be guessed. */
export const encodingWarnings = (file: string, { encoding }: SavedText): string[] =>
  encoding === "windows-1252"
    ? [`${file} is not UTF-8, so it is read as Windows-1252. If that is wrong, save it as UTF-8.`]
    : [];

function readBounded(file: string): Buffer {
  let problem: string;
  try {
    const stats = fs.statSync(file);
    if (stats.isFile() && stats.size <= MAX_BYTES) return fs.readFileSync(file);
    problem = stats.isFile() ? "it is larger than the limit of 16 MB" : "it is not a regular file";
  } catch (error) {
    problem = codeOf(error) === "ENOENT" ? "there is no such file" : messageOf(error);
  }
  throw badInput(`Cannot read ${file}: ${problem}.`, "Check the path and the file, then try again.");
}

export const writeText = (file: string, saved: SavedText): void => replaceFile(file, encodeText(saved));

export const lineEndOf = (text: string): string => /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n|\r|\n/).length;
