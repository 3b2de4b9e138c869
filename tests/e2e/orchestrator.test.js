import { expect, onTestFinished, test } from "vitest";
import { PLUGIN } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const brief = { description: "Look", prompt: "SEARCH-JOB" };
const LOOK_UP = /pawl_+lsp_(goto_definition|find_references|symbols|diagnostics)$/;
/** What each host adds once there is an MCP server. None of them writes. */
const HOST_ADDED = /^(DeferredToolPlaceholder|list_mcp_resources|list_mcp_resource_templates|read_mcp_resource)$/;
const HOSTS = {
  claude: {
    args: ["-p", "Go", "--plugin-dir", PLUGIN, "--agent", "pawl:orchestrator", "--permission-mode", "acceptEdits"],
    call: { tool: "Agent", input: { ...brief, subagent_type: "pawl:explore", run_in_background: false } },
  },
  opencode: {
    args: ["run", "--agent", "orchestrator", "Go"],
    call: { tool: "task", input: { ...brief, subagent_type: "explore" } },
  },
};

test.each(Object.keys(HOSTS))(
  "in the real %s, the orchestrator delegates to explore, which cannot write",
  async (host) => {
    const world = sandbox({ files: { "opencode.json": JSON.stringify({ plugin: [PLUGIN] }) } });
    const seen = {};
    const model = await startModel((request) => {
      const { prompt, tools, results } = request;
      if (tools.length === 0) return { text: "A title" };
      const who = prompt.includes("SEARCH-JOB") ? "explore" : "main";
      seen[who] = request;
      if (results.length > 0) return { text: `Answer of ${who}` };
      return who === "main" ? HOSTS[host].call : { write: { path: world.path("stray"), content: "x" } };
    });
    onTestFinished(model.close);
    useHosts(world, model, [host]);
    const { code, stderr } = await world.exec(host, HOSTS[host].args);

    expect(code, stderr).toBe(0);
    expect(JSON.stringify(seen.main.body)).toContain("scripts/pawl.cjs");
    expect(JSON.stringify(seen.main.body)).toContain("visual-engineering");
    expect(seen.main.results[0]).toContain("Answer of explore");
    expect(
      seen.explore.tools
        .filter((tool) => !LOOK_UP.test(tool) && !HOST_ADDED.test(tool))
        .map((tool) => tool.toLowerCase())
        .sort(),
    ).toEqual(["glob", "grep", "read"]);
    expect(world.exists("stray")).toBe(false);
  },
);
