import fs from "node:fs";
import { couldNotRun, Exit, PawlError } from "../platform/errors.ts";
import { createLauncher } from "../platform/launcher.ts";
import { acquireLock, type Holder, holderOf } from "../platform/lock.ts";
import { OWNER_ONLY, statePath } from "../platform/state.ts";
import { startWatchdog } from "../platform/watchdog.ts";
import { requireInstalled } from "./agent.ts";
import { describeLimits, outOfTime, requireKnownCost } from "./budget.ts";
import { endOrphans, trackChildren } from "./children.ts";
import { openLedger } from "./history.ts";
import type { RunOptions } from "./journal.ts";
import { createSteps, type Run, type Tone } from "./run.ts";
import { killStampOf, lockOf, logOf, type RunRef } from "./runs.ts";
import { endingOf, type Workflow } from "./workflow.ts";

// A session is one process's turn at a run: the first, or a resume. The two are the same thing.

export interface SessionHost {
  /** Aborted when the user interrupts or cancels. */
  signal: AbortSignal;
  onNews(text: string, tone: Tone): void;
  /** Gets the words of each `PlainText` job as they come: uncleaned, and also from a call that then fails. */
  onText?(text: string): void;
}

export const interrupted = () => new PawlError(Exit.interrupted, "Interrupted.", "Go on with `pawl resume`.");

const workTreeLock = (root: string) => statePath(root, "work-tree.lock");

const busy = ({ label, pid }: Holder) =>
  couldNotRun(
    `Run ${label} is working in this project (process ${pid}).`,
    `Wait for it with \`pawl wait ${label}\`, or end it with \`pawl cancel ${label}\`.`,
  );

export function requireIdle(root: string): void {
  const holder = holderOf(workTreeLock(root));
  if (holder) throw busy(holder);
}

/** Refuses, before anything is stored or spent, a run that could not get far. */
export function preflight<Input>(root: string, workflow: Workflow<Input>, input: Input, options: RunOptions): void {
  const agents = workflow.agents(input, options);
  for (const agent of agents) requireKnownCost(options, agent);
  for (const agent of agents) requireInstalled(agent);
  if (workflow.writes) requireIdle(root);
}

async function withLock<T>(folder: string, label: string, work: () => Promise<T>): Promise<T> {
  const lock = await acquireLock(folder, label);
  if ("heldBy" in lock) throw busy(lock.heldBy);
  return work().finally(lock.release);
}

export const withRunLock = <T>(ref: RunRef, work: () => Promise<T>): Promise<T> => withLock(lockOf(ref), ref.id, work);

/** Takes the run as far as it will go. However that ends, the ending is in the journal and no child is left. */
export function runSession(ref: RunRef, workflow: Workflow, options: RunOptions, host: SessionHost): Promise<void> {
  return withRunLock(ref, async () => {
    const ledger = openLedger(ref.folder);
    const { start, spent, sessions } = ledger.history;
    ledger.record({ type: "session", options });

    const stop = new AbortController();
    const interrupt = () => stop.abort(interrupted());
    host.signal.addEventListener("abort", interrupt);
    if (host.signal.aborted) interrupt();
    const timeUp = () => stop.abort(outOfTime(options));
    const deadline = setTimeout(timeUp, options.maxDuration - spent.durationMs);
    if (spent.durationMs >= options.maxDuration) timeUp();

    const { step, settled } = createSteps(ledger, stop.signal);
    const warned = new Set<string>();
    const say: Run["say"] = (text, tone = "plain") => {
      if (warned.has(text)) return;
      if (tone === "warning") warned.add(text);
      if (tone !== "activity") appendLog(ref, tone === "warning" ? `warning: ${text}` : text);
      host.onNews(text, tone);
    };
    const watchdog = startWatchdog(killStampOf(ref));
    const track = trackChildren(ref.root, watchdog);
    const launcher = createLauncher({ track });
    const run = {
      ...ref,
      cwd: start.cwd,
      options,
      ledger,
      step,
      say,
      onText: host.onText,
      signal: stop.signal,
      track,
      launcher,
    };

    const work = async () => {
      const input = workflow.input.parse(start.input);
      say(`${sessions ? "Resuming" : "Starting"} ${workflow.name} run ${ref.id}`);
      for (const line of [...workflow.describe(input), `Limits: ${describeLimits(options)}`]) say(line);
      if (await endOrphans(ref.root)) say("ended what a killed run had left running", "warning");
      return workflow.run(run, input).finally(() => {
        interrupt();
        return settled();
      });
    };
    const ending = await (workflow.writes ? withLock(workTreeLock(ref.root), ref.id, work) : work()).catch(endingOf);
    clearTimeout(deadline);
    await Promise.all([launcher.close(), watchdog.dismiss()]);
    ledger.record({ type: "end", ...ending });
    appendLog(ref, ending.summary);
  });
}

function appendLog(ref: RunRef, text: string): void {
  fs.appendFileSync(logOf(ref), `${new Date().toISOString().slice(0, 19)}Z ${text}\n`, { mode: OWNER_ONLY });
}
