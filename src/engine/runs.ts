import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { badInput, Exit, type ExitCode } from "../platform/errors.ts";
import { ifPresent, listFolder } from "../platform/files.ts";
import { holderOf } from "../platform/lock.ts";
import { privateFolder, statePath } from "../platform/state.ts";
import { openLedger, type Spent, spentSoFar } from "./history.ts";
import { createJournal, hasJournal, JOURNAL_VERSION, type RunOptions, type Start } from "./journal.ts";

/** Where a run is kept. */
export interface RunRef {
  id: string;
  root: string;
  folder: string;
}

const STATUS_OF_EXIT = {
  [Exit.passed]: "passed",
  [Exit.refused]: "failed",
  [Exit.badInput]: "error",
  [Exit.couldNotRun]: "error",
  [Exit.limit]: "stopped",
  [Exit.interrupted]: "interrupted",
} as const;

/** A run as `pawl status --json` shows it. */
export interface RunView {
  id: string;
  workflow: string;
  status: "running" | "crashed" | (typeof STATUS_OF_EXIT)[ExitCode];
  /** Null until the run has ended. */
  exitCode: ExitCode | null;
  summary: string;
  next: string | null;
  result: unknown;
  spent: Spent;
  limits: { maxRuns: number; maxCostUsd: number | null; maxDurationMs: number; timeoutMs: number };
  startedAt: string;
  updatedAt: string;
  folder: string;
}

export const runRef = (root: string, id: string): RunRef => ({ id, root, folder: statePath(root, "runs", id) });

export const lockOf = (ref: RunRef): string => path.join(ref.folder, "lock");
export const logOf = (ref: RunRef): string => path.join(ref.folder, "log.txt");
/** Written once the run's process has been killed and its agents have ended. */
export const killStampOf = (ref: RunRef): string => path.join(ref.folder, "killed");

/** When the run was killed, if that is known and was after it last wrote `file`. */
export function killedSince(ref: RunRef, file: string): number | undefined {
  const killedAt = ifPresent(() => fs.statSync(killStampOf(ref)).mtimeMs);
  return killedAt && killedAt >= fs.statSync(file).mtimeMs ? killedAt : undefined;
}

export function createRun(root: string, start: Pick<Start, "workflow" | "cwd" | "options" | "input">): RunRef {
  const now = new Date();
  // Ids sort by time: date, time of day, then milliseconds and a random tail.
  const stamp = now.toISOString().replace(/[-:Z]/g, "").replace(/[T.]/g, "-");
  const ref = runRef(root, `${stamp}${randomBytes(2).toString("hex").slice(1)}`);
  createJournal(privateFolder(ref.folder), { type: "start", version: JOURNAL_VERSION, at: now.getTime(), ...start });
  return ref;
}

/** This project's runs, the latest first. */
export const listRuns = (root: string): RunRef[] =>
  listFolder(statePath(root, "runs"))
    .sort()
    .reverse()
    .map((id) => runRef(root, id))
    .filter((ref) => hasJournal(ref.folder));

/** The run with this id, or with this start or end of one. With no id, the latest. */
export function findRun(root: string, id?: string): RunRef {
  const runs = listRuns(root);
  const matches = id ? runs.filter((ref) => ref.id.startsWith(id) || ref.id.endsWith(id)) : runs.slice(0, 1);
  const [match] = matches;
  if (match && matches.length === 1) return match;
  if (!id) throw badInput(`There are no runs in ${root}.`, "Start one, for example with `pawl loop`.");
  throw badInput(`${matches.length ? "Several runs match" : "No run matches"} "${id}".`, "`pawl runs` lists them.");
}

const limitsOf = ({ maxRuns, maxCost, maxDuration, timeout }: RunOptions): RunView["limits"] => ({
  maxRuns,
  maxCostUsd: maxCost ?? null,
  maxDurationMs: maxDuration,
  timeoutMs: timeout,
});

export function viewRun(ref: RunRef): RunView {
  // The lock is read first: a run that ends between the two reads then shows its ending, never a crash.
  const held = holderOf(lockOf(ref)) !== undefined;
  const { history } = openLedger(ref.folder);
  const { start, end } = history;
  const calling = [...history.lastCall.values()].filter(({ call }) => history.unsettled.has(call));
  const working = calling.length ? `Working on ${calling.map(({ step }) => step).join(", ")}.` : "Working.";
  const unended = held
    ? ({ status: "running", summary: working, next: "Follow it with `pawl wait` or `pawl logs --follow`." } as const)
    : ({
        status: "crashed",
        summary: "The run was killed before it ended.",
        next: "Go on with `pawl resume`.",
      } as const);
  return {
    id: ref.id,
    workflow: start.workflow,
    ...(end ? { status: STATUS_OF_EXIT[end.exit], summary: end.summary, next: end.next ?? null } : unended),
    exitCode: end?.exit ?? null,
    result: end?.result ?? null,
    spent: held && !end ? spentSoFar(history) : history.spent,
    limits: limitsOf(history.options),
    startedAt: new Date(start.at).toISOString(),
    updatedAt: new Date(history.updatedAt).toISOString(),
    folder: ref.folder,
  };
}

/** A run that reached a verdict, and whose workflow did not leave it open. Any other can be resumed. */
export const isFinal = ({ status, folder }: RunView): boolean =>
  (status === "passed" || status === "failed") && !openLedger(folder).history.end?.resumable;
