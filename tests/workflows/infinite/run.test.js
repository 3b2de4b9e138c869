import fs from "node:fs";
import { expect, test } from "vitest";
import { fakeAgent } from "../../support/fake-agent.js";
import { killedAt } from "../../support/processes.js";
import { sandbox } from "../../support/sandbox.js";

/** Writes `drafts[name]` first and a sound output on a retry. A clean-up writes `cleaned[name]`. */
function agents({ prompt, access, write, fs }, { drafts = {}, cleaned, plans }) {
  if (access === "none") {
    const fresh = Array.from({ length: 5 }, (_, n) => `idea ${process.pid}x${n}`);
    return { directions: plans?.[prompt.includes("repeats") ? 1 : 0] ?? fresh };
  }
  const name = /`(p\d+\.txt)`/.exec(prompt)?.[1];
  const [file] = fs.readdirSync(".").filter((entry) => entry.endsWith(".txt"));
  if (name) write(name, (file ? undefined : drafts[name]) ?? `poem ${name}`);
  else write(file, cleaned[file]);
  return { summary: "Done." };
}

function project(data = {}) {
  const world = sandbox({ git: false, files: { "spec.md": "A poem.", "out/p7.txt": "old poem" } });
  return Object.assign(world, {
    agent: fakeAgent(world, agents, data),
    infinite: (...args) => world.pawl("infinite", "spec.md", "out", "--json", ...args),
    outputs: () => fs.readdirSync(world.path("out")).map((name) => world.read(`out/${name}`)),
  });
}

const CHECK = ["--check", '! grep BROKEN "$PAWL_OUTPUT"'];

test("empty, duplicate and failing drafts are retried with the reason, each in its own folder", async () => {
  const world = project({ drafts: { "p8.txt": "", "p9.txt": "old  poem\n", "p10.txt": "BROKEN rhyme" } });
  expect((await world.infinite("3", ...CHECK)).code).toBe(0);
  expect(world.outputs()).toEqual(["poem p10.txt", "old poem", "poem p8.txt", "poem p9.txt"]);
  const workers = world.agent.calls.slice(1);
  expect(new Set(workers.map(({ cwd }) => cwd)).size).toBe(3);
  for (const reason of ["it is empty", "duplicate of p7.txt", "BROKEN rhyme"]) {
    expect(workers.filter(({ prompt }) => prompt.includes(reason))).toHaveLength(1);
  }
});

test("a repeated direction is planned again", async () => {
  const world = project({ plans: [["A sea sonnet", "a sonnet: sea!"], ["A haiku"]] });
  const { json } = await world.infinite("2");
  expect(json.result.outputs.map(({ direction }) => direction)).toEqual(["A sea sonnet", "A haiku"]);
});

test("an endless run ends at its limit with what it made, and a resume goes on", async () => {
  const world = project();
  const { code, json } = await world.infinite("infinite", "--max-runs", "4");
  expect([code, json.result.published]).toEqual([4, 3]);
  const resumed = await world.pawl("resume", "--max-runs", "6", "--json");
  expect(resumed.json.result.outputs.map(({ number }) => number)).toEqual([8, 9, 10, 11]);
});

test("an endless run gives up when a whole wave fails", async () => {
  const world = project();
  const { code } = await world.infinite("infinite", "--check", "false", "--attempts", "1", "--max-runs", "0");
  expect([code, world.agent.calls.length, world.outputs()]).toEqual([1, 4, ["old poem"]]);
});

test("a kill between publishing and recording it publishes once", async () => {
  const world = project();
  expect((await world.infinite("1", killedAt("before", 11))).signal).toBe("SIGKILL");
  expect(world.outputs()).toEqual(["old poem", "poem p8.txt"]);
  expect((await world.pawl("resume")).code).toBe(0);
  expect([world.agent.calls.length, world.outputs()]).toEqual([2, ["old poem", "poem p8.txt"]]);
});

test("a clean-up is published only if the checks still pass", async () => {
  const world = project({ cleaned: { "p8.txt": "tidy", "p9.txt": "BROKEN" } });
  const { code, stdout } = await world.infinite("2", "--desloppify", ...CHECK);
  expect(code, stdout).toBe(0);
  expect(world.outputs()).toEqual(["old poem", "tidy", "poem p9.txt"]);
});
