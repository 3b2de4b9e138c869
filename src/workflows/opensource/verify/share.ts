import { createHash } from "node:crypto";
import fs from "node:fs";
import { codeOf } from "../../../platform/errors.ts";
import { lineCounter } from "../../../secrets/lines.ts";
import { isDependencyOrCache } from "../rules/dependencies.ts";
import { referencedVariables } from "../rules/variables.ts";
import { MAX_BYTES, TOO_LARGE } from "./content.ts";
import { type Hit, type Omission, remark } from "./finding.ts";
import { createInspector, dangerHits, detached, type Wanted } from "./inspect.ts";
import { unreadable } from "./walk.ts";

/** Plain data, so that it can be sent to a thread. */
export interface Job extends Wanted {
  folder: string;
  files: string[];
  /** The repository's hash function, where history is to be compared with the files. */
  hash?: "sha1" | "sha256";
}

/** What one thread found in the files that it took. */
export interface Share {
  hits: Hit[];
  unread: Omission[];
  /** A use of each environment variable by each file, as the finding that it is if `.env.example` lacks it. */
  variables: Hit[];
  /** Git's id for each file's content. */
  blobs: [file: string, id: string][];
  files: number;
  bytes: number;
}

/** Takes files until none is left. `next` is the index of the first untaken one, and all threads share it. */
export function scanShare(job: Job, next: Int32Array, onProgress?: (share: Share) => void): Share {
  const share: Share = { hits: [], unread: [], variables: [], blobs: [], files: 0, bytes: 0 };
  const inspector = createInspector(job);
  const read = createReader();
  const take = () => job.files[Atomics.add(next, 0, 1)];

  for (let file = take(); file !== undefined; file = take()) {
    onProgress?.(share);
    const bytes = read(`${job.folder}/${file}`);
    if (typeof bytes === "string") {
      share.unread.push({ file, reason: bytes });
      share.hits.push(...dangerHits(file, () => ""));
      continue;
    }
    const { hits, content } = inspector.file(bytes, file);
    for (const hit of hits) share.hits.push(hit);
    if (content.kind === "binary" && content.unread) share.unread.push({ file, reason: content.unread });
    for (const use of variablesIn(content.text, job.folder, file)) share.variables.push(use);
    if (job.hash) {
      share.blobs.push([file, createHash(job.hash).update(`blob ${bytes.length}\0`).update(bytes).digest("hex")]);
    }
    share.files++;
    share.bytes += bytes.length;
  }
  return share;
}

/** Nobody documents more than this, and each one costs a search for its line. */
const MOST_LINES = 200;

function variablesIn(text: string, folder: string, file: string): Hit[] {
  const names = referencedVariables(text, file);
  if (names.length === 0 || isDependencyOrCache(folder, file)) return [];
  return names.map((name, nth) => {
    const line = nth < MOST_LINES ? lineCounter(text)(text.indexOf(name)) : 0;
    return remark(file, "config", "undocumented-variable", "warning", detached(name), line);
  });
}

/** Gives a file's bytes, which last until the next call, or why it could not. One buffer keeps memory flat. */
function createReader(): (file: string) => Buffer | string {
  const { O_RDONLY, O_NOFOLLOW = 0, O_NONBLOCK = 0 } = fs.constants;
  let buffer = Buffer.allocUnsafeSlow(1024 * 1024);
  return (file) => {
    let handle: number | undefined;
    try {
      handle = fs.openSync(file, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
      for (let size = 0; ; ) {
        const got = fs.readSync(handle, buffer, size, buffer.length - size, size);
        if (got === 0) return buffer.subarray(0, size);
        size += got;
        if (size < buffer.length) continue;
        if (size > MAX_BYTES || fs.fstatSync(handle).size > MAX_BYTES) return TOO_LARGE;
        const larger = Buffer.allocUnsafeSlow(MAX_BYTES + 1); // Pages that are never touched cost nothing.
        buffer.copy(larger);
        buffer = larger;
      }
    } catch (error) {
      if (!codeOf(error)) throw error;
      return unreadable(error);
    } finally {
      if (handle !== undefined) fs.closeSync(handle);
    }
  };
}
