import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "./errors.ts";
import { listFolder } from "./files.ts";

/** Process ids are reused, so a process is known by its id and its start time together. */
export interface ProcessId {
  pid: number;
  started: string;
}

/** A child, the group that it leads, and the variable that all its descendants inherit. */
export interface ProcessTree extends ProcessId {
  marker: string;
  /** What `forksSoFar` was just before it started. */
  forks?: number;
}

/** The value of a marker, until a descendant detaches on purpose. */
export const ATTACHED = "1";

const GRACE_MS = 3000;
/** So few new processes that their ids cannot have gone all the way round. */
const FEW = 200;
/** Linux's flag on a process that is being taken apart. It runs no more code, though it is not yet a zombie. */
const EXITING = 0x4;
let boot: string | undefined;

export const identify = (pid: number): ProcessId => ({ pid, started: startOf(pid) ?? "" });

export const isAlive = ({ pid, started }: ProcessId): boolean => startOf(pid) === started;

/** A token for when the process started; undefined once it is gone. */
function startOf(pid: number): string | undefined {
  if (process.platform === "linux") {
    const stat = statOf(pid);
    boot ??= readProc("sys/kernel/random/boot_id").slice(0, 8);
    return stat && `${boot}${stat.started}`;
  }
  if (!send(pid, 0)) return undefined;
  if (process.platform === "win32") return "";
  const ps = spawnSync("ps", ["-o", "lstart=", "-p", String(pid)], {
    encoding: "utf8",
    env: { PATH: process.env.PATH, LC_ALL: "C", TZ: "UTC" },
  });
  return ps.stdout.replace(/\W/g, "") || undefined;
}

function statOf(pid: number): { group: number; started: string } | undefined {
  const stat = readProc(`${pid}/stat`);
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  const over = !stat || fields[0] === "Z" || (Number(fields[6]) & EXITING) !== 0;
  return over ? undefined : { group: Number(fields[2]), started: fields[19] ?? "" };
}

function readProc(file: string): string {
  try {
    return fs.readFileSync(`/proc/${file}`, "utf8");
  } catch {
    return ""; // It ended meanwhile, or it is another user's.
  }
}

/** Sends a signal and says whether the target exists. A negative id is a process group. */
export function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** What is left of a tree. On Linux the marker also finds descendants that left the group. */
function survivors(tree: ProcessTree, mark: string): number[] {
  if (process.platform !== "linux") {
    const idReused = ![undefined, tree.started].includes(startOf(tree.pid));
    return !idReused && send(-tree.pid, 0) ? [-tree.pid] : [];
  }
  if (isAllOver(tree)) return [];
  const leaderAlive = isAlive(tree);
  return listFolder("/proc")
    .map(Number)
    .filter((pid) => pid > 0 && pid !== process.pid)
    .filter(
      (pid) =>
        readProc(`${pid}/environ`).includes(`${tree.marker}=${mark}`) ||
        (leaderAlive && statOf(pid)?.group === tree.pid),
    );
}

/** How many processes and threads Linux has started since it booted. */
export const forksSoFar = (): number => Number(/^processes (\d+)/m.exec(readProc("stat"))?.[1]);

const latestId = (): number => Number(readProc("loadavg").split(" ")[4]);

/** Ids rise until they start over. While they have not, a few looks show that nothing newer than the tree is left. */
function isAllOver({ pid, forks = Number.NaN }: ProcessTree): boolean {
  const latest = latestId();
  if (!(latest >= pid && latest - pid < FEW && forksSoFar() - forks < FEW)) return false;
  for (let id = pid; id <= latest; id++) if (fs.existsSync(`/proc/${id}`)) return false;
  return latestId() === latest; // A daemon forks and exits, and may have done both meanwhile.
}

/** Asks a tree to end, and kills what is still there after a short grace. */
export const endTree = (tree: ProcessTree, first: NodeJS.Signals = "SIGTERM") => endMarked(tree, "", first);

/** Ends what a finished child left running, except what was started with `detachedEnv`. */
export const endStrays = (tree: ProcessTree) => endMarked(tree, ATTACHED, "SIGTERM");

/** For a process that is meant to outlive whatever started it. Stopping that starter still ends it. */
export const detachedEnv = (): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(process.env).map(([name, value]) => [name, name.startsWith("PAWL_TREE_") ? "detached" : value]),
  );

/** `mark` is how the marker's value must begin. */
async function endMarked(tree: ProcessTree, mark: string, first: NodeJS.Signals): Promise<void> {
  if (process.platform === "win32") {
    if (isAlive(tree)) spawnSync("taskkill", ["/pid", String(tree.pid), "/t", "/f"]);
    return;
  }
  // One with no marker is found only while its leader lives, so whatever was found once is followed by its id.
  const found = new Map<number, ProcessId>();
  const remaining = () => {
    const marked = survivors(tree, mark);
    for (const pid of marked) if (pid > 0 && !found.has(pid)) found.set(pid, identify(pid));
    return new Set([...marked, ...[...found.values()].filter(isAlive).map(({ pid }) => pid)]);
  };
  for (const signal of [first, "SIGKILL"] as const) {
    const left = remaining();
    if (left.size === 0) return;
    for (const pid of left) send(pid, signal);
    for (const deadline = Date.now() + GRACE_MS; Date.now() < deadline; await sleep(20)) {
      if (remaining().size === 0) return;
    }
  }
}
