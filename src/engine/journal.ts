import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { Usage } from "../backends/contract.ts";
import { BackendName } from "../platform/backend-name.ts";
import { couldNotRun, Exit } from "../platform/errors.ts";
import { replaceFile } from "../platform/files.ts";
import { tryJson } from "../platform/json.ts";
import { Effort, ModelFamily, Price } from "../platform/settings.ts";
import { OWNER_ONLY } from "../platform/state.ts";

export const JOURNAL_VERSION = 1;

/** What a run works under. It is recorded, so that a later edit of the settings, an agent's above all, changes nothing. */
export const RunOptions = z.object({
  backend: BackendName,
  model: z.string().optional(),
  effort: Effort.optional(),
  allow: z.array(z.string()),
  yolo: z.boolean(),
  /** More arguments for the run's backend, in calls that write. */
  backendArgs: z.array(z.string()).optional(),
  maxRuns: z.number(),
  /** What `maxRuns` counts, if not agent calls. The workflow then keeps that count. */
  runUnit: z.literal("successful iteration").optional(),
  maxCallsPerHour: z.number().optional(),
  maxCost: z.number().optional(),
  /** The three times are in milliseconds. */
  maxDuration: z.number(),
  timeout: z.number(),
  idleTimeout: z.number(),
  prices: z.record(z.string(), Price),
  modelFamilies: z.array(ModelFamily).default([]),
});
export type RunOptions = z.infer<typeof RunOptions>;

const entry = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), at: z.number(), ...shape });

const Start = entry("start", {
  version: z.literal(JOURNAL_VERSION),
  workflow: z.string(),
  cwd: z.string(),
  options: RunOptions,
  input: z.unknown(),
});
export type Start = z.infer<typeof Start>;

const Call = entry("call", { call: z.number(), step: z.string(), backend: BackendName, model: z.string().optional() });
export type Call = z.infer<typeof Call>;

/** `counted` is false for a call that the provider turned away, which costs what it cost but uses up no run. */
const Spend = entry("spend", { call: z.number(), usage: Usage, counted: z.boolean(), model: z.string().optional() });

const End = entry("end", {
  exit: z.enum(Exit),
  summary: z.string(),
  next: z.string().optional(),
  result: z.unknown().optional(),
  resumable: z.boolean().optional(),
});
export type End = z.infer<typeof End>;

const Entry = z.discriminatedUnion("type", [
  Start,
  /** A process took up the run: the first one, or a resume. */
  entry("session", { options: RunOptions }),
  entry("step", { name: z.string(), startedAt: z.number(), value: z.unknown().optional() }),
  Call,
  Spend,
  End,
]);
export type Entry = z.infer<typeof Entry>;

const fileOf = (folder: string) => path.join(folder, "journal.jsonl");

export const hasJournal = (folder: string): boolean => fs.existsSync(fileOf(folder));

export const createJournal = (folder: string, start: Start): void =>
  replaceFile(fileOf(folder), `${JSON.stringify(start)}\n`, OWNER_ONLY);

/** `length` is where the whole entries end. A crash can tear the last line only, so damage elsewhere is an error. */
export function readJournal(folder: string): { start: Start; entries: Entry[]; length: number } {
  const file = fileOf(folder);
  const bytes = fs.readFileSync(file);
  const entries: Entry[] = [];
  let length = 0;
  for (let end = bytes.indexOf(10); end >= 0; end = bytes.indexOf(10, length)) {
    const json = tryJson(bytes.toString("utf8", length, end));
    if (json === undefined && end === bytes.length - 1) break;
    const parsed = Entry.safeParse(json);
    if (!parsed.success) throw unreadable(file, entries.length + 1, json);
    entries.push(parsed.data);
    length = end + 1;
  }
  const [start] = entries;
  if (start?.type !== "start") throw unreadable(file, 1, undefined);
  return { start, entries, length };
}

function unreadable(file: string, line: number, json: unknown) {
  return z.object({ version: z.number().gt(JOURNAL_VERSION) }).safeParse(json).success
    ? couldNotRun(`${file} was written by a newer Pawl.`, "Upgrade Pawl to open this run.")
    : couldNotRun(`${file}:${line}: the journal is damaged.`, "This run cannot go on. Start a new one.");
}

/** Adds an entry after the first `length` bytes, replacing any torn line, and returns once it is on disk. */
export function appendEntry(folder: string, length: number, added: Entry): number {
  const line = Buffer.from(`${JSON.stringify(added)}\n`);
  const fd = fs.openSync(fileOf(folder), "r+");
  try {
    if (fs.fstatSync(fd).size > length) fs.ftruncateSync(fd, length);
    for (let done = 0; done < line.length; ) done += fs.writeSync(fd, line, done, line.length - done, length + done);
    fs.fdatasyncSync(fd);
  } finally {
    fs.closeSync(fd);
  }
  return length + line.length;
}
