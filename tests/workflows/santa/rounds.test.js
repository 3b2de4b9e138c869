import { expect, onTestFinished, test, vi } from "vitest";
import { holdOn } from "../../../src/platform/review-hold.ts";
import { A_AND_B, agents, fixMessage, project } from "./project.js";

function changed(content = "BUG\n", script = undefined) {
  const world = project();
  world.write("app.js", content);
  return { world, agent: agents(world, script) };
}

test("a change goes from NAUGHTY to NICE to pushed, and each round sees all of it afresh", async () => {
  const { world, agent } = changed();
  world.write("new.js", "brand new\n");
  const first = await world.santa("review");
  expect(first.code).toBe(1);
  expect(first.stdout).toMatch(/Found by both:\n {2}- app.js:1: has a bug/);
  expect(first.stdout).toContain("model diversity is lost");
  expect((await world.santa("push")).code).toBe(1);

  world.write("app.js", "fixed\n");
  const second = await world.santa("review", "--json");
  expect(second.json.result).toMatchObject({ verdict: "NICE", rounds: 2, cost: { usd: 0.04 } });
  expect(second.json.result.reviewers[0]).toMatchObject({ backend: "claude", model: "opus", verdict: "PASS" });
  const [, , a, b] = agent.calls;
  expect(a.prompt).toBe(b.prompt);
  expect(a.prompt).toContain("+brand new");
  expect(a.prompt).not.toContain("has a bug");

  expect((await world.santa("push")).code).toBe(0);
  expect(world.subjects()).toEqual([fixMessage(1), "Start"]);
  expect(world.origin("show", "main:app.js")).toBe("fixed");
  expect(world.git("rev-parse", "--abbrev-ref", "@{upstream}")).toBe("origin/main");

  world.write("app.js", "next\n");
  expect((await world.santa("review", "--json")).json.result).toMatchObject({ rounds: 1, files: ["app.js"] });
});

test("asking again, in other words or of other reviewers, does not roll a NAUGHTY verdict again", async () => {
  const { world, agent } = changed();
  await world.santa("review");
  agents(world, ({ answer }) => answer());
  world.git("commit", "--quiet", "--all", "--message", "Same content");
  expect((await world.santa("review", ...A_AND_B)).code).toBe(1);
  expect((await world.santa("review", "lib")).code).toBe(2);
  expect(agent.calls).toHaveLength(2);
});

test("there is no fourth round until the user resets", async () => {
  const { world, agent } = changed();
  for (const round of [1, 2, 3]) {
    world.write("app.js", `BUG ${round}\n`);
    expect((await world.santa("review")).code).toBe(1);
  }
  world.write("app.js", "fixed\n");
  const fourth = await world.santa("review", "--json");
  expect([fourth.code, fourth.json.result.status, agent.calls.length]).toEqual([1, "escalated", 6]);
  expect(world.subjects()).toEqual([fixMessage(2), fixMessage(1), "Start"]);
  expect((await world.santa("reset", { env: { PAWL_AGENT: "write" } })).code).toBe(1);
  await world.santa("reset");
  expect((await world.santa("status", "--json")).json.status).toBe("none");
  expect((await world.santa("review")).code).toBe(0);
});

test("rewriting the base keeps the count of rounds and the whole change", async () => {
  const { world } = changed();
  world.commit("Base", { "base.js": "base\n" });
  await world.santa("review");
  world.write("app.js", "fixed\n");
  world.git("commit", "--quiet", "--all", "--amend", "--message", "Amended");
  expect((await world.santa("review", "--json")).json.result).toMatchObject({
    rounds: 2,
    files: ["app.js", "base.js"],
  });
});

test("a NICE verdict is not paid for twice, and an edit after it is reviewed from the same base", async () => {
  const { world, agent } = changed();
  await world.santa("review");
  world.write("app.js", "fixed\n");
  await world.santa("review");
  expect([(await world.santa("review")).code, agent.calls.length]).toEqual([0, 4]);
  world.write("more.js", "more\n");
  expect((await world.santa("review", "--json")).json.result).toMatchObject({
    rounds: 1,
    files: ["app.js", "more.js"],
  });
});

test.each([
  ["a critical issue", ({ answer }) => answer(["leaks"], { verdict: "PASS" })],
  ["a failed check", ({ answer }) => answer([], { checks: answer().checks.map((c) => ({ ...c, result: "FAIL" })) })],
])("a PASS with %s is a FAIL", async (_, script) => {
  const { json, code } = await changed("fine\n", script).world.santa("review", "--json");
  expect([code, json.result.reviewers[0].verdict]).toEqual([1, "FAIL"]);
});

test("one FAIL is enough, and the report says whose it was", async () => {
  const { world } = changed("fine\n", ({ answer, model }) => answer(model === "b" ? ["only b sees this"] : []));
  const { code, stdout } = await world.santa("review", ...A_AND_B);
  expect(code).toBe(1);
  expect(stdout).toMatch(/Found by B only:\n {2}- only b sees this/);
});

test.each([
  ["no verdict", ({ answer }) => answer([], { verdict: undefined })],
  ["a missing criterion", ({ answer }) => answer([], { checks: answer().checks.slice(1) })],
  ["prose", () => "Looks good to me. PASS"],
  ["a crash", () => process.exit(1)],
])("%s is could-not-run and uses no round", async (_, script) => {
  const { world } = changed("fine\n", script);
  expect((await world.santa("review")).code).toBe(3);
  expect((await world.santa("status", "--json")).json).toMatchObject({ verdict: null, rounds: 0 });
  expect((await world.santa("push")).code).toBe(1);
});

test.each([[["resume"]], [["santa", "review", ...A_AND_B]]])("after B's outage, %j asks only B", async (again) => {
  const { world, agent } = changed("BUG\n", async ({ model, honest }) => {
    if (model === "b") process.exit(1);
    await new Promise((resolve) => setTimeout(resolve, 300));
    return honest();
  });
  expect((await world.santa("review", ...A_AND_B)).code).toBe(3);
  agents(world, ({ answer }) => answer());
  const { code, stdout } = await world.pawl(...again);
  expect([code, agent.calls.length]).toEqual([1, 3]);
  expect(stdout).toContain("Found by A only");
});

test("an old run cannot be resumed over a later verdict", async () => {
  const { world } = changed("BUG\n", () => process.exit(1));
  const old = await world.santa("review", "--json");
  agents(world);
  await world.santa("review");
  agents(world, ({ answer }) => answer());
  expect((await world.pawl("resume", old.json.id)).code).toBe(1);
  expect((await world.santa("status", "--json")).json.verdict).toBe("NAUGHTY");
});

test("criteria follow the file types and the settings, and a fix cannot remove one", async () => {
  const { world } = changed();
  world.write("db/0001.sql", "select 1;\n");
  world.write("pawl.json", { santa: { criteria: { logging: "No personal data is logged." } } });
  await world.santa("review");
  world.write("pawl.json", {});
  const { json } = await world.santa("review", "--json");
  expect(json.result.reviewers[0].checks.map(({ criterion }) => criterion).slice(6)).toEqual([
    "migration-safety",
    "logging",
  ]);
});

test("--backend and --model name reviewer A, and --reviewer names B", async () => {
  const { world } = changed();
  const { json } = await world.santa("review", "--dry-run", "--json", "--model", "sonnet", "--reviewer", "claude:b");
  expect(json.agents).toEqual(["claude:sonnet", "claude:b"]);
});

test("a hook sees the hold on the NAUGHTY branch alone, until the review passes", async () => {
  const { world } = changed();
  world.env.PAWL_HOME = `${world.home}/state`;
  vi.stubEnv("PAWL_HOME", world.env.PAWL_HOME);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(holdOn(world.dir)).toBeUndefined();
  await world.santa("review");
  expect(holdOn(world.dir)).toContain("NAUGHTY after round 1");
  expect(holdOn(world.dir, "other")).toBeUndefined();
  world.write("app.js", "fixed\n");
  await world.santa("review");
  expect(holdOn(world.dir)).toBeUndefined();

  const linked = `${world.base}/linked`;
  world.git("worktree", "add", "--quiet", "-b", "side/work", linked);
  world.write(`${linked}/app.js`, "BUG\n");
  await world.santa("review", { cwd: linked });
  expect(holdOn(linked)).toContain("side/work");
});
