import fs from "node:fs";
import path from "node:path";
import { codeOf } from "./errors.ts";

/** Runs a file operation, with `undefined` for "no such file". Any other failure is thrown. */
export function ifPresent<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

export const listFolder = (folder: string): string[] => ifPresent(() => fs.readdirSync(folder)) ?? [];

/** What is at a path as git sees it: links are not followed, so nothing is behind a link to a folder. */
export function entryAt(root: string, file: string): fs.Stats | undefined {
  const folder = path.dirname(file);
  if (folder !== path.dirname(folder) && !entryAt(root, folder)?.isDirectory()) return undefined;
  return ifPresent(() => fs.lstatSync(path.join(root, file)));
}

/** The real path that a file has, or will have once it is made. */
export function realPath(file: string): string {
  const full = path.resolve(file);
  return ifPresent(() => fs.realpathSync.native(full)) ?? path.join(realPath(path.dirname(full)), path.basename(full));
}

/** Replaces a file whole or not at all. It keeps its mode, and a link to it stays a link. */
export function replaceFile(file: string, content: string | Uint8Array, newFileMode?: number): void {
  const target = ifPresent(() => fs.realpathSync.native(file)) ?? file;
  const mode = ifPresent(() => fs.statSync(target).mode) ?? newFileMode;
  const draft = draftOf(target);
  try {
    if (fs.lstatSync(draft, { throwIfNoEntry: false })) fs.unlinkSync(draft);
    fs.writeFileSync(draft, content, { mode, flag: "wx", flush: true });
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** The name is fixed, so a draft that a crash left behind is cleared by the next write. */
export const draftOf = (file: string) => path.join(path.dirname(file), `.${path.basename(file)}.pawl-draft`);

/** Forward slashes on every platform, as git and globs want them. */
export const relativePath = (from: string, to: string): string => path.relative(from, to).split(path.sep).join("/");

export function isInside(folder: string, file: string): boolean {
  const relative = relativePath(folder, file);
  return relative !== ".." && !relative.startsWith("../") && !path.isAbsolute(relative);
}
