import { dispatch, type Outcome } from "../../hooks/dispatch.ts";
import type { HookEvent } from "../../hooks/event.ts";
import { messageOf } from "../../platform/errors.ts";
import { type Host, tellUser } from "./host.ts";

/** Runs the hooks on each event, until one blocks. It never throws, because to OpenCode that is a block. */
export async function judge(host: Host, events: () => HookEvent[]): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  try {
    for (const event of events()) {
      outcomes.push(await dispatch(event));
      if (outcomes.at(-1)?.block) break;
    }
  } catch (error) {
    const text = `[pawl] No hook has judged this call: ${messageOf(error)}.`;
    outcomes.push({ context: text, notice: text });
  }
  for (const { notice } of outcomes) if (notice) tellUser(host, notice);
  const context = outcomes.flatMap((outcome) => outcome.context ?? []).join("\n\n") || undefined;
  return { block: outcomes.at(-1)?.block, rewrite: outcomes.at(-1)?.rewrite, context };
}
