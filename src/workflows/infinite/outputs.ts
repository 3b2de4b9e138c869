import fs from "node:fs";
import path from "node:path";
import type { Setback } from "../../engine/checks.ts";
import { codeOf } from "../../platform/errors.ts";
import { draftOf, entryAt, ifPresent, listFolder } from "../../platform/files.ts";
import { digest } from "../../platform/state.ts";
import { decodeText } from "../../platform/text.ts";
import { oneLine } from "../../platform/words.ts";
import type { Entry } from "./naming.ts";

const MOST_BYTES = 64 * 1024 * 1024;
const MOST_FILES = 5000;

export function entriesOf(dir: string): Entry[] {
  const names = listFolder(dir).filter((name) => !name.startsWith("."));
  return names.sort().map((name) => ({ name, kind: entryAt(dir, name)?.isDirectory() ? "folder" : "file" }));
}

/** The files of an output, or why it cannot be one. */
function filesOf(output: string): string[] | Setback {
  const files: string[] = [];
  const queue = [output];
  let bytes = 0;
  for (const file of queue) {
    const stats = ifPresent(() => fs.lstatSync(file));
    if (!stats) return { reason: `${path.basename(file)} was not written` };
    if (stats.isFile()) files.push(file);
    else if (stats.isDirectory()) for (const name of listFolder(file).sort()) queue.push(path.join(file, name));
    else return { reason: `${path.basename(file)} is a link or a special file` };
    bytes += stats.size;
    if (bytes > MOST_BYTES || queue.length > MOST_FILES) return { reason: "it is over 64 MB or 5,000 files" };
  }
  return files;
}

/** A hash of what an output holds, which neither its file names nor its white space change. */
export function fingerprint(output: string): string | Setback {
  const files = filesOf(output);
  if (!Array.isArray(files)) return files;
  const contents = files.map((file) => fs.readFileSync(file, "latin1").replace(/[ \t\r\n]+/g, "")).filter(Boolean);
  return contents.length > 0 ? digest(contents.map(digest).sort().join()) : { reason: "it is empty" };
}

/** The first words of an output, for an agent that cannot open it. */
export function glimpse(output: string, most: number): string {
  const files = filesOf(output);
  if (!Array.isArray(files) || !files[0]) return "";
  const { text } = decodeText(fs.readFileSync(files[0]).subarray(0, most * 8));
  return text.includes("\0") ? "(not text)" : oneLine(text, most);
}

export type Publication = { kind: "published" | "taken" } | ({ kind: "refused" } & Setback);

/** The one way into `dir`. It is synchronous, so two workers with the same output cannot both get in. */
export function publisher(dir: string): (draft: string) => Publication {
  const prints = new Map<string, string | Setback>();
  const printOf = (name: string) => {
    if (!prints.has(name)) prints.set(name, fingerprint(path.join(dir, name)));
    return prints.get(name);
  };
  return (draft) => {
    const name = path.basename(draft);
    const target = path.join(dir, name);
    const print = fingerprint(draft);
    if (typeof print !== "string") return { kind: "refused", ...print };
    fs.rmSync(draftOf(target), { recursive: true, force: true });
    // If it is this very output, a killed session published it and did not live to say so.
    if (entryAt(dir, name)) return { kind: fingerprint(target) === print ? "published" : "taken" };
    const twin = entriesOf(dir).find((entry) => printOf(entry.name) === print);
    if (twin) return { kind: "refused", reason: `it is a duplicate of ${twin.name}` };
    return { kind: place(draft, target) };
  };
}

/** Copies beside the target first, so that an output appears whole or not at all. */
function place(draft: string, target: string): "published" | "taken" {
  const staged = draftOf(target);
  try {
    fs.cpSync(draft, staged, { recursive: true });
    // A rename would replace a file, but never a folder that holds anything.
    if (fs.statSync(staged).isDirectory()) fs.renameSync(staged, target);
    else linkOrCopy(staged, target);
    return "published";
  } catch (error) {
    if (codeOf(error) === "EEXIST" || codeOf(error) === "ENOTEMPTY") return "taken";
    throw error;
  } finally {
    fs.rmSync(staged, { recursive: true, force: true });
  }
}

function linkOrCopy(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL); // Some file systems have no hard links.
  }
}
