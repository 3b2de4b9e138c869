import { decodeText } from "../platform/text.ts";

/** All of stdin, in whatever encoding it comes. Reading stops as soon as it is past the limit. */
export async function readStdin(mostBytes: number, tooLong: () => Error): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of process.stdin) {
    bytes += chunk.length;
    if (bytes > mostBytes) throw tooLong();
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks)).text;
}
