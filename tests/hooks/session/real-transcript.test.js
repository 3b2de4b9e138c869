import { expect, onTestFinished, test } from "vitest";
import { PAWL } from "../../support/paths.js";
import { useHosts } from "../../support/real-hosts.js";
import { sandbox } from "../../support/sandbox.js";
import { startModel } from "../../support/scripted-model.js";

test("real Claude Code, with a subagent and a fork, costs what it says, and its next session hears of it", async () => {
  const world = sandbox();
  const steps = [
    { write: { path: world.path("a.js"), content: "1;\n" } },
    { tool: "Agent", input: { description: "Look", prompt: "SUBJOB", run_in_background: false } },
  ];
  const model = await startModel(({ prompt }) => (!prompt.includes("SUBJOB") && steps.shift()) || { text: "Done." });
  onTestFinished(() => model.close());
  useHosts(world, model, ["claude"]);
  const script = PAWL.replace(/pawl\.cjs$/, "hook.cjs");
  const handlers = [{ hooks: [{ type: "command", command: "node", args: [script] }] }];
  const settings = JSON.stringify({ hooks: { SessionStart: handlers, Stop: handlers, SessionEnd: handlers } });
  const flags = ["--settings", settings, "--output-format", "json", "--allowedTools", "Write"];
  const claude = (...args) =>
    world.exec("claude", ["-p", ...args, ...flags], { env: { PAWL_DISABLED_HOOKS: "stop:desktop-notify" } });

  await claude("Make a file");
  const fork = await claude("No, keep it short", "--continue", "--fork-session");
  const { total, sessions } = (await world.pawl("hooks", "cost", "--json")).json;
  expect(total.messages).toBe(model.requests.length);
  expect(total.costUsd).toBeCloseTo(fork.json.total_cost_usd, 6);
  expect(sessions.map(({ messages }) => messages)).toEqual([1, 4]);
  expect((await world.pawl("hooks", "lessons")).stdout).toMatch(/1 +correction +No, keep it short/);

  await claude("Hello");
  expect(JSON.stringify(model.requests.at(-1).body)).toMatch(/Make a file.*No, keep it short.*a\.js/);
}, 90_000);
