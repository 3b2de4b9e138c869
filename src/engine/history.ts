import { appendEntry, type Call, type End, type Entry, type RunOptions, readJournal, type Start } from "./journal.ts";

export interface Spent {
  runs: number;
  costUsd: number;
  /** Calls that used tokens at an unknown price, so that `costUsd` is a lower bound. */
  unpricedRuns: number;
  inputTokens: number;
  cachedTokens: number;
  outputTokens: number;
  /** Working time. The time between a stop and a resume does not count. */
  durationMs: number;
}

/** What a journal adds up to. */
export interface History {
  start: Start;
  options: RunOptions;
  sessions: number;
  /** Whether the latest session follows one that ended in order, rather than a crash. */
  afterStop: boolean;
  steps: Map<string, unknown>;
  calls: number;
  /** When each call began. */
  callTimes: number[];
  /** The latest call made for each step. */
  lastCall: Map<string, Call>;
  /** Calls whose cost is not on record: they are running, or a crash cut them off. */
  unsettled: Set<number>;
  spent: Spent;
  updatedAt: number;
  end?: End;
}

function apply(history: History, entry: Entry): void {
  const { spent } = history;
  const working = history.sessions > 0 && !history.end && entry.type !== "session";
  if (working) spent.durationMs += Math.max(0, entry.at - history.updatedAt);
  history.updatedAt = entry.at;
  switch (entry.type) {
    case "session":
      history.sessions++;
      history.options = entry.options;
      history.afterStop = history.end !== undefined;
      history.end = undefined;
      break;
    case "step":
      history.steps.set(entry.name, entry.value);
      break;
    case "call":
      history.calls = entry.call;
      history.callTimes.push(entry.at);
      history.lastCall.set(entry.step, entry);
      history.unsettled.add(entry.call);
      spent.runs++;
      break;
    case "spend": {
      const { inputTokens, cachedTokens, outputTokens, costUsd } = entry.usage;
      history.unsettled.delete(entry.call);
      if (!entry.counted) spent.runs--;
      if (costUsd === undefined && inputTokens + cachedTokens + outputTokens > 0) spent.unpricedRuns++;
      spent.costUsd += costUsd ?? 0;
      spent.inputTokens += inputTokens;
      spent.cachedTokens += cachedTokens;
      spent.outputTokens += outputTokens;
      break;
    }
    case "end":
      history.end = entry;
  }
}

type Untimed<E> = E extends Entry ? Omit<E, "at"> : never;

export interface Ledger {
  history: History;
  /** Only for the holder of the run's lock. */
  record(entry: Untimed<Entry>, at?: number): void;
}

export function openLedger(folder: string): Ledger {
  let { start, entries, length } = readJournal(folder);
  const history: History = {
    start,
    options: start.options,
    sessions: 0,
    afterStop: false,
    steps: new Map(),
    calls: 0,
    callTimes: [],
    lastCall: new Map(),
    unsettled: new Set(),
    spent: nothingSpent(),
    updatedAt: start.at,
  };
  for (const entry of entries) apply(history, entry);
  return {
    history,
    record(untimed, at = Date.now()) {
      const entry = { ...untimed, at };
      length = appendEntry(folder, length, entry);
      apply(history, entry);
    },
  };
}

/** The totals of a run that is working at this moment. */
export const spentSoFar = ({ spent, updatedAt }: History): Spent => ({
  ...spent,
  durationMs: spent.durationMs + Math.max(0, Date.now() - updatedAt),
});

export const nothingSpent = (): Spent => ({
  runs: 0,
  costUsd: 0,
  unpricedRuns: 0,
  inputTokens: 0,
  cachedTokens: 0,
  outputTokens: 0,
  durationMs: 0,
});
