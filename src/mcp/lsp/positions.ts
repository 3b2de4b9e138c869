import { fileURLToPath } from "node:url";
import type { Position } from "vscode-languageserver-protocol";
import { badInput } from "../../platform/errors.ts";
import { isInside, relativePath } from "../../platform/files.ts";
import { readText } from "../../platform/text.ts";

// The model counts lines and characters from 1. The protocol counts from 0, and a character may be two of its units.

const linesOf = (file: string) => readText(file).text.split(/\r\n|\r|\n/);

export function toPosition(file: string, line: number, column: number): Position {
  const lines = linesOf(file);
  const text = lines[line - 1];
  if (text === undefined) throw badInput(`${file} ends at line ${lines.length}.`, "Lines count from 1.");
  const characters = [...text];
  if (column > characters.length + 1)
    throw badInput(`Line ${line} ends at column ${characters.length}.`, "Columns count characters from 1.");
  return { line: line - 1, character: characters.slice(0, column - 1).join("").length };
}

/** Turns the server's positions into `file:line:column` and the line's text, reading each file once. */
export function placesIn(project: string) {
  const read = new Map<string, string[]>();
  return (uri: string, { line, character }: Position) => {
    const file = uri.startsWith("file:") ? fileURLToPath(uri) : uri;
    if (!read.has(file)) read.set(file, linesOrNone(file));
    const text = read.get(file)?.[line] ?? "";
    const column = (text ? [...text.slice(0, character)].length : character) + 1;
    const name = file !== uri && isInside(project, file) ? relativePath(project, file) : file;
    return { at: `${name}:${line + 1}:${column}`, text };
  };
}

function linesOrNone(file: string): string[] {
  try {
    return linesOf(file);
  } catch {
    return []; // A place in an archive or a generated file is still worth naming.
  }
}
