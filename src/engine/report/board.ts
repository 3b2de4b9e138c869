import { formatDuration } from "../../platform/duration.ts";
import { dollars, oneLine } from "../../platform/words.ts";
import { redactText } from "../../secrets/scan.ts";
import { describeCost } from "../budget.ts";
import { openLedger } from "../history.ts";
import { readJournal } from "../journal.ts";
import { type RunRef, type RunView, viewRun } from "../runs.ts";
import type { Workflow } from "../workflow.ts";
import type { BoardItem, ItemState } from "./item.ts";
import {
  costOf,
  coveredMs,
  groupBy,
  type PlacedStep,
  placeSteps,
  problemOf,
  type StepRecord,
  spansOf,
  stepsOf,
} from "./steps.ts";

/** `stopped` is an item that was begun by a run which is no longer working. */
export type RowState = ItemState | "stopped";

/** Each state has a mark, so that none is told by colour alone. The most pressing come first. */
export const MARKS = { running: "▶", failed: "✗", stopped: "■", blocked: "⊘", waiting: "○", done: "✓" } as const;
const STATES = Object.keys(MARKS) as RowState[];

/** An entry of `board` in `pawl status --json`. */
export interface Row {
  id: string;
  title: string;
  state: RowState;
  stage: string | null;
  deps: string[];
  note: string | null;
  durationMs: number;
  costUsd: number | null;
}

export interface Overview {
  view: RunView;
  board: Row[];
  steps: PlacedStep[];
  gauges: Gauge[];
}

/** All that can be seen of a run, from its journal. It changes nothing, so the run may be working. */
export function overviewOf(ref: RunRef, workflows: Workflow[]): Overview {
  const view = viewRun(ref);
  const live = view.status === "running";
  const { history } = openLedger(ref.folder);
  const records = stepsOf(readJournal(ref.folder).entries, live);
  const workflow = workflows.find(({ name }) => name === view.workflow);
  const input = workflow?.input.safeParse(history.start.input);
  const items = (input?.success && workflow?.board?.(input.data, history, ref.folder)) || itemsFromSteps(records);
  const steps = placeSteps(records, items);
  const owned = groupBy(steps, ({ item }) => item);
  const gauges = gaugesOf(view, !history.options.runUnit);
  return { view, steps, gauges, board: items.map((item) => rowOf(item, owned.get(item.id) ?? [], live)) };
}

/** For a workflow with no board of its own: each step that called an agent. */
const itemsFromSteps = (steps: StepRecord[]): BoardItem[] =>
  steps
    .filter(({ calls }) => calls.length > 0)
    .map(({ name, state, value, calls }) => {
      const note = problemOf(value);
      const ended = note === undefined ? "done" : "failed";
      return { id: name, title: calls.at(-1)?.model ?? "", state: state === "finished" ? ended : "waiting", note };
    });

function rowOf(item: BoardItem, steps: PlacedStep[], live: boolean): Row {
  const begun = item.state === "running" || (item.state === "waiting" && steps.length > 0);
  const running = steps.filter(({ state }) => state === "running");
  const current = new Set((running.length > 0 ? running : steps.slice(-1)).map(({ stage }) => stage));
  const unended = live ? "running" : "stopped";
  return {
    id: item.id,
    title: oneLine(redactText(item.title)),
    state: begun ? unended : item.state,
    stage: item.stage ?? ((begun && [...current].join(", ")) || null),
    deps: item.deps ?? [],
    note: item.note ? oneLine(redactText(item.note), 500) : null,
    durationMs: coveredMs(steps.flatMap(spansOf)),
    costUsd: costOf(steps.flatMap(({ calls }) => calls)),
  };
}

export const countStates = (board: Row[]): [RowState, number][] =>
  STATES.map((state): [RowState, number] => [state, board.filter((row) => row.state === state).length]).filter(
    ([, count]) => count > 0,
  );

/** At most `most` rows, still in the board's order. Those that need attention are kept first. */
export function mostPressing(board: Row[], most: number): Row[] {
  const kept = new Set([...board].sort((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state)).slice(0, most));
  return board.filter((row) => kept.has(row));
}

export const costInWords = (cost: number | null): string => (cost === null ? "unpriced" : cost ? dollars(cost) : "");
export const timeInWords = (ms: number): string => (ms > 0 ? formatDuration(ms) : "");

export interface Gauge {
  label: string;
  used: string;
  /** Absent where there is no limit. */
  limit?: { text: string; share: number };
}

/** What a run has spent, against each of its limits. */
function gaugesOf({ spent, limits }: RunView, countsCalls: boolean): Gauge[] {
  const against = (used: number, most: number | null, spell: (amount: number) => string) =>
    most ? { text: spell(most), share: Math.min(1, used / most) } : undefined;
  const { runs, costUsd, durationMs } = spent;
  return [
    { label: "Agent runs", used: String(runs), limit: against(runs, countsCalls ? limits.maxRuns : null, String) },
    { label: "Cost", used: describeCost(spent), limit: against(costUsd, limits.maxCostUsd, dollars) },
    {
      label: "Time",
      used: formatDuration(durationMs),
      limit: against(durationMs, limits.maxDurationMs, formatDuration),
    },
  ];
}
