import type { RunView } from "../runs.ts";
import { countStates, type Gauge, type Overview, type RowState } from "./board.ts";
import { costs } from "./costs.ts";
import { details } from "./details.ts";
import { graph } from "./graph.ts";
import { badge, bounded, clean, type Html, html, label, percent } from "./html.ts";
import { STYLE } from "./style.ts";
import { timeline } from "./timeline.ts";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
const GENERATOR = html`<meta name="generator" content="pawl report">`;
const SUMMARY_ROOM = 8000;

const LOOK_OF_STATUS: Record<RunView["status"], RowState> = {
  passed: "done",
  running: "running",
  failed: "failed",
  error: "failed",
  crashed: "failed",
  stopped: "stopped",
  interrupted: "stopped",
};

/** A run as one HTML page that needs no script, file or network. */
export function reportPage(overview: Overview): string {
  const { view, board, steps } = overview;
  const sections = {
    Dependencies: graph(board),
    Timeline: timeline(overview),
    Cost: costs(steps),
    Steps: details(overview),
  };
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
${GENERATOR}<meta name="viewport" content="width=device-width, initial-scale=1">
<title>pawl ${label(view.workflow)}: ${view.status}</title><style>${STYLE}</style></head>
<body><main>${outcome(overview)}
${Object.entries(sections).map(([heading, body]) => body && html`<section><h2>${heading}</h2>${body}</section>`)}
<footer>Run ${view.id}, last active ${moment(view.updatedAt)}. Text that looks like a secret is redacted.</footer>
</main></body></html>
`.markup;
}

export const isReportPage = (text: string): boolean => text.slice(0, 500).includes(GENERATOR.markup);

const moment = (iso: string) => `${iso.slice(0, 16).replace("T", " ")} UTC`;

function outcome({ view, board, gauges }: Overview): Html {
  const [headline = "", ...lines] = clean(view.summary).split("\n");
  const rest = lines.join("\n").trimEnd();
  const next = view.status === "running" ? "This page is a snapshot. `pawl report` writes a newer one." : view.next;
  const withCode = (text: string) => text.split("`").map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));
  return html`<header><p class="kicker">${badge(LOOK_OF_STATUS[view.status], view.status)} <b>pawl ${label(view.workflow)}</b> <span class="quiet">${moment(view.startedAt)}</span></p>
<h1>${bounded(headline, 400)}</h1>${rest && html`<pre>${bounded(rest, SUMMARY_ROOM)}</pre>`}
${next && html`<p>${withCode(label(next, 1000))}</p>`}
<div class="gauges">${board.length > 0 && html`<div class="card"><small>Items</small><p>${countStates(board).map(([state, count]) => badge(state, `${count} ${state}`))}</p></div>`}${gauges.map(gauge)}</div></header>`;
}

const gauge = ({ label, used, limit }: Gauge): Html =>
  html`<div class="card"><small>${label}</small><p><strong>${used}</strong> <span class="quiet">${limit ? `of ${limit.text}` : "no limit"}</span></p>${limit && html`<div class="meter"><i style="width:${percent(limit.share)}"></i></div>`}</div>`;
