import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type * as z from "zod/mini";
import { ifPresent, listFolder } from "../../platform/files.ts";
import { tryJson } from "../../platform/json.ts";
import { digest, OWNER_ONLY, privateFolder, statePath } from "../../platform/state.ts";

// The records that hooks keep. Unlike a run's state they have parallel writers and no lock, and none is worth
// a sync or a failed hook: the last writer wins, and a record that cannot be understood is passed over.

const DAY_MS = 86_400_000;

export function save<T extends { version: number }>(file: string, record: T): void {
  const draft = path.join(privateFolder(path.dirname(file)), `${randomUUID()}.draft`);
  fs.writeFileSync(draft, `${JSON.stringify(record)}\n`, { mode: OWNER_ONLY });
  fs.renameSync(draft, file);
}

export const load = <T>(file: string, schema: z.ZodMiniType<T>): T | undefined =>
  schema.safeParse(tryJson(ifPresent(() => fs.readFileSync(file, "utf8")) ?? "")).data;

export const filesIn = (folder: string, ending: string): string[] =>
  listFolder(folder).flatMap((name) => (name.endsWith(ending) ? [path.join(folder, name)] : []));

export const loadAll = <T>(folder: string, schema: z.ZodMiniType<T>): T[] =>
  filesIn(folder, ".json").flatMap((file) => load(file, schema) ?? []);

/** One write for the whole line, so that parallel calls do not interleave. */
export function append<T extends { version: number }>(file: string, record: T): void {
  privateFolder(path.dirname(file));
  // The break comes first, so that what a crash left of a line cannot spoil the next.
  fs.appendFileSync(file, `\n${JSON.stringify(record)}`, { mode: OWNER_ONLY });
}

/** One conversation's file in one of a project's folders. */
export const recordFile = (root: string, folder: string, session: string): string =>
  statePath(root, folder, `${digest(session).slice(0, 24)}.json`);

/** Keeps at most the latest `files`, and none that is older than `days`. */
export function prune(folder: string, { files, days }: { files: number; days: number }): void {
  const dated = filesIn(folder, "").map((file) => ({ file, at: ifPresent(() => fs.statSync(file).mtimeMs) ?? 0 }));
  for (const [nth, { file, at }] of dated.sort((a, b) => b.at - a.at).entries()) {
    if (nth >= files || Date.now() - at > days * DAY_MS) fs.rmSync(file, { force: true });
  }
}
