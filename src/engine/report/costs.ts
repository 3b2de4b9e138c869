import { dollars } from "../../platform/words.ts";
import { type Html, html, label, percent } from "./html.ts";
import { type CallRecord, costOf, groupBy, type PlacedStep } from "./steps.ts";

export function costs(steps: PlacedStep[]): Html | undefined {
  const calls = steps.flatMap(({ calls, stage }) => calls.map((call) => ({ ...call, stage })));
  if (calls.length === 0) return undefined;
  const [stages, models] = [groupBy(calls, ({ stage }) => stage), groupBy(calls, ({ model }) => model)];
  const unknown = calls.filter(({ usage }) => !usage).length;
  return html`<div class="pair">${breakdown("Stage", stages)}${breakdown("Model", models)}</div>
${unknown > 0 && html`<p class="quiet">Calls under way or cut off, whose cost is not included: ${unknown}.</p>`}`;
}

const tokensOf = (calls: CallRecord[]) =>
  calls.reduce((sum, { usage }) => sum + (usage ? usage.inputTokens + usage.cachedTokens + usage.outputTokens : 0), 0);

function breakdown(heading: string, groups: Map<string, CallRecord[]>): Html {
  const rows = [...groups].map(([name, calls]) => ({ name, calls, cost: costOf(calls) }));
  rows.sort((a, b) => (b.cost ?? 0) - (a.cost ?? 0));
  const dearest = rows[0]?.cost || 1;
  return html`<div class="card"><table><tr><th>${heading}<th><th>Calls<th>Tokens<th>Cost</tr>${rows.map(
    ({ name, calls, cost }) =>
      html`<tr><td>${label(name, 40)}<td class="share"><div class="meter"><i style="width:${percent((cost ?? 0) / dearest)}"></i></div><td>${calls.length}<td>${tokensOf(calls).toLocaleString("en-US")}<td>${cost === null ? "unpriced" : dollars(cost)}</tr>`,
  )}</table></div>`;
}
