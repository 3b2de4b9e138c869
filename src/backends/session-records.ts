import fs from "node:fs";
import path from "node:path";
import type { z } from "zod";
import { tryJson } from "../platform/json.ts";

const TAIL_BYTES = 32 * 1024 * 1024;

/** The lines of a given shape in a CLI's own record of a session: the JSON Lines file in `folder` named after it. */
export function sessionRecords<T>(folder: string, session: string, shape: z.ZodType<T>): T[] {
  try {
    const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
    const file = names.find((name) => name.endsWith(`-${session}.jsonl`));
    const lines = file ? readTail(path.join(folder, file)).split("\n") : [];
    return lines.flatMap((line) => shape.safeParse(tryJson(line)).data ?? []);
  } catch {
    return []; // Records may be switched off or kept elsewhere; the call's own failure is the news.
  }
}

function readTail(file: string): string {
  const descriptor = fs.openSync(file, "r");
  try {
    const { size } = fs.fstatSync(descriptor);
    const tail = Buffer.alloc(Math.min(size, TAIL_BYTES));
    fs.readSync(descriptor, tail, 0, tail.length, size - tail.length);
    return tail.toString();
  } finally {
    fs.closeSync(descriptor);
  }
}
