import { git } from "../../platform/git.ts";
import { runProcess } from "../../platform/process.ts";
import { decodeText } from "../../platform/text.ts";
import { type Added, GIT_LIMIT } from "../source/added-lines.ts";
import { isSource } from "../source/kinds.ts";
import type { Rehearsal } from "./rehearsal.ts";

export interface Content extends Added {
  file: string;
  text: string;
}

const MOST_FILE_BYTES = 16 * 1024 * 1024;

/** The text files of a commit as they are staged, and the names of those too large to read. */
export async function contentsOf({ repo, added }: Rehearsal): Promise<{ contents: Content[]; unread: string[] }> {
  const all = [...added].map(([file, entry]) => ({ file, ...entry }));
  const ids = (entries: Added[]) => entries.map(({ object }) => `${object}\n`).join("");
  const listing = await git(repo, ["cat-file", "--batch-check=%(objectsize)"], { ...GIT_LIMIT, input: ids(all) });
  const sizes = listing.split("\n").map(Number);
  const unread: string[] = [];
  let room = GIT_LIMIT.maxBytes;
  const wanted = all.flatMap((entry, nth) => {
    const size = sizes[nth] ?? Number.NaN;
    if (size <= Math.min(room, MOST_FILE_BYTES)) {
      room -= size;
      return [{ ...entry, size }];
    }
    unread.push(entry.file);
    return [];
  });

  // As bytes, because a file may be in any encoding.
  const chunks: Buffer[] = [];
  const end = await runProcess({
    command: "git",
    args: ["cat-file", "--batch"],
    cwd: repo.root,
    env: repo.env,
    input: ids(wanted),
    timeoutMs: GIT_LIMIT.timeoutMs,
    onStdout: (chunk) => chunks.push(chunk),
  });
  if (end.how !== "exited" || end.code !== 0) throw new Error("git could not read the staged files");
  const bytes = Buffer.concat(chunks);
  let at = 0;
  const contents = wanted.flatMap(({ size, ...entry }) => {
    const start = bytes.indexOf("\n", at) + 1;
    at = start + size + 1;
    const { text } = decodeText(bytes.subarray(start, start + size));
    return entry.lines === "all" && text.includes("\0") && !isSource(entry.file) ? [] : [{ ...entry, text }];
  });
  return { contents, unread };
}
