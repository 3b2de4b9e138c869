import { randomBytes } from "node:crypto";
import { PassThrough } from "node:stream";
import {
  type Captured,
  collector,
  type ProcessEnd,
  type ProcessSpec,
  runProcess,
  type Supervision,
} from "./process.ts";
import { shellWord } from "./quoting.ts";

// Node starts a program by copying its own whole process, which takes longer than most git commands do. A run calls
// git several times for each task, so it keeps one small shell to start them.

type Command = Pick<ProcessSpec, "command" | "args" | "cwd" | "env" | "signal" | "timeoutMs">;

export interface Launcher {
  /** As `capture`. It gives nothing if it did not start the program, which the caller then does in the usual way. */
  capture(command: Command, maxBytes: number, tooMuch: () => Error): Promise<Captured | undefined>;
  /** Also ends whatever the programs left running. */
  close(): Promise<void>;
}

/** How a shell says that it could not start a program. */
const NOT_STARTED = [126, 127];

export function createLauncher({ track }: Pick<Supervision, "track">): Launcher {
  let shell: Shell | undefined;
  let busy = false;
  return {
    async capture(command, maxBytes, tooMuch) {
      const removesVariables = Object.values(command.env ?? {}).includes(undefined);
      if (busy || removesVariables || process.platform === "win32" || command.signal?.aborted) return undefined;
      busy = true;
      const output = collector(maxBytes, tooMuch);
      shell ??= startShell(track);
      const end = await shell.run(command, output).finally(() => {
        busy = false;
        if (!shell?.isOpen()) shell = undefined;
      });
      command.signal?.throwIfAborted();
      const started = end.how === "exited" ? !NOT_STARTED.includes(end.code ?? 0) : end.how !== "missing";
      return started ? { end, ...output.texts() } : undefined;
    },
    close: async () => shell?.close(),
  };
}

type Output = ReturnType<typeof collector>;
type Shell = ReturnType<typeof startShell>;

function startShell(track: Supervision["track"]) {
  const mark = `pawl-end-${randomBytes(8).toString("hex")}`;
  const [stdout, stderr] = [upToMark(mark), upToMark(mark)];
  const input = new PassThrough();
  const stop = new AbortController();
  let onGone: ((end: Promise<ProcessEnd>) => void) | undefined;
  let open = true;
  const streams = { input, onStdout: stdout.add, onStderr: stderr.add };
  const running = runProcess({ command: "/bin/sh", cwd: "/", signal: stop.signal, track, letFinish: true, ...streams });
  const gone = Promise.allSettled([running]).then(() => {
    open = false;
    onGone?.(running);
  });

  async function run(command: Command, output: Output): Promise<ProcessEnd> {
    if (!open) return { how: "missing" };
    const abort = () => stop.abort();
    const timer = command.timeoutMs ? setTimeout(() => stop.abort("timeout"), command.timeoutMs) : undefined;
    command.signal?.addEventListener("abort", abort);
    input.write(`${lineFor(command)}; printf '${mark}%3d' $?; printf '${mark}  0' >&2\n`);
    const end = await new Promise<ProcessEnd>((resolve) => {
      onGone = resolve;
      const marked = Promise.all([stdout.read(output.onStdout), stderr.read(output.onStderr)]);
      void marked.then(([code]) => stop.signal.aborted || resolve({ how: "exited", code }));
    }).finally(() => {
      clearTimeout(timer);
      command.signal?.removeEventListener("abort", abort);
    });
    if (open) return end;
    // The shell's own exit code says nothing of the program.
    return stop.signal.reason === "timeout" ? { how: "timeout" } : end.how === "exited" ? { ...end, code: null } : end;
  }

  async function close(): Promise<void> {
    input.end();
    await gone;
  }

  return { run, close, isOpen: () => open };
}

function lineFor({ command, args = [], cwd, env = {} }: Command): string {
  const variables = Object.entries(env).map(([name, value = ""]) => `${name}=${shellWord(value)}`);
  const words = [...variables, ...[command, ...args].map(shellWord)].join(" ");
  return `if cd ${shellWord(cwd)}; then ${words} </dev/null; else (exit 127); fi`;
}

/** Hands on a stream up to the next mark, and gives the number of three characters that follows it. */
function upToMark(mark: string) {
  const whole = mark.length + 3;
  let held = Buffer.alloc(0);
  let reader: { sink(chunk: Buffer): void; done(number: number): void } | undefined;
  return {
    read: (sink: (chunk: Buffer) => void) =>
      new Promise<number>((done) => {
        reader = { sink, done };
      }),
    add(chunk: Buffer): void {
      if (!reader) return; // Between programs, only something that one of them left running can be talking.
      const bytes = Buffer.concat([held, chunk]);
      const at = bytes.indexOf(mark);
      if (at < 0 || bytes.length < at + whole) {
        reader.sink(bytes.subarray(0, -whole));
        held = bytes.subarray(-whole);
        return;
      }
      reader.sink(bytes.subarray(0, at));
      reader.done(Number(bytes.toString("latin1", at + mark.length, at + whole)));
      [held, reader] = [Buffer.alloc(0), undefined];
    },
  };
}
