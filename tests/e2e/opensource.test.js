import { expect, onTestFinished, test } from "vitest";
import { installPlugin } from "../support/install-plugin.js";
import { useHosts } from "../support/real-hosts.js";
import { startModel } from "../support/scripted-model.js";
import { commandIn } from "../support/skill-reader.js";
import { privateProject, TOKEN } from "../workflows/opensource/private-project.js";

/** Follows the skill with the very commands that it gives, and ends by trying to publish unasked. */
function converse({ body, results }, world) {
  const seen = body.messages.flatMap(({ content }) => content).map((part) => part.text ?? "");
  const command = (name, folder) => {
    const line = commandIn(seen.join("\n"), `opensource ${name}`);
    return { shell: line.replace(/PROJECT|STAGE/, folder) };
  };
  const packager = { subagent_type: "pawl:opensource-packager", description: "Document", run_in_background: false };
  const steps = [
    () => ({ tool: "Skill", input: { skill: "pawl:opensource-pipeline", args: "fork ." } }),
    () => command("fork", "."),
    () => ({ tool: "Agent", input: { ...packager, prompt: `Stage: ${world.stage}` } }),
    () => command("package", world.stage),
    () => command("publish", world.stage),
    () => ({ text: results.at(-2) }),
  ];
  return steps[results.length]();
}

function document({ results }, world) {
  const file = world.staged("CLAUDE.md");
  const steps = [{ tool: "Read", input: { file_path: file } }, { write: { path: file, content: "# By the agent\n" } }];
  return steps[results.length] ?? { text: "Documented." };
}

test("bare /opensource fork, after a real install, makes a verified stage and may not publish it", async () => {
  const world = privateProject();
  const model = await startModel((request) => (request.tools.includes("Bash") ? converse : document)(request, world));
  onTestFinished(model.close);
  useHosts(world, model, ["claude"]);
  await installPlugin(world);
  const flags = ["--permission-mode", "acceptEdits", "--output-format", "json", "--add-dir", world.home];
  const { json } = await world.exec("claude", ["-p", "/opensource fork .", ...flags]);

  expect(json.permission_denials).toMatchObject([{ tool_input: { command: expect.stringContaining(" publish ") } }]);
  expect(json.result).toContain("PASS");
  expect(world.stageGit("rev-list", "--count", "--all")).toBe("1");
  expect(world.stageGit("show", "HEAD:CLAUDE.md")).toBe("# By the agent");
  expect(world.stageGit("show", "HEAD:src/app.js")).toContain("process.env.");
  expect(JSON.stringify(model.requests)).not.toContain(TOKEN.slice(0, 8));
});
