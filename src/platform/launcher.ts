import path from "node:path";
import { type Captured, collector, type Supervision } from "./process.ts";
import { type Command, type Shell, startShell } from "./standing-shell.ts";

// Node starts a program by copying its own whole process, which takes longer than most git commands do. A run calls
// git several times for each task, so it keeps one small shell to start them.

export interface Launcher {
  /** As `capture`. It gives nothing if it did not start the program, which the caller then does in the usual way. */
  capture(command: Command, maxBytes: number, tooMuch: () => Error): Promise<Captured | undefined>;
  /** Also ends whatever the programs left running. */
  close(): Promise<void>;
}

export function createLauncher({ track }: Pick<Supervision, "track">): Launcher {
  let shell: Shell | undefined;
  let busy = false;
  let closed = false;
  return {
    async capture(command, maxBytes, tooMuch) {
      if (busy || closed || command.signal?.aborted || !suitsShell(command)) return undefined;
      if (!shell?.isOpen()) shell = startShell(track);
      const { texts, ...listeners } = collector(maxBytes, tooMuch);
      busy = true;
      const end = await shell.run(command, listeners).finally(() => {
        busy = false;
      });
      command.signal?.throwIfAborted();
      return end.how === "missing" ? undefined : { end, ...texts() };
    },
    async close() {
      closed = true;
      await shell?.close();
    },
  };
}

/** A shell would drop a NUL, could not remove a variable, and would look for a relative folder in the wrong place. */
function suitsShell({ args = [], env = {}, cwd }: Command): boolean {
  const words = [cwd, ...args, ...Object.values(env)];
  return process.platform !== "win32" && path.isAbsolute(cwd) && words.every((word) => word?.includes("\0") === false);
}
