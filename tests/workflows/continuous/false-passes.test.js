import { expect, test } from "vitest";
import { withoutSkips } from "../../../src/workflows/continuous/silenced-ci.ts";
import { hostedProject, statuses } from "../../support/continuous-project.js";

const ONCE = ["-m", "1", "--error-threshold", "1", "--check=true"];

test("a quick check that passes before the others appear is not merged", async () => {
  const world = await hostedProject();
  world.github.intercept = async ({ query }, proceed) => {
    if (!query.includes("statusCheckRollup")) return undefined;
    const reply = await proceed();
    world.pulls[0].checks.push({ name: "slow", conclusion: "FAILURE" });
    return reply;
  };
  expect(statuses(await world.continuous(...ONCE, "--ci-grace=2m", "--disable-ci-retry"))).toEqual(["failed"]);
  expect(world.merges()).toEqual([]);
});

test.each([
  ["a message", "switches CI off", ({ git }) => git("commit", "--allow-empty", "--message", "Tidy [skip ci]")],
  ["a deleted workflow", "alters a workflow", ({ git }) => git("rm", ".github/workflows/ci.yml")],
])("CI that was silenced by %s leaves the merge to a person", async (_, reason, silence) => {
  const agent = `(tools) => {
    tools.write("a.txt", "a");
    tools.git("add", "a.txt");
    (${silence})(tools);
    return { status: "done", subject: "Tidy", summary: "" };
  }`;
  const world = await hostedProject(agent);
  world.write(".github/workflows/ci.yml", "on: pull_request\n");
  world.git("add", ".");
  world.git("commit", "--message", "Add CI");
  world.git("push", "origin", "develop");
  world.github.onHead = (pull) => Object.assign(pull, { checks: [] });
  const { json } = await world.continuous(...ONCE, "--ci-timeout=1ms");
  expect([json.exitCode, json.summary, world.merges()]).toEqual([4, expect.stringContaining(reason), []]);
});

test("an agent's account cannot switch CI off", () => {
  expect(withoutSkips("Explain [Skip CI]\n\nskip-checks: true")).toBe("Explain (Skip CI)\n\n(skip checks true)");
});
