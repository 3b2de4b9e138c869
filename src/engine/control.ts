import { setTimeout as sleep } from "node:timers/promises";
import { holderOf } from "../platform/lock.ts";
import { send } from "../platform/process-tree.ts";
import { endOrphans } from "./children.ts";
import { openLedger } from "./history.ts";
import { lockOf, type RunRef } from "./runs.ts";
import { interrupted, withRunLock } from "./session.ts";
import { endingOf } from "./workflow.ts";

// What one process can do about a run that another is working on.

const POLL_MS = 100;
const CANCEL_GRACE_MS = 15_000;

/** Waits until no process is working on the run, or until the time is up. Says whether the run is at rest. */
export async function waitForRun(
  ref: RunRef,
  timeoutMs = Number.POSITIVE_INFINITY,
  onPoll?: () => void,
): Promise<boolean> {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(POLL_MS)) {
    const resting = !holderOf(lockOf(ref));
    onPoll?.();
    if (resting || Date.now() >= deadline) return resting;
  }
}

/** Ends a run and all that it started, also one that hangs or was killed. It can be resumed afterwards. */
export async function cancelRun(ref: RunRef): Promise<void> {
  for (const signal of ["SIGTERM", "SIGKILL"] as const) {
    const holder = holderOf(lockOf(ref));
    if (holder) send(holder.pid, signal);
    await waitForRun(ref, CANCEL_GRACE_MS);
  }
  await withRunLock(ref, async () => {
    await endOrphans(ref.root);
    const { history, record } = openLedger(ref.folder);
    // Dated at the run's last sign of life, so that the time since a crash is not charged to its budget.
    if (!history.end) record({ type: "end", ...endingOf(interrupted()) }, history.updatedAt);
  });
}
