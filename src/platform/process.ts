import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { codeOf } from "./errors.ts";
import { ATTACHED, endStrays, endTree, forksSoFar, identify, type ProcessTree, send } from "./process-tree.ts";
import { behindShim, type Program } from "./shim.ts";

/** How a caller stays in charge of a child: it can stop it, and it hears of it while it lives. */
export interface Supervision {
  signal?: AbortSignal;
  /** Called before the child gets its input. The function it returns is called once the child is gone. */
  track?: (tree: ProcessTree, letFinish?: boolean) => () => void;
}

export interface ProcessSpec extends Supervision {
  command: string;
  args?: string[];
  /** Only for a command line that the user wrote or approved. */
  shell?: boolean;
  cwd: string;
  /** Laid over Pawl's own environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  input?: string | Readable;
  timeoutMs?: number;
  /** The longest it may stay silent. */
  idleMs?: number;
  /** The signal that asks it to stop, before it is killed. */
  stopWith?: NodeJS.Signals;
  /** Also ends descendants that left the group. That searches /proc, which is too dear for each call of git. */
  sweep?: boolean;
  /** If Pawl is killed it may run on, because stopping it halfway would do more harm. */
  letFinish?: boolean;
  onStdout?: (chunk: Buffer) => void;
  onStderr?: (chunk: Buffer) => void;
}

type StopReason = "timeout" | "idle" | "aborted";

/** `code` is null when a signal from elsewhere ended the child. */
export type ProcessEnd = { how: "exited"; code: number | null } | { how: StopReason | "missing" };

/** How long pipes may stay open, after the child has exited, before whatever holds them is ended. */
const DRAIN_MS = 500;
const DRAIN_TURNS = 16;

/** Runs a child in a process group of its own. Nothing of that group is left when this returns. */
export async function runProcess(spec: ProcessSpec): Promise<ProcessEnd> {
  if (spec.signal?.aborted) return { how: "aborted" };
  const marker = `PAWL_TREE_${randomBytes(6).toString("hex")}`;
  const { command, args = [] } = spec.shell ? spec : startable(spec.command, spec.args ?? []);
  const forks = spec.sweep ? forksSoFar() : undefined;
  const child = spawn(command, args, {
    cwd: spec.cwd,
    env: { ...process.env, PWD: spec.cwd, ...spec.env, [marker]: ATTACHED },
    shell: spec.shell,
    detached: process.platform !== "win32",
    windowsHide: true,
  });
  if (child.pid === undefined) {
    const [error] = await once(child, "error");
    if (codeOf(error) === "ENOENT") return { how: "missing" };
    throw error;
  }

  const tree = { ...identify(child.pid), marker, forks };
  const [exited, closed] = [once(child, "exit"), once(child, "close")];
  let stopped: { how: StopReason; done: Promise<void> } | undefined;
  let failure: unknown;
  const stop = (how: StopReason) => {
    stopped ??= { how, done: endTree(tree, spec.stopWith) };
  };
  const abort = () => stop("aborted");
  /** A callback that throws, on a full disk for one, must not leave the child running. */
  const guarded = <T>(callback: () => T): T | undefined => {
    try {
      return callback();
    } catch (error) {
      failure ??= error;
      abort();
      return undefined;
    }
  };

  const limit = spec.timeoutMs ? setTimeout(stop, spec.timeoutMs, "timeout") : undefined;
  const idle = spec.idleMs ? setTimeout(stop, spec.idleMs, "idle") : undefined;
  const relay = (listener?: (chunk: Buffer) => void) => (chunk: Buffer) => {
    idle?.refresh();
    guarded(() => listener?.(chunk));
  };
  child.stdout.on("data", relay(spec.onStdout));
  child.stderr.on("data", relay(spec.onStderr));
  spec.signal?.addEventListener("abort", abort);
  const untrack = guarded(() => spec.track?.(tree, spec.letFinish));
  child.stdin.on("error", () => {}); // A child may exit without reading its input; its exit tells the story.
  if (stopped) child.stdin.end();
  else if (spec.input instanceof Readable) spec.input.pipe(child.stdin);
  else child.stdin.end(spec.input);

  await exited;
  clearTimeout(limit);
  clearTimeout(idle);
  spec.signal?.removeEventListener("abort", abort);
  await stopped?.done;
  if (process.platform !== "win32") send(-tree.pid, "SIGKILL");
  const drain = setTimeout(async () => {
    await endStrays(tree);
    // On a busy machine this timer can fire with output still unread. Each turn of the event loop reads what is there.
    for (let turn = 0; turn < DRAIN_TURNS; turn++) await nextTurn();
    child.stdout.destroy();
    child.stderr.destroy();
  }, DRAIN_MS);
  await closed;
  clearTimeout(drain);
  if (spec.sweep) await endStrays(tree);
  untrack?.();
  if (failure) throw failure;
  return stopped ? { how: stopped.how } : { how: "exited", code: child.exitCode };
}

export interface Captured {
  end: ProcessEnd;
  stdout: string;
  stderr: string;
}

/** Runs a program for its output, which is whole or an error. It throws the signal's reason if that ends it. */
export async function capture(spec: ProcessSpec, maxBytes: number, tooMuch: () => Error): Promise<Captured> {
  const { texts, ...listeners } = collector(maxBytes, tooMuch);
  const end = await runProcess({ ...spec, ...listeners });
  spec.signal?.throwIfAborted();
  return { end, ...texts() };
}

/** Keeps all of stdout, throwing past the limit, and enough of stderr for a message. */
export function collector(maxBytes: number, tooMuch: () => Error) {
  const stdout: Buffer[] = [];
  const stderr = excerpt(16_000);
  let bytes = 0;
  return {
    onStdout(chunk: Buffer): void {
      bytes += chunk.length;
      if (bytes > maxBytes) throw tooMuch();
      stdout.push(chunk);
    },
    onStderr: stderr.add,
    texts: () => ({ stdout: Buffer.concat(stdout).toString(), stderr: stderr.text() }),
  };
}

/** Collects output of any size in bounded memory: its start and its end, where the news usually is. */
export function excerpt(limit: number): { add(chunk: Buffer): void; text(): string } {
  const headRoom = Math.floor(limit / 4);
  let head = Buffer.alloc(0);
  let tail = Buffer.alloc(0);
  let total = 0;
  return {
    add(chunk) {
      total += chunk.length;
      const room = headRoom - head.length;
      if (room > 0) head = Buffer.concat([head, chunk.subarray(0, room)]);
      tail = Buffer.concat([tail, chunk.subarray(room)]).subarray(headRoom - limit);
    },
    text: () =>
      total > limit ? `${head}\n[${total - limit} bytes left out]\n${tail}` : Buffer.concat([head, tail]).toString(),
  };
}

/** The program as it can be started without a shell. */
export function startable(command: string, args: string[]): Program {
  if (process.platform !== "win32") return { command, args };
  const file = path.isAbsolute(command) ? command.replace(/(\.cmd)?$/i, ".cmd") : findOnPath(command);
  const target = file && behindShim(file);
  return target ? { command: target.command, args: [...target.args, ...args] } : { command, args };
}

export function findOnPath(command: string): string | undefined {
  const endings = process.platform === "win32" ? (process.env.PATHEXT ?? ".EXE").split(";") : [""];
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => (folder ? endings.map((ending) => path.join(folder, command + ending)) : []))
    .find(isExecutable);
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
