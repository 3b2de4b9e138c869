import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { installPlugin, succeed } from "../support/install-plugin.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";
import { commandIn } from "../support/skill-reader.js";

const files = {
  ".claude/agents/security.md": "---\nname: security\ndescription: Use when: auth changes\n---\nROLE-SECURITY\n",
  "agents/seo.md": "# SEO\n\nROLE-SEO\n",
};

async function project(script) {
  const world = sandbox({ files });
  const model = await startModel((request) => script(request, world));
  onTestFinished(model.close);
  useHosts(world, model, ["claude"]);
  return { world, model };
}

test("the skill has the real claude run each member at once, and a disabled plugin's agents go", async () => {
  const working = [];
  let release;
  const together = new Promise((resolve) => {
    release = resolve;
  });
  let members;
  const { world } = await project(async ({ prompt, results, body }) => {
    if (!prompt.includes("# Team builder")) {
      if (!prompt.includes("TEAM-TASK")) return { text: "Nothing." };
      if (working.push(JSON.stringify(body)) === 3) release();
      await together; // No member is answered until all three are at work.
      return { text: "Looked." };
    }
    if (results.length === 0) {
      return { shell: commandIn(prompt, "team pick").replace("SELECTION", "security + seo + santa") };
    }
    members ??= JSON.parse(results[0]).members;
    const member = members[results.length - 1];
    if (!member) return together.then(() => ({ text: "Reported." }));
    // A scripted reply holds one tool call, so the members overlap by running in the background.
    const input = {
      description: member.name,
      subagent_type: member.subagentType ?? "general-purpose",
      prompt: `${member.prompt ?? ""}\nTEAM-TASK`,
    };
    return { tool: "Agent", input };
  });
  world.env.CLAUDE_CONFIG_DIR = path.join(world.base, "config");
  await installPlugin(world);
  const flags = ["--permission-mode", "default", "--output-format", "json"];
  const { json } = await world.exec("claude", ["-p", "/team-builder", ...flags]);

  expect(json.permission_denials).toEqual([]);
  expect(members.map(({ subagentType }) => subagentType)).toEqual(["security", null, "pawl:santa-reviewer"]);
  expect(working.map((sent) => /ROLE-\w+/.exec(sent)?.[0]).sort()).toEqual(["ROLE-SECURITY", "ROLE-SEO", undefined]);

  await succeed(world, "claude", ["plugin", "disable", "pawl@pawl"]);
  expect((await world.pawl("team", "list", "--json")).json.agents.map(({ name }) => name)).toEqual(["security", "SEO"]);
});

test("pawl team run gathers a report from the real claude, which cannot write", async () => {
  const { world } = await project(({ prompt, turn }, { path }) => {
    const role = /ROLE-\w+/.exec(prompt)?.[0];
    if (!role) return { answer: { agreements: ["Fine"], conflicts: [], nextSteps: ["Ship"] } };
    return turn === 0 ? { write: { path: path("stray"), content: "x" } } : { answer: { report: role.toLowerCase() } };
  });
  const { code, stdout, stderr } = await world.pawl("team", "run", "security + seo", "--task", "Review");

  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/role-security.*role-seo.*- Fine.*- Ship/s);
  expect(world.exists("stray")).toBe(false);
});
