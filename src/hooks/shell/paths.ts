import path from "node:path";
import { isKnown, plain } from "./marks.ts";

const onDrive = (file: string) => /^[a-z]:([\\/]|$)/i.test(file);

/** Where a word leads from a folder, if that can be known. A path on a drive is read as Windows would, on any system. */
export function locate(cwd: string | undefined, word: string): string | undefined {
  if (!isKnown(word)) return undefined;
  const file = process.platform === "win32" ? word.replace(/^\/([a-z])(\/|$)/i, "$1:/") : word;
  if (onDrive(file)) return path.win32.resolve(`${file}\\`);
  if (file.startsWith("/")) return path.resolve(file);
  return cwd && (onDrive(cwd) ? path.win32 : path).resolve(cwd, file);
}

/** One spelling for `C:\Users\`, `c:/users` and `/c/Users`. It has no final slash, so the root is empty. */
export function comparable(file: string): string {
  const drive = file.replace(/^(?:\/mnt|\/cygdrive)?\/([a-z])(\/|$)/i, "$1:/");
  return (onDrive(drive) ? drive.replaceAll("\\", "/").toLowerCase() : file).replace(/\/$/, "");
}

export function programName(word: string): string {
  const name = plain(word).split(/[\\/]/).at(-1) ?? "";
  return /\.(exe|cmd|bat)$/i.test(name) ? name.slice(0, -4).toLowerCase() : name;
}
