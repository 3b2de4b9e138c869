// When to send the agent back to its plan. Pure: the clock, the plan and the checks are the caller's.

/** Below Claude Code's limit of eight forced turns in a row with no tool call, so that Pawl is the one to give up. */
export const MOST_STALLED = 5;
export const COOLDOWN_MS = 2000;

export interface Tally {
  continuations: number;
  /** Continuations since the last progress. */
  stalled: number;
  /** Every task that has been done and every check that has passed. Each is progress only the first time. */
  reached: string[];
  lastAt: number;
}

/** How the work stands at one stop. */
export interface Standing {
  reached: string[];
  /** What the agent can still work on. */
  open: string[];
  blocked: string[];
  failing: string[];
}

export type Move =
  { kind: "continue"; tally: Tally } | { kind: "finished" | "blocked" } | { kind: "gave-up"; why: "stalled" | "cap" };

export const FRESH: Tally = { continuations: 0, stalled: 0, reached: [], lastAt: 0 };

export function nextMove(tally: Tally, standing: Standing, cap: number, now: number): Move {
  if (standing.open.length === 0) {
    // Checks may well fail for want of the blocked task, so they are no reason to go on.
    if (standing.blocked.length > 0) return { kind: "blocked" };
    if (standing.failing.length === 0) return { kind: "finished" };
  }
  const reached = [...new Set([...tally.reached, ...standing.reached])];
  const stalled = reached.length > tally.reached.length ? 0 : tally.stalled;
  if (stalled >= MOST_STALLED) return { kind: "gave-up", why: "stalled" };
  if (tally.continuations >= cap) return { kind: "gave-up", why: "cap" };
  const continuations = tally.continuations + 1;
  return { kind: "continue", tally: { continuations, stalled: stalled + 1, reached, lastAt: now } };
}

/** Bounded on both sides, because the clock may have been set back. */
export const cooldownLeft = ({ lastAt }: Tally, now: number): number =>
  Math.min(COOLDOWN_MS, Math.max(0, lastAt + COOLDOWN_MS - now));
