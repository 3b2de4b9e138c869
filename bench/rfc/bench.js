// The wall time of a whole `pawl rfc run`, with its worktrees, commits, checks and merge queue, against the least that
// the agents alone could take. Beside it is a layer-by-layer schedule, worked out with no overhead at all.
import fs from "node:fs";
import path from "node:path";
import { createWorld } from "../../tests/support/world.js";
import { ratio, succeeded, time, timed } from "../measure.js";

/** `seconds` is the mean time of an agent. */
const CASES = [
  { size: 20, layers: 4, slots: 5, seconds: 20 },
  { size: 200, layers: 5, slots: 20, seconds: 20 },
];

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** A seeded graph. A unit depends on one or two of the layer before, and takes from 0.25 to 1.75 times the mean. */
function graphOf({ size, layers, seconds }) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const width = size / layers;
  return Array.from({ length: size }, (_, nth) => {
    const layer = Math.floor(nth / width);
    const pick = () => (layer - 1) * width + Math.floor(random() * width);
    const deps = layer === 0 ? [] : [...new Set([pick(), ...(random() < 0.5 ? [pick()] : [])])];
    return { layer, deps, ms: Math.round(seconds * (250 + 1500 * random())) };
  });
}

function lowerBound(graph, slots) {
  const ends = [];
  for (const { deps, ms } of graph) ends.push(ms + Math.max(0, ...deps.map((dep) => ends[dep])));
  return Math.max(...ends, sum(graph.map(({ ms }) => ms)) / slots);
}

function layerByLayer(graph, { layers, slots }) {
  const timeOf = (_, layer) => {
    const busy = Array(slots).fill(0);
    for (const { ms } of graph.filter((unit) => unit.layer === layer)) busy[busy.indexOf(Math.min(...busy))] += ms;
    return Math.max(...busy);
  };
  return sum(Array.from({ length: layers }, timeOf));
}

async function wallTime(graph, slots) {
  const units = graph.map(({ deps, ms }, nth) => ({
    id: `u${nth}`,
    name: `Unit ${nth}`,
    description: `Takes ${ms / 1000} seconds`,
    deps: deps.map((dep) => `u${dep}`),
    acceptance: ["Its file is there"],
    tier: "trivial",
  }));
  const world = createWorld({ files: { "plan.json": { units } } });
  try {
    fs.symlinkSync(path.join(import.meta.dirname, "agent.sh"), path.join(world.bin, "claude"));
    const flags = ["--check", "test -s plan.json", "--parallel", String(slots), "--max-runs", "0"];
    const { ms } = await timed(() => succeeded(world.pawl("rfc", "run", "plan.json", ...flags)));
    const commits = Number(world.git("rev-list", "--count", "HEAD")) - 1;
    if (commits !== units.length) throw new Error(`${units.length} units made ${commits} commits.`);
    return ms;
  } finally {
    await world.dispose();
  }
}

export default async function measure() {
  const figures = [];
  for (const shape of CASES) {
    const { size, slots } = shape;
    console.error(`  running ${size} units...`);
    const graph = graphOf(shape);
    const bound = lowerBound(graph, slots);
    const layered = `${(layerByLayer(graph, shape) / bound).toFixed(3)}x`;
    figures.push(
      time(`${size} units, ${slots} slots: lower bound`, bound),
      ratio(`${size} units: Pawl / bound`, (await wallTime(graph, slots)) / bound, 1.15),
      { name: `${size} units: layer by layer, computed / bound`, text: layered, met: true },
    );
  }
  return figures;
}
