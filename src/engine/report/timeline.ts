import { formatDuration } from "../../platform/duration.ts";
import { MARKS, mostPressing, type Overview } from "./board.ts";
import { type Html, html, label, percent } from "./html.ts";
import { groupBy, isSetback, type PlacedStep, type Span, spansOf } from "./steps.ts";

const MOST_ROWS = 60;
const MOST_BARS = 200;
const HUES = 6;
const TICKS = [0, 0.25, 0.5, 0.75, 1];

type Bar = Span & { step: PlacedStep };

/** A row for each item, with work that overlapped on separate lanes. */
export function timeline({ board, steps }: Overview): Html | undefined {
  if (steps.length === 0) return undefined;
  const owned = groupBy(steps, ({ item }) => item);
  const begun = board.filter(({ id }) => owned.has(id));
  const ids = [...mostPressing(begun, MOST_ROWS).map(({ id }) => id), ...(owned.has(undefined) ? [undefined] : [])];
  const from = steps[0]?.from ?? 0;
  const length = steps.reduce((most, { to }) => Math.max(most, to - from), 1);
  const stages = [...new Set(steps.filter(({ calls }) => calls.length > 0).map(({ stage }) => stage))];
  const hueOf = (stage: string) => `hue-${stages.indexOf(stage) % HUES}`;

  const draw = ({ step, ...span }: Bar) => {
    const share = (span.to - span.from) / length;
    const usual = {
      kind: step.calls.length > 0 ? hueOf(step.stage) : "code",
      text: share > 0.025 && label(step.stage),
    };
    const { kind, text } = isSetback(step)
      ? { kind: "failed", text: `${MARKS.failed} ${(share > 0.05 && usual.text) || ""}` }
      : usual;
    return html`<span class="bar ${kind}" style="left:${percent((span.from - from) / length)};width:${percent(share)}" title="${label(step.name)}, ${formatDuration(span.to - span.from)}">${text}</span>`;
  };
  const rows = ids.map((id) => ({ id, bars: barsOf(owned.get(id) ?? [], length) }));
  const partial = begun.length > MOST_ROWS || rows.some(({ bars }) => bars.length > MOST_BARS);
  return html`<div class="card timeline">${rows.map(
    ({ id, bars }) =>
      bars.length > 0 &&
      html`<div class="track"><b>${id === undefined ? html`<i>the run</i>` : label(id)}</b><div>${lanesOf(bars.slice(0, MOST_BARS)).map((lane) => html`<div class="lane">${lane.map(draw)}</div>`)}</div></div>`,
  )}<div class="track"><b></b><div class="axis">${TICKS.map((share) => html`<span>${share ? formatDuration(share * length) : 0}</span>`)}</div></div>
<p class="legend">${stages.slice(0, 12).map((stage) => html`<span><i class="${hueOf(stage)}"></i>${label(stage, 30)}</span>`)}<span><i class="code"></i>checks and git</span><span>${MARKS.failed} turned back</span></p>
${partial && html`<p class="quiet">Cut to ${MOST_ROWS} of ${begun.length} items and ${MOST_BARS} bars for each. The steps are listed below.</p>`}</div>`;
}

/** Leaves out bookkeeping too brief to see, and steps that only wrap an agent call. */
function barsOf(steps: PlacedStep[], length: number): Bar[] {
  const calls = steps.flatMap((step) => step.calls);
  const wraps = ({ from, to }: Span) => calls.some((call) => from <= call.from && call.to <= to);
  return steps
    .filter(
      (step) => step.calls.length > 0 || ((isSetback(step) || step.to - step.from > length / 200) && !wraps(step)),
    )
    .flatMap((step) => spansOf(step).map(({ from, to }) => ({ from, to, step })))
    .sort((a, b) => a.from - b.from);
}

function lanesOf(bars: Bar[]): Bar[][] {
  const lanes: Bar[][] = [];
  for (const bar of bars) {
    const free = lanes.find((lane) => (lane.at(-1)?.to ?? 0) <= bar.from);
    if (free) free.push(bar);
    else lanes.push([bar]);
  }
  return lanes;
}
