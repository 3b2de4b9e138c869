import fs from "node:fs";
import { expect, test } from "vitest";
import { loadCatalog } from "../../../src/catalog/catalog.ts";
import { dispatch } from "../../../src/hooks/dispatch.ts";
import { eventOf } from "../../../src/hosts/claude/payload.ts";
import { agentOf } from "../../../src/hosts/opencode/translate.ts";
import { hookWorld } from "../../support/hook-events.js";
import { opencodePlugin } from "../../support/opencode-plugin.js";
import { ROOT } from "../../support/paths.js";

const catalog = loadCatalog(ROOT);
const readers = catalog.agents.filter(({ data }) => data.tools?.every((tool) => !/Edit|Write|Bash/.test(tool)));

async function blocked(agent_type) {
  const { root } = hookWorld({ profile: "minimal" });
  const call = { hook_event_name: "PreToolUse", cwd: root, agent_type, tool_input: { file_path: "a", command: "ls" } };
  const outcomes = await Promise.all(["Write", "Bash"].map((tool_name) => dispatch(eventOf({ ...call, tool_name }))));
  return outcomes.map(({ block }) => block !== undefined);
}

test.each(readers)("$name is stopped by the hook, and denied by OpenCode", async (agent) => {
  expect(await blocked(`pawl:${agent.name}`)).toEqual([true, true]);
  const { permission } = agentOf(agent, catalog, "allow");
  expect(["edit", "bash", "task"].map((key) => permission[key] ?? permission["*"])).toEqual(["deny", "deny", "deny"]);
});

test.each([undefined, "pawl:orchestrator", "planner", "other:planner"])("the agent %s may write", async (agent) => {
  expect(await blocked(agent)).toEqual([false, false]);
});

test.each([
  ["Pawl's planner is stopped even when given the tool", { permission: { bash: "allow" } }, /read-only/],
  ["the user's own planner is not", { prompt: "Mine." }, /^ok$/],
])("in OpenCode, %s", async (_, planner, expected) => {
  const shipped = {
    "agents/planner.md": fs.readFileSync(`${ROOT}/agents/planner.md`, "utf8"),
    "manifests/install-profiles.json": JSON.stringify({ version: 1, profiles: [] }),
    "manifests/install-modules.json": JSON.stringify({ version: 1, modules: [] }),
  };
  const { configure, say, call } = opencodePlugin({ shipped, options: { hooks: true }, profile: "minimal" });
  await configure({ agent: { planner } });
  await say("Go", { agent: "planner" });
  expect(await call("bash", { command: "ls" }).catch(String)).toMatch(expected);
});
