import type { Setback } from "../../engine/checks.ts";
import type { History } from "../../engine/history.ts";
import type { BoardItem } from "../../engine/report/item.ts";
import type { PipelineInput } from "./input.ts";
import { labelOf } from "./steps.ts";

/** Each step for each feature. The first that has not passed is the one that a failure is about. */
export function board({ steps, features }: PipelineInput, history: History): BoardItem[] {
  const failure = (history.end?.result as { failed?: Setback | null } | undefined)?.failed;
  const items = (features.length > 0 ? features : [undefined]).flatMap((feature, round) =>
    steps.map((step, at): BoardItem => {
      const id = `${round + 1}.${at + 1} ${labelOf(step)}`;
      const title = feature ?? step.prompt ?? step.run ?? step.commit ?? "clean up the change";
      return { id, title, state: history.steps.has(id) ? "done" : "waiting" };
    }),
  );
  const current = items.find(({ state }) => state === "waiting");
  return items.map((item) => (failure && item === current ? { ...item, state: "failed", note: failure.reason } : item));
}
