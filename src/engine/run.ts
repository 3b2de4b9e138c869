import type { Launcher } from "../platform/launcher.ts";
import type { Supervision } from "../platform/process.ts";
import type { Ledger } from "./history.ts";
import type { RunOptions } from "./journal.ts";

/** `activity` is passing news for a live display. The others are also kept in the run's log. */
export type Tone = "plain" | "good" | "bad" | "warning" | "activity";

/** A workflow's handle on its run. It is also a `Repo`, so git commands given it stop when the run stops. */
export interface Run extends Required<Supervision> {
  id: string;
  /** The project: the work tree, or outside git the folder where the run began. */
  root: string;
  /** Where the run began. Agents and checks start here. */
  cwd: string;
  /** The run's own folder, in Pawl's state. */
  folder: string;
  options: RunOptions;
  ledger: Ledger;
  launcher: Launcher;
  /**
   * Does `work` and records its result, which must be plain JSON data. On a resume a finished step returns that
   * record instead, with any steps inside it skipped. A step that throws is not finished, so a resume repeats it:
   * one with an outside effect must first look whether the effect is already there.
   */
  step<T>(name: string, work: () => T | Promise<T>): Promise<T>;
  say(text: string, tone?: Tone): void;
  /** Set when someone is watching plain-text answers being written. */
  onText?(text: string): void;
}

/** The steps of one session. `settled` waits for those still in flight, as when one of two parallel steps throws. */
export function createSteps({ history, record }: Ledger, signal: AbortSignal) {
  const inFlight = new Set<Promise<unknown>>();
  const taken = new Set<string>();

  async function perform<T>(name: string, work: () => T | Promise<T>): Promise<void> {
    signal.throwIfAborted();
    const startedAt = Date.now();
    const json = JSON.stringify(await work());
    // The caller gets what a resume would get, so the two cannot behave differently.
    record({ type: "step", name, startedAt, value: json && JSON.parse(json) });
  }

  async function step<T>(name: string, work: () => T | Promise<T>): Promise<T> {
    if (taken.has(name)) throw new Error(`Two steps are named "${name}".`);
    taken.add(name);
    if (!history.steps.has(name)) {
      const performing = perform(name, work);
      inFlight.add(performing);
      await performing.finally(() => inFlight.delete(performing));
    }
    return history.steps.get(name) as T;
  }

  return { step, settled: () => Promise.allSettled(inFlight) };
}
