import fs from "node:fs";
import path from "node:path";
import { codeOf } from "../../../platform/errors.ts";
import type { Omission } from "./finding.ts";

export interface Tree {
  files: string[];
  links: { file: string; target: string }[];
  unread: Omission[];
  skipped: Omission[];
}

export const unreadable = (error: unknown): string => `could not be read (${codeOf(error) ?? "unknown error"})`;

/** Everything under a folder, never through a link. `whySkip` gets a folder's path with a slash at its end. */
export function walk(folder: string, whySkip: (file: string) => string | undefined): Tree {
  const tree: Tree = { files: [], links: [], unread: [], skipped: [] };
  const pending = [""];
  for (const parent of pending) {
    try {
      for (const entry of fs.readdirSync(path.join(folder, parent), { withFileTypes: true })) {
        const file = parent + entry.name + (entry.isDirectory() ? "/" : "");
        const reason = whySkip(file);
        if (reason) tree.skipped.push({ file, reason });
        else if (entry.name === ".git" && parent === "") continue;
        else if (file.endsWith("/.git/")) tree.unread.push({ file, reason: "the history of a nested repository" });
        else if (entry.isDirectory()) pending.push(file);
        else if (entry.isFile()) tree.files.push(file);
        else if (entry.isSymbolicLink()) tree.links.push({ file, target: fs.readlinkSync(path.join(folder, file)) });
        else tree.unread.push({ file, reason: "not a regular file" });
      }
    } catch (error) {
      tree.unread.push({ file: parent || ".", reason: unreadable(error) });
    }
  }
  return tree;
}
