import fs from "node:fs";
import { expect, test } from "vitest";
import { saveDocument } from "../../../src/workflows/prd/documents.ts";
import { completeMilestone, startMilestone } from "../../../src/workflows/prd/progress.ts";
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
