import { z } from "zod";
import type { Usage } from "../../backends/contract.ts";
import { nameOf } from "../budget.ts";
import type { Entry } from "../journal.ts";
import type { BoardItem } from "./item.ts";

export interface Span {
  from: number;
  to: number;
}

export interface CallRecord extends Span {
  model: string;
  /** Absent while the call is under way, and for one that a crash cut off. */
  usage?: Usage;
}

export interface StepRecord extends Span {
  name: string;
  state: "finished" | "running" | "unfinished";
  calls: CallRecord[];
  value?: unknown;
}

export interface PlacedStep extends StepRecord {
  stage: string;
  /** The id of the item that it belongs to, if any. */
  item?: string;
}

/** The steps in the order they began. A step with no agent call is on record only once it has finished. */
export function stepsOf(entries: Entry[], live: boolean): StepRecord[] {
  const steps = new Map<string, StepRecord>();
  const open = new Map<number, { step: StepRecord; call: CallRecord }>();
  const stepNamed = (name: string, from: number) => {
    const step = steps.get(name) ?? { name, from, to: from, state: "unfinished", calls: [] };
    steps.set(name, step);
    return step;
  };
  let session = 0;
  for (const entry of entries) {
    const { at } = entry;
    if (entry.type === "session") session = at;
    if (entry.type === "step") {
      Object.assign(stepNamed(entry.name, entry.startedAt), { to: at, state: "finished", value: entry.value });
    } else if (entry.type === "call") {
      const [step, call] = [stepNamed(entry.step, at), { from: at, to: at, model: nameOf(entry) }];
      step.calls.push(call);
      open.set(entry.call, { step, call });
    } else if (entry.type === "spend") {
      const { step, call } = open.get(entry.call) ?? {};
      open.delete(entry.call);
      if (!step || !call) continue;
      // A reply recovered by a later session did not take until then.
      if (call.from >= session) call.to = at;
      step.to = call.to;
      call.usage = entry.usage;
      call.model = entry.model ?? call.model;
    }
  }
  for (const { step, call } of open.values()) {
    if (!live || call.from < session || step.state === "finished") continue;
    step.state = "running";
    step.to = call.to = Date.now();
  }
  return [...steps.values()].sort((a, b) => a.from - b.from);
}

/** Gives each step its item and stage, by the convention that `BoardItem` describes. */
export function placeSteps(steps: StepRecord[], items: BoardItem[]): PlacedStep[] {
  const owners = new Map(items.flatMap(({ id, steps = [id] }) => steps.map((start) => [start, id] as const)));
  return steps.map((step) => {
    const parts = step.name.split(":");
    const firstWord = /\p{L}+(?:-\p{L}+)*/u.exec(step.name)?.[0] ?? "work";
    for (let length = parts.length; length > 0; length--) {
      const start = parts.slice(0, length).join(":");
      const item = owners.get(start);
      if (item === undefined) continue;
      const named = parts.slice(length).find((part) => !/^\d*$/.test(part));
      return { ...step, item, stage: named ?? (start === item && !item.includes(":") ? "work" : firstWord) };
    }
    return { ...step, stage: firstWord };
  });
}

const Setback = z.object({ reason: z.string() });

/** Whether a step recorded a failed check, an eviction or an unusable answer. An agent's own words do not count. */
export const isSetback = ({ value, calls }: StepRecord): boolean =>
  calls.length === 0 ? Setback.safeParse(value).success : problemOf(value) !== undefined;

const Problem = z.object({ kind: z.enum(["bad-answer", "could-not-run"]), problem: z.string() });

export const problemOf = (value: unknown): string | undefined => Problem.safeParse(value).data?.problem;

/** When a step was at work. The time between two calls, as across a crash, is left out. */
export const spansOf = (step: StepRecord): Span[] => (step.calls.length > 0 ? step.calls : [step]);

/** The time that the spans cover, with overlaps counted once. */
export function coveredMs(spans: Span[]): number {
  let [total, reached] = [0, 0];
  for (const { from, to } of [...spans].sort((a, b) => a.from - b.from)) {
    total += Math.max(0, to - Math.max(from, reached));
    reached = Math.max(reached, to);
  }
  return total;
}

/** Null where a call has no known price, so that unknown is never shown as free. */
export const costOf = (calls: CallRecord[]): number | null =>
  calls.some(({ usage }) => usage && usage.costUsd === undefined && usage.inputTokens + usage.outputTokens > 0)
    ? null
    : calls.reduce((sum, { usage }) => sum + (usage?.costUsd ?? 0), 0);

export function groupBy<T, Key>(things: T[], keyOf: (thing: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const thing of things) {
    const key = keyOf(thing);
    if (!groups.get(key)?.push(thing)) groups.set(key, [thing]);
  }
  return groups;
}
