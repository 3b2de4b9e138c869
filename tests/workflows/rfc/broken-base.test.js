import { expect, test } from "vitest";
import { inherits } from "../../../src/workflows/rfc/broken-base.ts";
import { rfcProject, unit } from "../../support/rfc-project.js";

const passesOf = (world, ...ids) => ids.map((id) => world.callsOf(id, "implement").length);

test.each([
  [true, "exited with 1", "ok new\nFAIL /run/a/old.js\n1 of 13 failed in 1.2s"],
  [false, "exited with 1", "FAIL /run/a/new.js: no such name\n1 of 13 failed in 1.2s"],
  [false, "timed out", "FAIL /run/a/old.js\n1 of 9 failed in 870ms"],
])("inherited is %s of a check that %s and said %j", (expected, reason, output) => {
  const fault = { reason: "exited with 1", output: "FAIL /run/queue/old.js\n1 of 9 failed in 870ms" };
  expect(inherits({ reason, output }, fault)).toBe(expected);
});

test("a base that no unit mends stops the run after one pass, and a resume goes on", async () => {
  const mendsLate = ({ id, pass, write }) => void (id === "a" && pass === 2 && write("old.txt", "fine\n"));
  const world = rfcProject([unit("a"), unit("b", { deps: ["a"] })], mendsLate, { "old.txt": "BROKEN\n" });
  const { code, json } = await world.rfc();
  expect([code, passesOf(world, "a", "b")]).toEqual([3, [1, 0]]);
  expect(json.summary).toMatch(/main fails its checks by itself.*old\.txt:BROKEN/s);

  const resumed = await world.pawl("resume");
  expect([resumed.code, passesOf(world, "a", "b")], resumed.stderr).toEqual([0, [2, 1]]);
}, 180_000);

test("a unit that brings the test script may need every pass, and the others wait for it", async () => {
  const world = rfcProject([unit("tests"), unit("other")], ({ id, pass, write }) => {
    if (id === "tests") write("test.sh", pass < 3 ? "echo a slip; exit 1\n" : "true\n");
  });
  const { code, stderr } = await world.rfc("--check", "sh test.sh");
  expect(code, stderr).toBe(0);
  expect(passesOf(world, "other")[0]).toBeLessThan(3);
}, 180_000);
