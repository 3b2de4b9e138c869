// A whole `pawl triage`, with start-up, the real gh, the clone, the journal and the reports, against the least time that
// its agents could take: items × latency ÷ concurrency.
import fs from "node:fs";
import path from "node:path";
import { startGitHub } from "../../tests/support/github/server.js";
import { createWorld } from "../../tests/support/world.js";
import { ratio, succeeded, time, timed } from "../measure.js";

const LATENCY_MS = 10_000;
const CASES = [
  { items: 200, parallel: 20 },
  { items: 2000, parallel: 80 },
];

export default async function measure() {
  const figures = [];
  for (const { items, parallel } of CASES) {
    console.error(`  triaging ${items} items...`);
    const ms = await wallTime(items, parallel);
    figures.push(
      time(`${items} items, ${parallel} at once`, ms),
      ratio(`${items} items / ideal`, ms / ((items * LATENCY_MS) / parallel), 1.15),
    );
  }
  return figures;
}

async function wallTime(items, parallel) {
  const world = createWorld({ files: { "README.md": "# A project to triage\n" } });
  const github = await startGitHub(world);
  try {
    fs.symlinkSync(path.join(import.meta.dirname, "agent.sh"), path.join(world.bin, "claude"));
    const repository = github.addRepository("octo/widget");
    await succeeded(world.pawl("triage", "octo/widget", "--dry-run")); // The server loads its schema on the first request.
    for (let made = 0; made < items; made++) repository.addIssue();

    const args = ["triage", "octo/widget", "--parallel", String(parallel), "--json"];
    const env = { LATENCY: String(LATENCY_MS / 1000) };
    const { ms, result } = await timed(() => succeeded(world.pawl(...args, { env })));
    const { counts } = result.json.result;
    if (counts.NO_ACTION !== items) throw new Error(`${items} items gave ${JSON.stringify(counts)}.`);
    return ms;
  } finally {
    github.close();
    await world.dispose();
  }
}
