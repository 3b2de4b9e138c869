import fs from "node:fs";
import path from "node:path";
import { codeOf } from "../../platform/errors.ts";
import { isInside } from "../../platform/files.ts";
import { waitForLock } from "../../platform/lock.ts";
import { stateHome } from "../../platform/places.ts";

const WAIT_MS = 60_000;

/** Reads and changes the hosts' files while no other Pawl does. Folders made only for the lock go with it. */
export async function inTurn<T>(work: () => T): Promise<T> {
  const folder = path.join(stateHome(), "install.lock");
  const made = fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const release = await waitForLock(folder, "changing a host's files", WAIT_MS).catch((error) => {
    if (codeOf(error) !== "ENOENT") throw error;
  });
  // The one before took the folder away just as this one arrived.
  if (!release) return inTurn(work);
  try {
    return work();
  } finally {
    release();
    removeWhileEmpty(folder, made ?? folder);
  }
}

function removeWhileEmpty(folder: string, top: string): void {
  try {
    for (let next = folder; isInside(top, next); next = path.dirname(next)) fs.rmdirSync(next);
  } catch {
    // Another is waiting there, or has put something else there.
  }
}
