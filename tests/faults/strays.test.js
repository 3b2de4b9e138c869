import { expect, test, vi } from "vitest";
import { fakeAgent } from "../support/fake-agent.js";
import { loopProject, task } from "../support/loop-project.js";
import { PAWL } from "../support/paths.js";
import { processesOf } from "../support/processes.js";
import { sandbox } from "../support/sandbox.js";

test("a daemon that a check leaves is ended", async () => {
  const world = loopProject({ tasks: [task("T1")] });
  const daemon = `node -e 'child_process.spawn("sleep", ["60"], { detached: true, stdio: "ignore" }).unref()'`;
  expect((await world.loop("--check", daemon)).code).toBe(0);
  expect(processesOf(world)).toEqual([]);
});

test("a run that an agent detached outlives that agent, and finishes", async () => {
  const world = sandbox();
  const script = async ({ call, require, fs }, cli) => {
    const args = [cli, "delegate", "oracle", "--task", "Why?", "--detach", "--json"];
    if (call === 1) return JSON.parse(require("node:child_process").execFileSync("node", args)).id;
    while (!fs.existsSync("go")) await new Promise((later) => setTimeout(later, 50));
    return "Because.";
  };
  fakeAgent(world, script, PAWL);
  const { json } = await world.pawl("delegate", "quick", "--write", "--task", "Ask", "--json");
  world.write("go", "");
  expect((await world.pawl("wait", json.result.answer, "--json")).json.result.answer).toBe("Because.");
  await vi.waitFor(() => expect(processesOf(world)).toEqual([]), { timeout: 20_000 });
});
