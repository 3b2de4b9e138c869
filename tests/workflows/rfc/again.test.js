import { expect, test } from "vitest";
import { rfcProject, unit } from "../../support/rfc-project.js";

test("a plan that is run again builds only what has not landed, or was edited or reverted since", async () => {
  const world = rfcProject([unit("a")]);
  await world.rfc();
  const commit = world.git("rev-parse", "HEAD");
  const skipped = async (...units) => {
    world.write("plan.json", { units });
    return (await world.rfc("--dry-run")).json.input.landed.map(({ id }) => id);
  };
  expect(await skipped(unit("a", { description: "Something else" }))).toEqual([]);

  world.write("plan.json", { units: [unit("a"), unit("b", { deps: ["a"] })] });
  const { code, json } = await world.rfc();
  expect([code, world.callsOf("a").length, world.exists("b.txt")]).toEqual([0, 1, true]);
  expect(json.result.units[0]).toMatchObject({ status: "landed", commit });

  world.git("revert", "--no-edit", commit);
  expect(await skipped(unit("a"), unit("b", { deps: ["a"] }))).toEqual(["b"]);
});

test("a unit lands on a branch named pawl, though it has git ignore what the set-up made", async () => {
  const world = rfcProject([unit("a")], ({ write }) => void write(".gitignore", "packages/\n"));
  world.git("switch", "--quiet", "--create", "pawl");
  const { code, stderr } = await world.rfc("--setup", "mkdir packages; touch packages/a other");
  expect(code, stderr).toBe(0);
  expect(world.git("show", "--format=", "--name-only")).toBe(".gitignore\na.txt");
});

test("a folder that no worktree would have is refused before any agent starts", async () => {
  const world = rfcProject([unit("a")]);
  world.write("drafts/plan.json", world.read("plan.json"));
  const { code, stderr } = await world.rfc({ cwd: world.path("drafts") });
  expect([code, stderr]).toEqual([2, expect.stringContaining("Nothing in drafts is committed")]);
});

test("the lock file's install command prepares the unit's worktree and the queue's", async () => {
  const world = rfcProject([unit("a")], undefined, { "pnpm-lock.yaml": "" });
  world.write(`${world.bin}/pnpm`, '#!/bin/sh\necho "$@" > installed\n', { mode: 0o755 });
  const { code, stderr } = await world.rfc("--check", "grep -q 'install --frozen-lockfile' installed");
  expect(code, stderr).toBe(0);
  expect([world.git("show", "--format=", "--name-only"), world.exists("installed")]).toEqual(["a.txt", false]);
});
