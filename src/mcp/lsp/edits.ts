import fs from "node:fs";
import type { Position, TextEdit } from "vscode-languageserver-protocol";
import { couldNotRun, messageOf, refused } from "../../platform/errors.ts";
import { isInside, replaceFile } from "../../platform/files.ts";
import { decodeText, encodeText, lineEndOf } from "../../platform/text.ts";

export interface FileEdit {
  file: string;
  /** The text that the server based its edits on. */
  seen: string;
  edits: TextEdit[];
}

export const notRenamed = (why: string, next = "Ask again, or make the change by hand.") =>
  refused(`Nothing was renamed: ${why}.`, next);

/** Positions count UTF-16 units, as JavaScript strings do. */
export function applyEdits(text: string, edits: TextEdit[]): string {
  const breaks = [...text.matchAll(/\r\n|\r|\n/g)];
  const starts = [0, ...breaks.map((found) => found.index + found[0].length)];
  const offsetOf = ({ line, character }: Position) => {
    const start = starts[line] ?? (line === starts.length && character === 0 ? text.length : undefined);
    if (start === undefined || character < 0) throw notRenamed("an edit lies outside its file");
    const offset = Math.min(start + character, breaks[line]?.index ?? text.length);
    if ((text.codePointAt(offset - 1) ?? 0) > 0xffff) throw notRenamed("an edit would split a character");
    return offset;
  };
  const spans = edits
    .map(({ range, newText }) => ({ from: offsetOf(range.start), to: offsetOf(range.end), newText }))
    .sort((a, b) => a.from - b.from || a.to - b.to);

  const lineEnd = lineEndOf(text);
  let [result, done] = ["", 0];
  for (const { from, to, newText } of spans) {
    if (from < done || to < from) throw notRenamed("the server's edits overlap");
    result += text.slice(done, from) + newText.replace(/\r\n|\r|\n/g, lineEnd);
    done = to;
  }
  return result + text.slice(done);
}

/** The real path of a file that a rename may change. */
export function editable(project: string, file: string): string {
  const real = fs.realpathSync.native(file);
  if (!isInside(project, real))
    throw notRenamed(`${real} is outside the project`, "Rename only the project's own symbols.");
  return real;
}

/** Checks every file, then writes them all. After a failed write, those already written are put back. */
export function writeEdits(project: string, files: FileEdit[]): void {
  const writes = files.map((edit) => prepare(project, edit));
  if (new Set(writes.map(({ file }) => file)).size < writes.length)
    throw notRenamed("one file is edited under two names");
  for (const [index, { file, after }] of writes.entries()) {
    try {
      replaceFile(file, after);
    } catch (error) {
      const stuck = writes.slice(0, index).filter((write) => !putBack(write.file, write.before));
      const why = `${file} could not be written (${messageOf(error)})`;
      if (stuck.length === 0) throw notRenamed(why);
      throw couldNotRun(
        `The rename is partial: ${why}.`,
        `Undo it by hand in ${stuck.map((write) => write.file).join(", ")}.`,
      );
    }
  }
}

function prepare(project: string, { file: named, seen, edits }: FileEdit) {
  const file = editable(project, named);
  const before = fs.readFileSync(file);
  const saved = decodeText(before);
  if (saved.text !== seen) throw notRenamed(`${file} changed meanwhile`);
  if (!(fs.statSync(file).mode & 0o200)) throw notRenamed(`${file} is read-only`);
  const text = applyEdits(seen, edits);
  const after = encodeText({ ...saved, text });
  if (decodeText(after).text !== text || !encodeText(saved).equals(before))
    throw notRenamed(`${file} cannot hold the result as ${saved.encoding}`);
  return { file, before, after };
}

function putBack(file: string, content: Buffer): boolean {
  try {
    replaceFile(file, content);
    return true;
  } catch {
    return false;
  }
}
