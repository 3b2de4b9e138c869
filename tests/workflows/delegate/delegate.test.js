import { expect, test } from "vitest";
import { resolveCategory } from "../../../src/engine/categories.ts";
import { Settings } from "../../../src/platform/settings.ts";
import { fakeAgent } from "../../support/fake-agent.js";
import { sandbox } from "../../support/sandbox.js";

const onCodex = { categories: { deep: { backend: "codex", model: "c" } } };

test.each([
  ["quick", {}, {}, ["claude", "haiku", "low"]],
  ["quick", { backend: "codex", model: "c" }, {}, ["codex", "c", "low"]],
  ["deep", { model: "sonnet", categories: { deep: { backend: "gemini" } } }, {}, ["gemini", undefined, "high"]],
  ["deep", onCodex, { effort: "low" }, ["codex", "c", "low"]],
  ["deep", onCodex, { backend: "claude" }, ["claude", "opus", "high"]],
  ["own", { model: "m", categories: { own: { effort: "max" } } }, {}, ["claude", "m", "max"]],
])("%s with settings %j and flags %j goes to %j", (name, settings, asked, expected) => {
  const { backend, model, effort } = resolveCategory(name, Settings.parse(settings), asked);
  expect([backend, model, effort]).toEqual(expected);
});

test.each(["", "fast", "constructor"])("the category %j is refused, with the choices", (name) => {
  expect(() => resolveCategory(name, Settings.parse({}))).toThrow(/no category/);
});

test("a category writes with its model and skills, and its answer is printed", async () => {
  const settings = { categories: { sql: { model: "opus", effort: "low", guidance: "GUIDE" } } };
  const world = sandbox({ files: { "pawl.json": JSON.stringify(settings), "skills/tidy/SKILL.md": "SKILL-TEXT" } });
  const agent = fakeAgent(world, ({ access }) => `Had ${access} access.`);
  const { code, stdout, stderr } = await world.pawl("delegate", "sql", "--write", "--skill", "tidy", "--task", "JOB");
  expect(code, stderr).toBe(0);
  expect(stdout).toContain("Had write access.");
  expect(agent.calls[0].args).toEqual(expect.arrayContaining(["--model=opus", "--effort=low"]));
  expect(agent.calls[0].prompt).toMatch(/GUIDE.*SKILL-TEXT.*JOB/s);
});

test("a specialist answers in the background, and is never given write access", async () => {
  const world = sandbox();
  const agent = fakeAgent(world, ({ access }) => access);
  expect((await world.pawl("delegate", "oracle", "--write", "--task", "Why?")).code).toBe(2);
  await world.pawl("delegate", "pawl:oracle", "--task", "Why?", "--detach");
  expect((await world.pawl("wait", "--json")).json.result).toEqual({ to: "oracle", answer: "read" });
  expect(agent.calls).toHaveLength(1);
});

test("a follow-up may repeat the flags of its task, but not change them", async () => {
  const world = sandbox();
  fakeAgent(world, () => "Done.");
  const flags = ["--write", "--allow", "Bash(make)", "--effort", "HIGH", "--task", "Go on"];
  const { id } = (await world.pawl("delegate", "deep", ...flags, "--json")).json;
  const followUp = (...more) => world.pawl("delegate", "--continue", id, ...flags, "--dry-run", ...more);
  expect((await followUp()).code).toBe(0);
  expect((await followUp("--allow", "Bash")).stderr).toContain("cannot change --allow");
});
