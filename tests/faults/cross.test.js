import { createHash } from "node:crypto";
import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { processesOf } from "../support/processes.js";
import { FAULTS } from "./faults.js";
import { WORKFLOWS } from "./workflows.js";

// A seeded sample has every workflow and every fault. TEST_LONG=1 runs every pair; TEST_SEED picks other moments.

/** A number in (0, 1] that depends only on the seed and the words. */
const shareOf = (...words) =>
  (createHash("sha256")
    .update([process.env.TEST_SEED ?? 1, ...words].join())
    .digest()
    .readUInt16BE() +
    1) /
  2 ** 16;

const PAIRS = Object.entries(WORKFLOWS)
  .flatMap(([workflow, { traits }]) =>
    Object.entries(FAULTS).flatMap(([fault, { needs }]) =>
      !needs || traits.includes(needs) ? [[workflow, fault]] : [],
    ),
  )
  .sort((a, b) => shareOf("order", ...a) - shareOf("order", ...b));

/** Takes pairs that are new on both sides first, then those that are new on one. */
function sample() {
  const chosen = [];
  for (const wanted of [2, 1]) {
    for (const pair of PAIRS)
      if (pair.filter((name) => !chosen.flat().includes(name)).length >= wanted) chosen.push(pair);
  }
  return chosen;
}

const IGNORED = { "private.log": "ignored\n" };
const UNCOMMITTED = { "README.md": "# Sample\nunstaged\n", "staged.md": "staged\n", "my notes.md": "untracked\n" };

/** A project with a stash, an ignored file and, where the workflow allows it, uncommitted work of each kind. */
async function trialOf(workflow) {
  const world = await workflow.create();
  onTestFinished(() => {
    for (const { pid } of processesOf(world)) process.kill(pid, "SIGKILL");
  });
  world.write("README.md", "stashed\n");
  world.git("stash", "--quiet");
  const mine = { ...IGNORED, ...(workflow.traits.includes("clean") ? {} : UNCOMMITTED) };
  world.write(".git/info/exclude", "private.log\n");
  for (const [file, content] of Object.entries(mine)) world.write(file, content);
  if (mine["staged.md"]) world.git("add", "staged.md");
  workflow.edit?.(world);
  return { world, mine, start: (...rest) => world.pawl(...workflow.args(world), "--json", ...rest) };
}

test.for(process.env.TEST_LONG ? PAIRS : sample())("%s withstands %s", { timeout: 180_000 }, async (pair) => {
  const [workflow, fault] = [WORKFLOWS[pair[0]], FAULTS[pair[1]]];
  const trial = await trialOf(workflow);
  const { world, mine, start } = trial;
  fault.prepare?.(world);
  const before = world.git("ls-files").split("\n");

  const inflict = fault.inflict ?? (async () => [await start()]);
  const results = await inflict({ ...trial, share: shareOf(...pair), twin: () => trialOf(workflow) });
  const story = results.map(({ code, stdout, stderr }) => `exit ${code}\n${stderr}${stdout.slice(0, 900)}`).join("\n");

  for (const result of results) {
    expect(result.stdout + result.stderr, story).not.toMatch(/\bat .*:\d+:\d+|a bug in Pawl/);
    expect([0, 1, 2, 3, 4, "SIGKILL"], story).toContain(result.code ?? result.signal);
    if (result.code === 0) expect(workflow.isDone(world, result), story).toBe(true);
  }
  if (fault.last) expect(results.at(-1).code === 0 ? "passes" : "fails", story).toBe(fault.last);

  for (const [file, content] of Object.entries(mine)) expect(world.read(file), story).toBe(content);
  expect(
    before.filter((file) => !fs.existsSync(world.path(file))),
    story,
  ).toEqual([]);
  expect(world.git("ls-files").split("\n"), story).toEqual(expect.arrayContaining(before));
  expect(world.git("show", "stash:README.md")).toBe("stashed");
  await vi.waitFor(() => expect(processesOf(world), story).toEqual([]), { timeout: 30_000 });
});
