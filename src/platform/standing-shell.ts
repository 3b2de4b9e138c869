import { randomBytes } from "node:crypto";
import { PassThrough } from "node:stream";
import { type ProcessEnd, type ProcessSpec, runProcess, type Supervision } from "./process.ts";
import { shellWord } from "./quoting.ts";

// A shell that runs one program after another. They share its stdout and stderr, so after each program it prints a
// mark on both, with the exit code. The only way to stop a program is to end the shell with it.

export type Command = Pick<ProcessSpec, "command" | "args" | "cwd" | "env" | "signal" | "timeoutMs">;

type Sink = (chunk: Buffer) => void;

export interface Shell {
  /** For an open shell, and one program at a time. */
  run(command: Command, output: { onStdout: Sink; onStderr: Sink }): Promise<ProcessEnd>;
  isOpen(): boolean;
  close(): Promise<void>;
}

const CODE_WIDTH = 3;

export function startShell(track: Supervision["track"]): Shell {
  const mark = `pawl-end-${randomBytes(8).toString("hex")}`;
  const [stdout, stderr] = [markedStream(mark), markedStream(mark)];
  const input = new PassThrough();
  const stop = new AbortController();
  const life = runProcess({
    command: "/bin/sh",
    cwd: "/",
    env: { SHELLOPTS: undefined }, // Where sh is bash, this could turn on errexit or xtrace.
    input,
    onStdout: stdout.add,
    onStderr: stderr.add,
    signal: stop.signal,
    track,
    letFinish: true,
  });
  // A callback, because racing each program against `life` would keep all their output until the shell ends.
  let onGone = () => {};
  const gone = Promise.allSettled([life]).then(() => {
    stop.abort();
    onGone();
  });
  const isOpen = () => !stop.signal.aborted;

  return {
    isOpen,
    async run(command, { onStdout, onStderr }) {
      const release = stopAtLimits(command, stop);
      input.write(scriptFor(command, mark));
      const code = await new Promise<number | undefined>((resolve) => {
        onGone = () => resolve(undefined);
        void Promise.all([stdout.next(onStdout), stderr.next(onStderr)]).then(([code]) => resolve(code));
      });
      release();
      if (code !== undefined && isOpen()) return endOf(code);
      const end = await life;
      if (stop.signal.reason === "timeout") return { how: "timeout" };
      return end.how === "exited" ? { ...end, code: null } : end; // The shell's own code says nothing of the program.
    },
    async close() {
      input.end();
      await gone;
    },
  };
}

/** Passes on the command's signal and time limit, until the returned function is called. */
function stopAtLimits({ signal, timeoutMs }: Command, stop: AbortController): () => void {
  const abort = () => stop.abort();
  const timer = timeoutMs ? setTimeout(() => stop.abort("timeout"), timeoutMs) : undefined;
  signal?.addEventListener("abort", abort);
  return () => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  };
}

/** `command` passes over a function that bash has inherited. A mark that cannot be printed must not be waited for. */
function scriptFor({ command, args = [], cwd, env = {} }: Command, mark: string): string {
  const variables = Object.entries(env).map(([name, value = ""]) => `${name}=${shellWord(value)}`);
  const program = [...variables, "command", ...[command, ...args].map(shellWord)].join(" ");
  const printMark = `printf '${mark}%${CODE_WIDTH}d' $?`;
  return `if cd ${shellWord(cwd)}; then ${program} </dev/null; else (exit 127); fi; ${printMark} && ${printMark} >&2 || exit\n`;
}

/** A shell gives 126 or 127 for what it could not start, and 128 plus the signal for what was killed. 129 is git's too. */
function endOf(code: number): ProcessEnd {
  if (code === 126 || code === 127) return { how: "missing" };
  return { how: "exited", code: code > 129 && code <= 192 ? null : code };
}

function markedStream(mark: string) {
  const ending = mark.length + CODE_WIDTH;
  let reader: { sink: Sink; done(code: number): void } | undefined;
  /** The last few bytes, which may be the start of a mark. */
  let held = Buffer.alloc(0);
  return {
    /** Hands on the stream up to the next mark, and gives the code that follows it. */
    next: (sink: Sink) =>
      new Promise<number>((done) => {
        reader = { sink, done };
      }),
    add(chunk: Buffer): void {
      if (!reader) return; // Between programs, only something that one of them left running can be talking.
      const bytes = Buffer.concat([held, chunk]);
      const at = bytes.indexOf(mark);
      if (at < 0 || bytes.length < at + ending) {
        reader.sink(bytes.subarray(0, -ending));
        held = bytes.subarray(-ending);
        return;
      }
      reader.sink(bytes.subarray(0, at));
      reader.done(Number(bytes.toString("latin1", at + mark.length, at + ending)));
      [held, reader] = [Buffer.alloc(0), undefined];
    },
  };
}
