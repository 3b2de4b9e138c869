// Pawl's own time per task: a whole `pawl loop`, with start-up, journal, task file and commits, less only the time that
// the agent and the check ran. The yardstick is the cheapest real agent call: `claude -p` with a model that answers at once.
import fs from "node:fs";
import path from "node:path";
import { useHosts } from "../../tests/support/real-hosts.js";
import { startModel } from "../../tests/support/scripted-model.js";
import { createWorld } from "../../tests/support/world.js";
import { median, ratio, sample, succeeded, time, timed } from "../measure.js";

const SIZES = [100, 1000];

export default async function measure() {
  // The yardstick is taken around each loop, so that both meet the same load.
  const calls = await bareCalls();
  const own = [];
  for (const size of SIZES) {
    console.error(`  running ${size} tasks...`);
    own.push(await ownTimePerTask(size));
    calls.push(...(await bareCalls()));
  }
  const bare = median(calls);
  return [
    time(`bare claude -p, median of ${calls.length}`, bare),
    ...SIZES.map((size, nth) => time(`Pawl per task, of ${size}`, own[nth])),
    ...SIZES.map((size, nth) => ratio(`per task of ${size} / bare call`, own[nth] / bare, 0.1)),
    ratio(`per task of ${SIZES[1]} / of ${SIZES[0]}`, own[1] / own[0], 1.25),
  ];
}

async function bareCalls() {
  const world = createWorld();
  const model = await startModel(() => ({ text: "Done." }));
  try {
    useHosts(world, model, ["claude"]);
    const call = () => succeeded(world.exec("claude", ["-p"], { input: "Say done." }));
    await call(); // The first call in a home also sets that up.
    return await sample(5, call);
  } finally {
    await world.dispose();
    await model.close();
  }
}

async function ownTimePerTask(size) {
  const task = (_, nth) => ({ id: `T${nth + 1}`, title: `Make change ${nth + 1}`, priority: 1, status: "todo" });
  const list = { schema_version: 1, context_files: [], tasks: Array.from({ length: size }, task) };
  const world = createWorld({ files: { "to-do.json": list, "work.txt": "" } });
  try {
    fs.symlinkSync(path.join(import.meta.dirname, "agent.sh"), path.join(world.bin, "claude"));
    const env = {
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(import.meta.dirname, "stopwatch.cjs"))}`,
      STOPWATCH_FILE: path.join(world.base, "times.json"),
    };
    const flags = ["--check", "test -s work.txt", "--max-runs", "0", "--no-review"];
    const { ms } = await timed(() => succeeded(world.pawl("loop", ...flags, { env })));

    const others = JSON.parse(world.read(env.STOPWATCH_FILE));
    const commits = Number(world.git("rev-list", "--count", "HEAD")) - 1;
    if (commits !== size || others.length !== 2 * size) {
      throw new Error(`${size} tasks made ${commits} commits, and ran ${others.length} agents and checks.`);
    }
    return (ms - others.reduce((sum, each) => sum + each)) / size;
  } finally {
    await world.dispose();
  }
}
