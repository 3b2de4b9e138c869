import fs from "node:fs";
import path from "node:path";
import { codeOf } from "../platform/errors.ts";
import { listFolder } from "../platform/files.ts";
import { stateHome } from "../platform/places.ts";
import { digest, OWNER_ONLY, privateFolder } from "../platform/state.ts";
import type { Origin } from "./event.ts";

// What hooks remember for the length of a conversation. Calls run in parallel, so it is all whole files and appends.

const KEPT_MS = 30 * 86_400_000;

const sessionsFolder = () => path.join(stateHome(), "sessions");

/** A path among a conversation's own files. */
export const sessionFile = ({ session }: Origin, name: string): string =>
  path.join(privateFolder(path.join(sessionsFolder(), digest(session).slice(0, 24))), name);

/** True for exactly one caller, until the model's context is compacted or cleared. A subagent counts apart. */
export function isNews(origin: Origin, topic: string): boolean {
  const mark = path.join(privateFolder(sessionFile(origin, "said")), digest(`${origin.agent}\0${topic}`).slice(0, 24));
  try {
    fs.writeFileSync(mark, "", { flag: "wx", mode: OWNER_ONLY });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

export const forgetWhatWasSaid = (origin: Origin): void =>
  fs.rmSync(sessionFile(origin, "said"), { recursive: true, force: true });

export function pruneSessions(): void {
  for (const name of listFolder(sessionsFolder())) {
    const folder = path.join(sessionsFolder(), name);
    const touched = fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - touched > KEPT_MS) fs.rmSync(folder, { recursive: true, force: true });
  }
}
