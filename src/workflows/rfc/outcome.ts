import type { Ending } from "../../engine/workflow.ts";
import { Exit } from "../../platform/errors.ts";
import { oneLine, plural, some } from "../../platform/words.ts";
import type { RfcInput } from "./input.ts";
import type { Blocked } from "./schedule.ts";

/** `reasons` says why each pass that did not land was turned back. */
export type Worked =
  { kind: "landed"; commit: string; reasons: string[] } | { kind: "failed"; branch: string | null; reasons: string[] };

export type UnitEnd = Worked | Blocked;

export const endStep = (id: string): string => `${id}:end`;
export const turnedBackStep = (id: string, pass: number): string => `${id}:${pass}:turned-back`;

export function noteOf(end: UnitEnd): string {
  if (end.kind === "blocked") return `waits for ${some(end.by)}`;
  if (end.kind === "landed") return `${end.commit.slice(0, 7)}, pass ${end.reasons.length + 1}`;
  return `${oneLine(end.reasons.at(-1) ?? "")}${end.branch ? `; kept on ${end.branch}` : ""}`;
}

export function endingOf({ units, base }: RfcInput, ends: Map<string, UnitEnd>): Ending {
  const rows = units.flatMap(({ id }) => {
    const end = ends.get(id);
    return end ? [{ id, end }] : [];
  });
  const landed = rows.filter(({ end }) => end.kind === "landed").length;
  const report = {
    summary: [
      `${landed} of ${plural(units.length, "unit")} landed on ${base}.`,
      ...rows.map(({ id, end }) => `  ${end.kind.padEnd(7)} ${id}: ${noteOf(end)}`),
    ].join("\n"),
    result: { base, units: rows.map(({ id, end: { kind, ...rest } }) => ({ id, status: kind, ...rest })) },
  };
  if (landed === units.length) return { ...report, exit: Exit.passed };
  const next = "`pawl report` shows each pass. Finish a kept branch by hand, or run the plan again for the rest.";
  return { ...report, exit: Exit.refused, next };
}
