const NEWLINE = 10;

/** Cuts a stream into lines in bounded memory. A line over `limit` bytes is given as `undefined`. */
export function splitLines(limit: number, onLine: (line: string | undefined) => void) {
  let pieces: Buffer[] = [];
  let size = 0;
  const keep = (piece: Buffer) => {
    size += piece.length;
    if (size > limit) pieces = [];
    else pieces.push(piece);
  };
  const flush = () => {
    if (size > 0) onLine(size > limit ? undefined : Buffer.concat(pieces).toString());
    pieces = [];
    size = 0;
  };
  return {
    add(chunk: Buffer): void {
      let start = 0;
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
        keep(chunk.subarray(start, end));
        flush();
        start = end + 1;
      }
      keep(chunk.subarray(start));
    },
    end: flush,
  };
}
