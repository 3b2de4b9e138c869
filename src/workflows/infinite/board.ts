import type { History } from "../../engine/history.ts";
import type { BoardItem } from "../../engine/report/item.ts";
import type { Series } from "./input.ts";
import { nameAt } from "./naming.ts";
import type { Output } from "./report.ts";

const STAGES = ["make", "check", "desloppify", "publish"];

type Recorded = { kind?: string; reason?: string; problem?: string } | undefined;

/** The outputs that have been begun. Later ones get their numbers only with their wave. */
export function board({ naming, attempts }: Series, { steps, lastCall, end }: History): BoardItem[] {
  const outputs = (end?.result as { outputs?: Output[] } | undefined)?.outputs ?? [];
  const directions = new Map(outputs.map(({ number, direction }) => [number, direction]));
  const tries = new Map<number, number>();
  for (const name of lastCall.keys()) {
    const [stage, number, tried] = name.split(":");
    if (stage === "make") tries.set(Number(number), Number(tried));
  }
  return [...tries].map(([number, tried]) => {
    const [made, checked, , published] = STAGES.map((stage) => steps.get(`${stage}:${number}:${tried}`) as Recorded);
    const taken = published && published.kind !== "published" && published.kind !== "refused";
    const note = taken ? "something else took its name" : (made?.problem ?? checked?.reason ?? published?.reason);
    const unpublished = taken || (note !== undefined && tried === attempts) ? "failed" : "waiting";
    return {
      id: nameAt(naming, number),
      title: directions.get(number) ?? "",
      state: published?.kind === "published" ? "done" : unpublished,
      note,
      steps: STAGES.map((stage) => `${stage}:${number}`),
    };
  });
}
