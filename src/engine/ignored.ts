import { entryAt } from "../platform/files.ts";
import type { Baseline } from "./baseline.ts";

// No snapshot holds the user's ignored files, such as `.env`. Work that changes the ignore rules, or forces a file in,
// makes them look like its own, and they must then be neither committed nor removed.

/** Those of `paths` that git ignored when the work began, or that the work has since put in an ignored folder. */
export function wereIgnored({ ignored }: Baseline, paths: string[]): string[] {
  const entries = new Set(ignored);
  const isCovered = (file: string): boolean =>
    entries.has(file) || (file.includes("/") && isCovered(file.slice(0, file.lastIndexOf("/"))));
  return paths.filter(isCovered);
}

/** Of those, the ones that are the user's. A new file in a folder that is no longer ignored is the work's. */
export function exposedAmong(root: string, base: Baseline, paths: string[]): string[] {
  const entries = new Set(base.ignored);
  return wereIgnored(base, paths).filter((file) => entries.has(file) || firstSignOf(root, file) < base.at);
}

/** A file that was only edited is still the user's. Not every file system knows when a file was made. */
function firstSignOf(root: string, file: string): number {
  const entry = entryAt(root, file);
  return entry ? Math.min(entry.mtimeMs, entry.birthtimeMs || entry.mtimeMs) : 0;
}
