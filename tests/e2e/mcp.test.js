import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { PLUGIN } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const HOSTS = {
  claude: {
    prefix: "mcp__plugin_pawl_pawl__",
    args: ["-p", "Go", "--plugin-dir", PLUGIN, "--allowedTools", "mcp__plugin_pawl_pawl"],
    backend: "codex",
    subagent: (brief) => ({
      tool: "Agent",
      input: { ...brief, subagent_type: "pawl:oracle", run_in_background: false },
    }),
  },
  opencode: {
    prefix: "pawl_",
    args: ["run", "Go"],
    backend: "claude",
    subagent: (brief) => ({ tool: "task", input: { ...brief, subagent_type: "oracle" } }),
  },
};

test.each(Object.keys(HOSTS))("the real %s hands a task to another backend, and leaves no process", async (host) => {
  const { prefix, args, backend, subagent } = HOSTS[host];
  const world = sandbox();
  // A folder of its own tells this test's processes from those of other tests.
  const plugin = `${world.base}/plugin`;
  execFileSync("cp", ["-R", PLUGIN, plugin]);
  world.write("opencode.json", { plugin: [plugin] });
  const seen = {};
  const model = await startModel((request) => {
    const { wire, prompt, tools, results } = request;
    if (wire === backend) return { text: `Answer of ${backend}` };
    if (tools.length === 0) return { text: "A title" };
    const who = prompt.includes("ADVICE-JOB") ? "oracle" : "main";
    seen[who] = request;
    if (who === "oracle") return { text: "Advice" };
    const task_id = /Task (\S+):/.exec(results[0])?.[1];
    const steps = [
      { tool: `${prefix}delegate`, input: { to: "quick", prompt: "Look", backend, conversation: "made up" } },
      { tool: `${prefix}background_output`, input: { task_id, last: 1 } },
      { tool: `${prefix}background_cancel`, input: { all: true } },
      subagent({ description: "Advise", prompt: "ADVICE-JOB" }),
    ];
    return steps[results.length] ?? { text: "Done" };
  });
  onTestFinished(model.close);
  useHosts(world, model, [host, backend]);
  const { code, stderr } = await world.exec(
    host,
    args.map((arg) => (arg === PLUGIN ? plugin : arg)),
  );

  expect(code, stderr).toBe(0);
  const [answer, transcript, cancelled] = seen.main.results;
  expect(answer).toContain(`Answer of ${backend}`);
  expect(transcript).toContain(`[assistant] Answer of ${backend}`);
  // The task is found only if the host replaced the conversation that the model made up.
  expect(cancelled).toMatch(/Task \S+: answered/);
  const offered = seen.oracle.tools.filter((tool) => tool.startsWith(prefix)).map((tool) => tool.slice(prefix.length));
  expect(offered).toEqual(expect.arrayContaining(["call_agent", "background_output"]));
  expect(offered.filter((tool) => /delegate|cancel|rename/.test(tool))).toEqual([]);
  await vi.waitFor(
    () => expect(execFileSync("ps", ["-Aww", "-o", "args"], { encoding: "utf8" }).includes(plugin)).toBe(false),
    10_000,
  );
});
