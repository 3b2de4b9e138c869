import type { Ending } from "../../engine/workflow.ts";
import type { ExitCode } from "../../platform/errors.ts";
import { oneLine } from "../../platform/words.ts";
import type { Edit } from "./edit.ts";
import type { Iteration, Relay } from "./state.ts";

const GATES = {
  ci: "CI passed",
  "local-checks": "local checks passed",
  person: "found already merged",
  none: "unverified",
};

export function outcomeOf({ input }: Relay, number: number, made: Edit): Iteration {
  if (made.kind === "failed")
    return { number, status: "failed", summary: made.reason, complete: false, keptOn: made.ref };
  const said = { summary: made.account.summary, complete: made.account.completion_signal.trim() === input.signal };
  if (made.kind === "unchanged") return { number, status: "unchanged", ...said };
  return { number, status: "succeeded", ...said, gate: input.checks.length > 0 ? "local-checks" : "none" };
}

export function lineOf({ number, status, summary, gate, pull, keptOn }: Iteration): string {
  const details = [gate && GATES[gate], pull?.url, keptOn && `kept on ${keptOn}`].filter(Boolean).join(", ");
  return `Iteration ${number} ${status}: ${oneLine(summary, 160)}${details && ` (${details})`}`;
}

export const report = ({ iterations }: Relay, exit: ExitCode, headline: string, next?: string): Ending => ({
  exit,
  summary: [headline, ...iterations.map(lineOf)].join("\n"),
  next,
  result: { iterations },
});
