import fs from "node:fs";
import path from "node:path";
import { ifPresent, isInside } from "../../platform/files.ts";

/** The real path of a file that is there and, with every link followed, inside the project. */
export function projectFile(root: string, file: string): string | undefined {
  const real = ifPresent(() => fs.realpathSync.native(file));
  return real && isInside(root, real) && fs.statSync(real).isFile() ? real : undefined;
}

/** The folders from a file's own up to the project's root, nearest first. None for a file elsewhere. */
export function foldersAbove(root: string, file: string): string[] {
  const folder = path.dirname(file);
  return folder !== file && isInside(root, folder) ? [folder, ...foldersAbove(root, folder)] : [];
}
