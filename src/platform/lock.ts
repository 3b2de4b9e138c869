import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { couldNotRun } from "./errors.ts";
import { ifPresent, listFolder } from "./files.ts";
import { identify, isAlive, type ProcessId } from "./process-tree.ts";
import { OWNER_ONLY, privateFolder } from "./state.ts";

// A lock is a folder with one file per contender, named for its process. Whoever finds no other live contender
// after adding its own file holds the lock. A dead holder simply does not count, so a takeover has no race.

export interface Holder extends ProcessId {
  label: string;
}

export type Lock = { release(): void } | { heldBy: Holder };

function contenders(folder: string): Holder[] {
  return listFolder(folder).flatMap((name) => {
    const [pid, started = ""] = name.split("-");
    const label = ifPresent(() => fs.readFileSync(path.join(folder, name), "utf8"));
    return label === undefined ? [] : [{ pid: Number(pid), started, label }];
  });
}

const fileOf = (folder: string, { pid, started }: ProcessId) => path.join(folder, `${pid}-${started}`);

export const holderOf = (folder: string): Holder | undefined => contenders(folder).find(isAlive);

export async function acquireLock(folder: string, label: string): Promise<Lock> {
  const self = identify(process.pid);
  const release = () => fs.rmSync(fileOf(folder, self), { force: true });
  for (let tries = 1; ; tries++) {
    fs.writeFileSync(fileOf(privateFolder(folder), self), label, { mode: OWNER_ONLY });
    const others = contenders(folder).filter((other) => fileOf(folder, other) !== fileOf(folder, self));
    const heldBy = others.find(isAlive);
    if (!heldBy) {
      for (const dead of others) fs.rmSync(fileOf(folder, dead), { force: true });
      return { release };
    }
    release();
    if (tries === 5) return { heldBy };
    await sleep(10 + Math.random() * 60); // Two that arrive together both step back, and one returns first.
  }
}

/** For a lock that is held briefly. `doing` completes "Process 12 is …". Gives the function that releases it. */
export async function waitForLock(folder: string, doing: string, waitMs: number): Promise<() => void> {
  for (const deadline = Date.now() + waitMs; ; ) {
    const lock = await acquireLock(folder, doing);
    if ("release" in lock) return lock.release;
    if (Date.now() > deadline)
      throw couldNotRun(`Process ${lock.heldBy.pid} is ${doing}.`, "Try again when it has finished.");
  }
}
