import { expect, test } from "vitest";
import { stagesOf } from "../../../src/workflows/prd/stages.ts";
import { sandbox } from "../../support/sandbox.js";

test.each([
  ["a failure, and the stages after it", "false", ["--check", "true"], 1, "failed"],
  ["a missing stage as not run", "true", ["--check", "true"], 0, "partial"],
  ["no tests as unverified", "true", [], 3, "unverified"],
])("verify reports %s", async (_, lint, flags, code, verdict) => {
  const world = sandbox({ files: { "package.json": { scripts: { lint } } } });
  const result = await world.pawl("verify", "--json", ...flags);
  expect(result).toMatchObject({ code, json: { verdict } });
  expect(result.json.stages.map(({ status }) => status)).toEqual([
    ...["not-run", "not-run", lint === "true" ? "passed" : "failed", "not-run"],
    ...(flags.length > 0 ? ["passed"] : []),
  ]);
});

test("a plan in a legacy code page is run, with a warning that names it", async () => {
  const plan = Buffer.from("## Validation\n- `test -e größe`\n", "latin1");
  const { code, stderr } = await sandbox({ files: { "a.md": plan, größe: "" }, git: false }).pawl("verify", "a.md");
  expect([code, stderr]).toEqual([0, expect.stringContaining("a.md is not UTF-8")]);
});

test("a broken package.json is not taken for a project with no tests", () => {
  const { dir } = sandbox({ files: { "package.json": '{\n<<<<<<< HEAD\n"scripts": {}}' }, git: false });
  expect(() => stagesOf(dir, ["true"])).toThrow("package.json:2");
});
