import type { Setback } from "../../engine/checks.ts";
import { layersOf } from "../../engine/graph.ts";
import type { History } from "../../engine/history.ts";
import type { BoardItem } from "../../engine/report/item.ts";
import type { RfcInput } from "./input.ts";
import { endStep, noteOf, turnedBackStep, type UnitEnd, type Worked } from "./outcome.ts";
import { blockersOf } from "./schedule.ts";
import { PASSES } from "./tiers.ts";

const STATES = { landed: "done", failed: "failed", blocked: "blocked" } as const;

export function boardOf({ units }: RfcInput, { steps }: History): BoardItem[] {
  const ends = new Map<string, UnitEnd>();
  for (const unit of layersOf(units).flat()) {
    const by = blockersOf(unit, ends);
    const end =
      by.length > 0 ? ({ kind: "blocked", by } as const) : (steps.get(endStep(unit.id)) as Worked | undefined);
    if (end) ends.set(unit.id, end);
  }
  return units.map(({ id, name: title, deps }) => {
    const end = ends.get(id);
    if (end) return { id, title, deps, state: STATES[end.kind], stage: end.kind, note: noteOf(end) };
    const setbacks = Array.from(
      { length: PASSES },
      (_, nth) => steps.get(turnedBackStep(id, nth + 1)) as Setback | undefined,
    );
    return { id, title, deps, state: "waiting", note: setbacks.filter(Boolean).at(-1)?.reason };
  });
}
