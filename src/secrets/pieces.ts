import { endianness } from "node:os";

// A loop over a typed array is several times faster than one over a string, so the passes that look at every
// character get a text in pieces.

export const SIZE = 1 << 14;
/** How far past a place a pass may look. */
export const REACH = 64;

const BIG_ENDIAN = endianness() === "BE";

const codes = new Uint16Array(SIZE + REACH + 1);
const bytes = Buffer.from(codes.buffer);

/** Part of a text, valid until the next is made. */
export interface Piece {
  /** The character codes. There are `length` of them, and then a zero. */
  codes: Uint16Array;
  length: number;
  /** The places before this one are the piece's own. The rest are there to look ahead. */
  size: number;
  /** Where it starts in the text. */
  offset: number;
}

export function forEachPiece(text: string, search: (piece: Piece) => void): void {
  for (let offset = 0; offset < text.length; offset += SIZE) {
    const length = bytes.write(text.slice(offset, offset + SIZE + REACH), "utf16le") >> 1;
    if (BIG_ENDIAN) bytes.swap16();
    codes[length] = 0;
    search({ codes, length, size: Math.min(length, SIZE), offset });
  }
}
