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
