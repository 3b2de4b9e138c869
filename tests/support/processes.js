import fs from "node:fs";
import path from "node:path";
import { identify, isAlive } from "../../src/platform/process-tree.ts";

export const isRunning = (pid) => isAlive(identify(pid));

/** Options for `world.pawl` that kill the runner at its Nth journal write: "before", "torn" or "after". */
export const killedAt = (moment, nth) => ({
  env: {
    KILL_AT: `${moment}:${nth}`,
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(import.meta.dirname, "kill-switch.cjs"))}`,
  },
});

/** The processes that run with this world's HOME. Without /proc there are none to see. */
export function processesOf({ home }) {
  return (fs.existsSync("/proc") ? fs.readdirSync("/proc") : []).filter(Number).flatMap((pid) => {
    const read = (name) => fs.readFileSync(`/proc/${pid}/${name}`, "utf8").split("\0");
    try {
      return read("environ").includes(`HOME=${home}`) ? [{ pid: Number(pid), command: read("cmdline").join(" ") }] : [];
    } catch {
      return []; // It ended meanwhile, or it is another user's.
    }
  });
}
