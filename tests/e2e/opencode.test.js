import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { PLUGIN } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

async function project(script, config) {
  const files = { "package.json": "{}\n", "a.js": "\n", "opencode.json": { plugin: [PLUGIN], ...config } };
  const world = sandbox({ files });
  const model = await startModel(script);
  onTestFinished(() => model.close());
  useHosts(world, model, ["opencode"]);
  return { world, requests: model.requests };
}

const LOGGING = { write: { path: "b.js", content: "console.log(1);\n" } };

test("one entry brings commands, skills, restricted agents, guards and a fitted effort to `opencode run`", async () => {
  const steps = [
    { tool: "skill", input: { name: "pawl:opensource-pipeline" } },
    { shell: "git reset --hard" },
    LOGGING,
    { tool: "task", input: { description: "Review", prompt: "Judge it", subagent_type: "pawl:santa-reviewer" } },
    { text: "Done." },
    { write: { path: "c.ts", content: "export {};\n" } },
    { text: "Tidied." },
    { text: "Checked." },
  ];
  const isReviewer = ({ prompt }) => prompt.includes("Judge it");
  const { world, requests } = await project((request) =>
    isReviewer(request) ? { text: "Fine." } : steps[request.turn],
  );
  world.write("a.js", "// Not committed.\n");
  // A compiler that always fails, so that the second turn ends in a warning too.
  world.write("tsconfig.json", "{}\n");
  world.write("node_modules/.bin/tsc", "#!/bin/sh\necho broken; exit 9\n", { mode: 0o755 });

  const run = await world.exec("opencode", [
    "run",
    "--title=t",
    "--format",
    "json",
    "--variant=max",
    "--command=opensource",
    "list",
  ]);

  expect(run.code, run.stderr).toBe(0);
  const { prompt, results, body } = requests.at(-1);
  expect(prompt).toContain("`opensource-pipeline` skill, with these arguments: list");
  expect(results[0]).toContain(`${PLUGIN}/scripts/pawl.cjs`);
  expect(results[1]).toContain("[pawl pre:bash:destructive] Blocked");
  expect(world.read("a.js")).toBe("// Not committed.\n");
  expect(results[2]).toContain("[pawl post:edit:console-warn]");
  expect(results[3]).toContain("Fine.");
  expect(requests.find(isReviewer).tools.sort()).toEqual([
    "glob",
    "grep",
    "list_mcp_resource_templates",
    "list_mcp_resources",
    "read",
    "read_mcp_resource",
  ]);
  expect(JSON.stringify(body.messages)).toContain("[pawl session:start]");
  expect(body.messages.filter(({ role }) => role === "system")).toHaveLength(1);
  expect(body.reasoning_effort).toBe("high");
  const logs = path.join(world.home, ".local/share/opencode/log");
  const logged = fs.readdirSync(logs).map((name) => fs.readFileSync(path.join(logs, name), "utf8"));
  expect(logged.join()).toContain("variant max was lowered to high");

  // Each warning at a stop gave the agent one more turn, printed like the first.
  expect(JSON.stringify(body.messages)).toMatch(/pawl stop:console-audit.*pawl post:edit:typecheck/);
  const events = run.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(events.filter(({ type }) => type === "text").map(({ part }) => part.text)).toEqual([
    "Done.",
    "Tidied.",
    "Checked.",
  ]);
});

test("under `opencode serve`, a warning at a stop starts another turn as the same agent and variant", async () => {
  const agent = { writer: { mode: "primary", permission: { bash: "deny" } } };
  const { world, requests } = await project(({ turn }) => (turn === 0 ? LOGGING : { text: "Done." }), { agent });
  const { child } = world.exec("opencode", ["serve", "--hostname=127.0.0.1", "--port=0"]);
  const url = await new Promise((resolve) =>
    child.stdout.on("data", (text) => text.includes("http://") && resolve(/http:\S+/.exec(text)[0])),
  );
  const headers = { "content-type": "application/json" };
  const post = async (route, body) =>
    (await fetch(url + route, { method: "POST", headers, body: JSON.stringify(body) })).json();

  const { id } = await post("/session", { title: "t" });
  await post(`/session/${id}/message`, { agent: "writer", variant: "low", parts: [{ type: "text", text: "Write" }] });

  await vi.waitFor(() => expect(requests).toHaveLength(3), { timeout: 60_000 });
  const { body, tools } = requests[2];
  expect(JSON.stringify(body.messages.at(-1))).toContain("[pawl stop:console-audit]");
  expect(body.reasoning_effort).toBe("low");
  expect(tools).not.toContain("bash");
});
