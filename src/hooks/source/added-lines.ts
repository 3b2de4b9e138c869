import { git, type Repo } from "../../platform/git.ts";

export const GIT_LIMIT = { timeoutMs: 20_000, maxBytes: 64 * 1024 * 1024 };

/** These undo whatever a user's settings could do to the shape of a diff. */
const PLAIN = ["--no-color", "--no-ext-diff", "--no-textconv", "--no-relative", "--submodule=short"];
const SHAPE = ["--raw", "-z", "--no-abbrev", "--patch", "--unified=0", "--inter-hunk-context=0", "--find-renames"];

export interface Added {
  /** The new content's object id, which is all zeros for a file in the work tree. */
  object: string;
  /** `all` where git takes the file for binary, as it does UTF-16. */
  lines: Set<number> | "all";
}

export const adds = ({ lines }: Added, line: number): boolean => lines === "all" || lines.has(line);

/** For each regular file in `git diff ARGS`, the lines that are new. A file that has only moved has none. */
export async function addedLines(repo: Repo, args: string[]): Promise<Map<string, Added>> {
  const output = await git(repo, ["diff", ...PLAIN, ...SHAPE, "--diff-filter=AMRT", ...args, "--"], GIT_LIMIT);
  // Names come from the raw listing, where they are never quoted. The patches follow it in the same order.
  const entry = /:\d+ (\d+) \w+ (\w+) (?:R\d+\0[^\0]+|(\w))\0([^\0]+)\0/y;
  const patches = output
    .slice(output.indexOf("\0\0") + 2)
    .split(/(?:^|\n)diff --git /)
    .slice(1);
  const added = new Map<string, Added>();
  for (let found = entry.exec(output), nth = 0; found; found = entry.exec(output), nth++) {
    const [, mode = "", object = "", status, file = ""] = found;
    if (status === "T") nth++; // A change of type is shown as a removal and then an addition.
    if (mode.startsWith("100")) added.set(file, { object, lines: linesOf(patches[nth] ?? "") });
  }
  return added;
}

function linesOf(patch: string): Added["lines"] {
  if (patch.includes("\nBinary files ")) return "all";
  const lines = new Set<number>();
  for (const [, start, count = 1] of patch.matchAll(/\n@@ -\S+ \+(\d+)(?:,(\d+))? @@/g)) {
    for (let nth = 0; nth < Number(count); nth++) lines.add(Number(start) + nth);
  }
  return lines;
}
