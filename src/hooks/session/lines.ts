import fs from "node:fs";
import * as z from "zod/mini";
import { digest } from "../../platform/state.ts";

/** How far a growing file has been read. `mark` stands for the bytes just before, and so tells a rewritten file. */
export const Cursor = z.object({ offset: z.number(), mark: z.string() });
export type Cursor = z.infer<typeof Cursor>;

const CHUNK = 1 << 18;
const MARKED = 512;
const LINE_FEED = 10;

/** No model's reply is this long. A line that is holds an image or a tool's output, and is passed over. */
const LONGEST_LINE = 8 << 20;

export interface Reader {
  onLine(line: Buffer): void;
  /** The file is no longer the one that the cursor was in, and is read from its start. */
  onRewritten?(): void;
  /** When to leave the rest for the next read, in `Date.now()`'s terms. */
  deadline: number;
}

/** Reads the whole lines after a cursor. A last line that is still being written waits for the next read. */
export function readNewLines(file: string, from: Cursor | undefined, reader: Reader): Cursor {
  const fd = fs.openSync(file, "r");
  try {
    const intact = from && markAt(fd, from.offset) === from.mark;
    if (from && !intact) reader.onRewritten?.();
    const offset = readFrom(fd, intact ? from.offset : 0, reader);
    return { offset, mark: markAt(fd, offset) };
  } finally {
    fs.closeSync(fd);
  }
}

function bytesAt(fd: number, position: number, length: number, into = Buffer.allocUnsafe(length)): Buffer {
  return into.subarray(0, fs.readSync(fd, into, 0, length, position));
}

function markAt(fd: number, offset: number): string {
  const length = Math.min(offset, MARKED);
  return digest(bytesAt(fd, offset - length, length)).slice(0, 16);
}

function readFrom(fd: number, offset: number, { onLine, deadline }: Reader): number {
  const buffer = Buffer.allocUnsafe(CHUNK);
  let start = offset;
  for (let position = offset; Date.now() < deadline; ) {
    const chunk = bytesAt(fd, position, CHUNK, buffer);
    if (chunk.length === 0) break;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, end + 1)) {
      const length = position + end - start;
      if (start >= position) onLine(chunk.subarray(start - position, end));
      else if (length <= LONGEST_LINE) onLine(bytesAt(fd, start, length));
      start = position + end + 1;
    }
    position += chunk.length;
  }
  return start;
}
