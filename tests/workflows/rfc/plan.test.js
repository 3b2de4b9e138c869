import { expect, test } from "vitest";
import { preparePlan } from "../../../src/workflows/rfc/decompose.ts";
import { prepareRfc } from "../../../src/workflows/rfc/input.ts";
import { describePlan, Plan, uncoveredSections } from "../../../src/workflows/rfc/plan.ts";
import { fakeAgent } from "../../support/fake-agent.js";
import { unit } from "../../support/rfc-project.js";
import { sandbox } from "../../support/sandbox.js";

const SPEC = "# Title\n## 1. Storage\n### Format\n```sh\n# a comment\n```\n## 2. Search\n## 3. Export\n";

test.each([
  ["a cycle", [unit("a", { deps: ["b"] }), unit("b", { deps: ["a"] })], "cycle: a, b"],
  ["an unknown dependency", [unit("a", { deps: ["z"] })], "depends on z"],
  ["a duplicate id", [unit("a"), unit("a")], "two units"],
  ...["../a", "-f", "a.lock", "a b", "A", "a:1"].map((id) => [`the id ${id}`, [unit(id)], "lower-case"]),
  ["a file outside the project", [unit("a", { files: ["src/../../x"] })], "inside the project"],
  ["a misspelt key", [unit("a", { chek: "true" })], "chek"],
])("a plan with %s is rejected", (_, units, problem) => {
  expect(Plan.safeParse({ units }).error.message).toContain(problem);
});

test.each([
  [["storage", "§2"], ["3. Export"]],
  [["Format", "## 3. Export"], ["2. Search"]],
  [[], ["Format", "2. Search", "3. Export"]],
])("units that cover %j leave out %j", (rfcSections, uncovered) => {
  expect(uncoveredSections(SPEC, [{ rfcSections }])).toEqual(uncovered);
});

test("no part of a command is hidden from the person who approves it", () => {
  const lines = describePlan([unit("a", { deps: [], rfcSections: [], check: "one\ntwo\rthree" })], {
    spec: "",
    warnings: [],
    checks: [],
  });
  expect(lines).toContain("  check of a: one\\ntwo\\u{d}three");
});

test("planning retries a bad graph, prints the commands without running them, and never overwrites a plan", async () => {
  const world = sandbox({ files: { "spec.md": SPEC } });
  const units = [unit("a", { rfcSections: ["Storage"], check: "touch ran" }), unit("b", { deps: ["a"] })];
  const agent = fakeAgent(world, ({ call }, all) => ({ units: call === 1 ? all.slice(1) : all }), units);
  const { code, stdout, stderr } = await world.pawl("rfc", "plan", "spec.md");

  expect(code, stderr).toBe(0);
  expect(agent.calls[1].prompt).toContain("b depends on a");
  expect(stdout).toMatch(/1\. a .*2\. b .*touch ran.*no unit covers 2\. Search, 3\. Export/s);
  expect(world.git("status", "--short")).toBe("?? spec.plan.json");
  expect((await world.pawl("rfc", "run", "spec.plan.json", "--check", "true", "--dry-run")).stdout).toContain(
    "touch ran",
  );

  world.write("spec.plan.json", "edited");
  expect((await world.pawl("rfc", "plan", "spec.md")).code).toBe(2);
  expect([world.read("spec.plan.json"), agent.calls.length]).toEqual(["edited", 2]);
});

test("a folder for a plan, and a spec in place of a plan, are refused by name", async () => {
  const { dir } = sandbox({ files: { "spec.md": SPEC }, git: false });
  const place = { root: dir, cwd: dir, settings: { checks: [], rfc: { stages: {} } } };
  expect(() => preparePlan("spec.md", { out: ".", force: true }, place)).toThrow("is not a file");
  await expect(prepareRfc("spec.md", {}, place)).rejects.toThrow("is a spec, not a plan");
});
