import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { saveDocument } from "../../../src/workflows/prd/documents.ts";
import { completeMilestone, startMilestone } from "../../../src/workflows/prd/progress.ts";
import { findRelated } from "../../../src/workflows/prd/related.ts";
import { sandbox } from "../../support/sandbox.js";

const PRD =
  "## Delivery Milestones\r\n| # | Milestone | Status | Plan |\r\n|-|-|-|-|\r\n| 1 | Größe | pending | - |\r\n";

test.each([
  ["review", "../notes", "Fine", "cannot be a name"],
  ["review", "a", " \n", "is empty"],
  ["prd", "a", "# Idea", "has no milestones"],
  ["plan", "a", "## Acceptance\n- [ ] Works", "has no tasks"],
  ["plan", "a", "- [ ] Do it", "no validation commands"],
])("a %s that the next stage could not use is not saved (%#)", (kind, name, text, cause) => {
  const world = sandbox();
  expect(() => saveDocument(world.path("."), kind, name, text)).toThrow(cause);
  expect(fs.existsSync(world.path(".claude"))).toBe(false);
});

test("a document is overwritten only when that is asked for", () => {
  const world = sandbox();
  const save = (...rest) => saveDocument(world.path("."), "review", "a", ...rest);
  const file = save("First");
  expect(() => save("Second")).toThrow("already exists");
  expect(world.read(file)).toBe("First");
  expect(world.read(save("Second", true))).toBe("Second");
});

test("a milestone is complete only once its plan is done, and the PRD keeps its encoding", () => {
  const world = sandbox({ files: { "plans/my plan.md": "- [ ] Do it\n" } });
  const prd = world.path("a.prd.md");
  fs.writeFileSync(prd, `\ufeff${PRD}`, "utf16le");
  startMilestone(prd, undefined, world.path("plans/my plan.md"));
  expect(() => completeMilestone(prd)).toThrow("unfinished tasks: T1");
  world.write("plans/my plan.md", "- [x] Do it\n");
  completeMilestone(prd);
  const row = "complete | [plans/my plan.md](plans/my%20plan.md)";
  expect(fs.readFileSync(prd, "utf16le")).toBe(`\ufeff${PRD.replace("pending | -", row)}`);
});

test.each([
  ["[plan](a.md) (draft)", "unfinished tasks"],
  ['[plan](a.md#tasks "The plan")', "unfinished tasks"],
  ["[plan](<é (1).md>)", "unfinished tasks"],
  ["[plan](%C3%A9%20(1).md)", "unfinished tasks"],
  ["see `a.md`", "unfinished tasks"],
  ["a.md, under review", "unfinished tasks"],
  ["[plan](moved.md)", "moved.md is not there"],
])("a milestone whose Plan cell is %s is not completed unchecked", (cell, cause) => {
  const files = { "a.prd.md": PRD.replace("| - |", `| ${cell} |`), "a.md": "- [ ] Do it", "é (1).md": "- [ ] Do it" };
  expect(() => completeMilestone(sandbox({ files, git: false }).path("a.prd.md"), 1)).toThrow(cause);
});

test("a link that the PRD's code page cannot hold is refused, not garbled", () => {
  const world = sandbox({ files: { "a.prd.md": Buffer.from(PRD, "latin1"), "план.md": "- [ ] Do it" }, git: false });
  expect(() => startMilestone(world.path("a.prd.md"), 1, world.path("план.md"))).toThrow("code page");
});

test("in a clone that ignores .claude, the base is a branch's name and every review of the plan is found", async () => {
  const world = sandbox({ files: { ".gitignore": ".claude\n" } });
  for (const [name, value] of Object.entries(world.env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  world.git("update-ref", "refs/remotes/origin/trunk", "HEAD");
  world.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/trunk");
  const save = (...document) => saveDocument(world.dir, ...document);
  const plan = save("plan", "a", "- [ ] Do it\n## Validation\n- `true`");
  startMilestone(world.path(save("prd", "a", PRD)), 1, world.path(plan));
  const [second, first] = ["a-2", "a", "b"].map((name) => save("review", name, "Fine"));
  expect(await findRelated(world.dir)).toMatchObject({ base: "origin/trunk", plans: [plan], reviews: [second, first] });
  expect((await findRelated(world.dir, "trunk")).base).toBe("origin/trunk");
});
