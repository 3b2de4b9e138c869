import fs from "node:fs";

/** How much of its end a log keeps once it is full, since that is where a failure is told. */
const TAIL_BYTES = 256 * 1024;

/** An owner-only file that takes output as it comes, up to `limit` bytes, and after that only its end. */
export function openCappedLog(file: string, limit: number) {
  const descriptor = fs.openSync(file, "w", 0o600);
  let total = 0;
  let tail = Buffer.alloc(0);
  return {
    add(chunk: Buffer): void {
      const room = Math.max(0, limit - total);
      total += chunk.length;
      if (room > 0) fs.writeFileSync(descriptor, chunk.subarray(0, room));
      if (room < chunk.length) tail = Buffer.concat([tail, chunk.subarray(room)]).subarray(-TAIL_BYTES);
    },
    close(): void {
      try {
        const leftOut = total - limit - tail.length;
        if (leftOut > 0)
          fs.writeFileSync(descriptor, `\n${JSON.stringify({ type: "pawl.left_out", bytes: leftOut })}\n`);
        fs.writeFileSync(descriptor, tail);
      } finally {
        fs.closeSync(descriptor);
      }
    },
  };
}
