import fs from "node:fs";
import { ifPresent } from "../../platform/files.ts";
import { statePath } from "../../platform/state.ts";
import type { Origin } from "../event.ts";
import { append } from "./store.ts";

const LARGEST_LOG = 1 << 20;

/** Adds to the project's audit log. A full one is set aside, in place of the one before it. */
export function audit({ root, session }: Origin, entry: object): void {
  const log = statePath(root, "audit.jsonl");
  ifPresent(() => fs.statSync(log).size > LARGEST_LOG && fs.renameSync(log, statePath(root, "audit.1.jsonl")));
  append(log, { version: 1, at: new Date().toISOString(), session, ...entry });
}
