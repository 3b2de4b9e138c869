import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { z } from "zod";
import { couldNotRun } from "./errors.ts";
import { ifPresent, replaceFile } from "./files.ts";
import { stateHome } from "./places.ts";

export const OWNER_ONLY = 0o600;

export const digest = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

/** A path in the project's state, which lives outside the work tree and so out of reach of its edits. */
export function statePath(root: string, ...parts: string[]): string {
  const name = path
    .basename(root)
    .replace(/[^\w.-]+/g, "-")
    .slice(0, 40);
  return path.join(stateHome(), "projects", `${name}-${digest(root).slice(0, 12)}`, ...parts);
}

export function privateFolder(folder: string): string {
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}

export function writeState(file: string, value: { version: number }): void {
  privateFolder(path.dirname(file));
  replaceFile(file, `${JSON.stringify(value)}\n`, OWNER_ONLY);
}

/** Reads what `writeState` stored. A file that is there but cannot be understood is an error, never "nothing". */
export function readState<T>(file: string, schema: Pick<z.ZodType<T>, "parse">): T | undefined {
  const text = ifPresent(() => fs.readFileSync(file, "utf8"));
  try {
    return text === undefined ? undefined : schema.parse(JSON.parse(text));
  } catch {
    throw couldNotRun(
      `${file} is damaged, or was written by a newer Pawl.`,
      "Upgrade Pawl, or move that file away to start afresh.",
    );
  }
}
