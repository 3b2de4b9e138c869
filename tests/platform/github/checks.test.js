import { expect, test } from "vitest";
import { fetchOpenItems } from "../../../src/platform/github/fetch-items.ts";
import { connected } from "./connected.js";

const job = (conclusion, more) => ({ name: "test", conclusion, ...more });
const run = (number, conclusion, workflow = "CI") => ({ id: `run ${number}`, run: number, conclusion, workflow });
const PASSED = job("SUCCESS");
const CANCELLED = job("CANCELLED", { suite: "run 1" });

const CASES = [
  ["a workflow with jobs still to come", "pending", [PASSED], [run(1, null)]],
  ["a queued workflow", "pending", [], [run(1, null)]],
  ["a workflow that could not start", "failed", [PASSED], [run(1, "STARTUP_FAILURE")]],
  ["a workflow that awaits approval", "failed", [PASSED], [run(1, "ACTION_REQUIRED")]],
  ["an app that never reports", "passed", [PASSED], [{ conclusion: null }]],
  ["a cancelled run that was repeated", "passed", [CANCELLED, PASSED], [run(1, "CANCELLED"), run(2, "SUCCESS")]],
  ["a cancelled run that is being repeated", "pending", [CANCELLED], [run(1, "CANCELLED"), run(2, null)]],
  ["a cancelled run whose repeat was skipped", "failed", [CANCELLED, PASSED], [run(1, "CANCELLED"), run(2, "SKIPPED")]],
  ["a cancelled latest run", "failed", [CANCELLED, PASSED], [run(0, "SUCCESS"), run(1, "CANCELLED")]],
  ["a namesake in another workflow", "failed", [CANCELLED, PASSED], [run(1, "CANCELLED"), run(2, "SUCCESS", "Docs")]],
  ["a check that the token may not see", "unknown", [PASSED, job("FAILURE", { hidden: true })], []],
];

test("CI is judged by its workflows as well as its jobs", async () => {
  const { repository, github } = await connected();
  for (const [title, , checks, suites] of CASES) repository.addPull({ title, checks, suites });
  const pulls = (await fetchOpenItems(github, { type: "pr" })).reverse();
  expect(pulls.map(({ title, ci }) => [title, ci])).toEqual(CASES.map(([title, ci]) => [title, ci]));
});
