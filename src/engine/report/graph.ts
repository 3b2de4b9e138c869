import { layersOf } from "../graph.ts";
import { MARKS, type Row } from "./board.ts";
import { type Html, html, label } from "./html.ts";

const MOST_NODES = 200;
const NODE = { width: 196, height: 62 };
const PITCH = { x: 256, y: 78 };

/** The dependency graph, from left to right. Each node links to its item's steps. */
export function graph(board: Row[]): Html | undefined {
  if (!board.some(({ deps }) => deps.length > 0)) return undefined;
  if (board.length > MOST_NODES) {
    return html`<p class="quiet">A graph is drawn for up to ${MOST_NODES} items. Each item below names its dependencies.</p>`;
  }
  const layers = layersOf(board);
  const tallest = Math.max(...layers.map(({ length }) => length));
  const places = new Map<string, { x: number; y: number }>();
  // Ordering a layer by where its dependencies are keeps most edges from crossing.
  const pull = ({ deps }: Row) => deps.reduce((sum, id) => sum + (places.get(id)?.y ?? 0), 0) / (deps.length || 1);
  for (const [column, layer] of layers.entries()) {
    for (const [line, { id }] of layer.sort((a, b) => pull(a) - pull(b)).entries()) {
      places.set(id, { x: 2 + column * PITCH.x, y: 2 + (line + (tallest - layer.length) / 2) * PITCH.y });
    }
  }
  const placeOf = (id: string) => places.get(id) ?? { x: 0, y: 0 };
  const edges = board.flatMap(({ id, deps }) =>
    deps.filter((dep) => places.has(dep)).map((dep) => edge(placeOf(dep), placeOf(id))),
  );
  const width = (layers.length - 1) * PITCH.x + NODE.width + 4;
  const height = (tallest - 1) * PITCH.y + NODE.height + 4;
  return html`<div class="card graph"><svg viewBox="0 0 ${width} ${height}" style="max-width:${width}px;min-width:${width * 0.7}px" aria-label="Dependency graph">
${edges}${board.map((row, position) => node(row, position, placeOf(row.id)))}</svg></div>`;
}

type Point = { x: number; y: number };

function edge(from: Point, to: Point): Html {
  const [x1, y1, x2, y2] = [from.x + NODE.width, from.y + NODE.height / 2, to.x - 3, to.y + NODE.height / 2];
  const bend = x2 - (PITCH.x - NODE.width) / 2;
  return html`<path class="edge" d="M${x1} ${y1}H${to.x - PITCH.x + NODE.width}C${bend} ${y1} ${bend} ${y2} ${x2 - 6} ${y2}H${x2}m-5 -4l5 4l-5 4"/>`;
}

const node = ({ id, title, state }: Row, position: number, { x, y }: Point): Html =>
  html`<a href="#item-${position}" class="node ${state}"><g transform="translate(${x} ${y})"><title>${label(id)}: ${title}</title>
<rect width="${NODE.width}" height="${NODE.height}" rx="9"/><text x="14" y="26" class="name">${label(id, 12)}</text>
<text x="${NODE.width - 12}" y="26" class="state">${MARKS[state]} ${state}</text><text x="14" y="46" class="title">${label(title, 25)}</text></g></a>`;
