import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadCatalog } from "../../src/catalog/catalog.ts";
import { CLI_FILE, CLI_LINK_TARGET, CLI_SENTENCE } from "../../src/catalog/skill-cli.ts";
import { HOST_BINS, PLUGIN, ROOT } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";
import { cliIn, commandIn } from "../support/skill-reader.js";

const FOLDERS = { "claude-code": ".claude/skills", opencode: ".agents/skills" };

/** The project is an ES module, in which a bundle named `.js` would not start. */
const project = () => sandbox({ files: { "package.json": { name: "sample", type: "module" } } });

async function addSkill(world, name, host) {
  const args = ["add", PLUGIN, "--skill", name, "--agent", host, "--yes"];
  const env = { DISABLE_TELEMETRY: "1", DO_NOT_TRACK: "1" };
  const { code, stdout, stderr } = await world.exec(path.join(HOST_BINS, "skills"), args, { env });
  expect(code, stdout + stderr).toBe(0);
  expect(fs.readdirSync(world.path(FOLDERS[host]))).toEqual([name]);
  return world.path(`${FOLDERS[host]}/${name}`);
}

async function converse(world, host, script) {
  const model = await startModel(script);
  onTestFinished(model.close);
  useHosts(world, model, [host]);
}

test.for(loadCatalog(ROOT).skills)("$name installs alone, with a CLI if it calls one", async ({ name, body }) => {
  const world = project();
  const folder = await addSkill(world, name, "opencode");

  const cli = path.join(folder, CLI_FILE);
  expect(fs.lstatSync(cli, { throwIfNoEntry: false })?.isFile() ?? false).toBe(body.includes(CLI_SENTENCE));
  if (!body.includes(CLI_SENTENCE)) return;
  for (const command of new Set(body.match(/(?<=^ *pawl )[a-z]+/gm))) {
    const { code, stdout } = await world.exec("node", [cli, command, "--help"]);
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining(`pawl ${command}`) });
  }
  expect(await world.exec("node", [cli, "runs", "--json"])).toMatchObject({ code: 0, stderr: "" });
});

/** A user's request for the task loop, through the real Claude Code and with no approval but the skill's own. */
async function expectTaskDone(world, ...flags) {
  world.write("to-do.md", "- [ ] Write a greeting\n");
  world.git("add", "--all");
  world.git("commit", "--message", "Plan");
  await converse(world, "claude", ({ prompt, turn, tools, results }) => {
    if (tools.includes("StructuredOutput")) {
      const answer = { task_id: /\bT\d+\b/.exec(prompt)?.[0], status: "done", summary: "Greeted." };
      return turn === 0 ? { write: { path: world.path("hello.txt"), content: "Hello" } } : { answer };
    }
    if (turn === 0) return { shell: `${cliIn(prompt)} loop to-do.md --check 'test -f hello.txt' --no-review --detach` };
    return turn === 1 ? { shell: commandIn(prompt, "wait") } : { text: results.join("\n") };
  });
  const { json } = await world.exec("claude", ["-p", "/task-loop", "--output-format", "json", ...flags]);

  expect(json.permission_denials).toEqual([]);
  expect(world.git("ls-tree", "--name-only", "HEAD"), json.result).toContain("hello.txt");
}

test("task-loop alone in Claude Code gets a task committed", async () => {
  const world = project();
  await addSkill(world, "task-loop", "claude-code");
  await expectTaskDone(world, "--permission-mode", "default");
});

test("task-loop works in a plugin whose checkout turned links into text files", async () => {
  const world = project();
  const plugin = path.join(world.base, "checkout");
  fs.cpSync(PLUGIN, plugin, { recursive: true, verbatimSymlinks: true });
  const link = path.join(plugin, "skills/task-loop", CLI_FILE);
  fs.rmSync(link);
  fs.writeFileSync(link, CLI_LINK_TARGET);
  await expectTaskDone(world, "--permission-mode", "default", "--plugin-dir", plugin);
});

test("opensource-pipeline alone in OpenCode stages a project", async () => {
  const world = project();
  await addSkill(world, "opensource-pipeline", "opencode");
  const [source, stage] = ["private", "stage"].map((name) => path.join(world.base, name));
  world.write(path.join(source, "main.js"), "export const answer = 42;\n");
  await converse(world, "opencode", ({ tools, results }) => {
    if (!tools.includes("skill") || results.length > 1) return { text: results.at(-1) ?? "Title" };
    if (results.length === 0) return { tool: "skill", input: { name: "opensource-pipeline" } };
    return { shell: `${commandIn(results[0], "opensource fork").replace("PROJECT", source)} --out '${stage}'` };
  });
  const { code, stdout, stderr } = await world.exec("opencode", ["run", "Open source my project"]);

  expect(code, stderr).toBe(0);
  expect(stdout).toContain("PASS");
  expect(world.read(path.join(stage, "main.js"))).toContain("42");
});
