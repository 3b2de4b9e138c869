import fs from "node:fs";
import path from "node:path";
import { refused } from "../../platform/errors.ts";
import { ifPresent } from "../../platform/files.ts";

/** For each file, a token that changes whenever the file does. */
export type Stamps = Map<string, string>;

const MAX_FILES = 50_000;
const SKIPPED = /^(\..*|node_modules|__pycache__|venv|target)$/;

export function stampFiles(root: string, wanted: (file: string) => boolean): Stamps {
  const stamps: Stamps = new Map();
  const folders = [root];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory() && !SKIPPED.test(entry.name)) folders.push(file);
      const stats = entry.isFile() && wanted(file) && ifPresent(() => fs.statSync(file));
      if (stats) stamps.set(file, `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`);
    }
    if (stamps.size > MAX_FILES)
      throw refused(`${root} has more than ${MAX_FILES} source files.`, "Set rootMarkers to choose a smaller root.");
  }
  return stamps;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return []; // The server cannot read it either.
  }
}

/** The protocol's `FileChangeType`. */
export const Change = { created: 1, changed: 2, deleted: 3 } as const;

export const changesBetween = (before: Stamps, after: Stamps) =>
  [...new Set([...before.keys(), ...after.keys()])]
    .filter((file) => before.get(file) !== after.get(file))
    .map((file) => ({ file, type: Change[!before.has(file) ? "created" : after.has(file) ? "changed" : "deleted"] }));
