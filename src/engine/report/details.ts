import { costInWords, MARKS, type Overview, type Row, timeInWords } from "./board.ts";
import { badge, bounded, clean, type Html, html, label } from "./html.ts";
import { costOf, coveredMs, groupBy, isSetback, type PlacedStep, spansOf } from "./steps.ts";

/** In characters. The steps share the page's room, within these bounds for each. */
const ROOM = { page: 4_000_000, least: 400, most: 16_000 };

/** Every item with its steps, and what each of those recorded: an answer, a check's output, an eviction. */
export function details({ board, steps }: Overview): Html | undefined {
  if (board.length + steps.length === 0) return undefined;
  const owned = groupBy(steps, ({ item }) => item);
  const room = Math.min(ROOM.most, Math.max(ROOM.least, ROOM.page / steps.length));
  const stepsIn = (id?: string) => owned.get(id)?.map((step) => stepOf(step, room));
  return html`<div class="card list">${board.map((row, position) => itemOf(row, position, stepsIn(row.id)))}
${owned.has(undefined) && html`<details><summary><span class="what"><b>Steps of the run as a whole</b></span></summary><div class="steps">${stepsIn()}</div></details>`}</div>`;
}

function itemOf(row: Row, position: number, steps?: Html[]): Html {
  const { id, title, state, stage, deps, note } = row;
  return html`<details><summary>${badge(state)}<span class="what"><b>${label(id)}</b> ${label(title, 200)}${note && html`<small>${label(note, 500)}</small>`}</span>
<span class="quiet">${stage && label(stage)}</span><span class="figure">${timeInWords(row.durationMs)}</span><span class="figure">${costInWords(row.costUsd)}</span></summary>
<div class="steps" id="item-${position}">${deps.length > 0 && html`<p class="quiet">Depends on ${label(deps.join(", "), 500)}</p>`}${steps ?? html`<p class="quiet">No steps in this run.</p>`}</div></details>`;
}

function stepOf(step: PlacedStep, room: number): Html {
  const { name, state, calls, value } = step;
  const facts = [
    state === "finished" ? "" : state,
    calls.at(-1)?.model,
    calls.length > 1 ? `${calls.length} calls` : "",
    timeInWords(coveredMs(spansOf(step))),
    costInWords(costOf(calls)),
  ];
  const setback = isSetback(step);
  const fields = fieldsOf(value, "");
  const each = Math.max(ROOM.least, room / (fields.length || 1));
  const shown = fields.slice(0, Math.ceil(room / ROOM.least) + 4);
  // The key goes through redaction with its value, because it can be what marks the value as a secret.
  const cleaned = (key: string, text: string) => clean(`${key}: ${text}`).slice(clean(key).length + 2);
  return html`<div class="step ${setback && "failed"}"><h3>${setback && `${MARKS.failed} `}${label(name)} <span class="quiet">${label(facts.filter(Boolean).join(" · "))}</span></h3>
<dl>${shown.map(([key, text]) => html`<dt>${label(key, 60)}<dd>${bounded(cleaned(key, text), each)}`)}</dl>
${shown.length < fields.length && html`<span class="cut">${fields.length - shown.length} more fields cut here; the run's journal has them</span>`}</div>`;
}

/** A recorded value as flat, named texts, so that line breaks show as such rather than as JSON. */
function fieldsOf(value: unknown, key: string): [key: string, text: string][] {
  if (value === null || value === undefined || value === "") return [];
  if (typeof value !== "object") return [[key || "result", String(value)]];
  if (Array.isArray(value) && value.every((entry) => typeof entry !== "object"))
    return fieldsOf(value.join("\n") || "none", key);
  return Object.entries(value).flatMap(([name, inner]) => {
    // These two only wrap an answer, and say nothing about it.
    if (name === "kind" && inner === "answer") return [];
    return fieldsOf(inner, name === "value" ? key : [key, name].filter(Boolean).join("."));
  });
}
