import os from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { opencodePlugin } from "../support/opencode-plugin.js";

const ROOT_MARK = ["$", "{CLAUDE_PLUGIN_ROOT}"].join("");
const BODY = `Run ${ROOT_MARK}/x with pawl:judge, not pawl:other.`;
const file = (name, more = "") => `---\nname: ${name}\ndescription: About ${name}.\n${more}\n---\n${BODY}\n`;
const module = (id, ...paths) => ({ id, description: id, paths, targets: ["opencode"], dependencies: [] });

const SHIPPED = {
  "agents/judge.md": file("judge", "tools: Read, Bash\nmodel: opus\neffort: high"),
  "commands/go.md": file("go"),
  "skills/craft/SKILL.md": file("craft"),
  "hooks/hooks.json": "{}",
  ".mcp.json": JSON.stringify({ mcpServers: { pawl: { command: "node", args: [`${ROOT_MARK}/mcp.cjs`] } } }),
  "manifests/install-profiles.json": JSON.stringify({ version: 1, profiles: [] }),
  "manifests/install-modules.json": JSON.stringify({
    version: 1,
    modules: [module("go", "commands"), module("hooks", "hooks")],
  }),
};
const plugin = ({ shipped, ...rest } = {}) => opencodePlugin({ shipped: { ...SHIPPED, ...shipped }, ...rest });

test("everything is registered, with the root and names resolved and the model alias dropped", async () => {
  const { configure, call, pluginRoot } = plugin();
  const text = `Run ${pluginRoot}/x with judge, not pawl:other.`;
  const { agent, command, skills, mcp } = await configure();
  const judge = { description: "About judge.", mode: "subagent", prompt: text, variant: "high" };
  expect(agent.judge).toEqual({ ...judge, permission: expect.any(Object) });
  expect([command.go.template, command.craft.template]).toEqual([text, text]);
  expect(skills.paths).toEqual([path.join(pluginRoot, "skills/craft")]);
  expect(mcp.pawl).toEqual({ type: "local", command: ["node", `${pluginRoot}/mcp.cjs`], environment: {} });
  expect(await call("skill", { name: "pawl:craft" }, { output: BODY })).toBe(text);
});

test("a plugin with no MCP servers has no fault", () => expect(opencodePlugin().toasts).toEqual([]));

test("what the user has by the same name wins", async () => {
  const { configure } = plugin({ files: { ".claude/skills/craft/SKILL.md": file("craft") } });
  const own = {
    command: { go: { template: "x" } },
    agent: { judge: { prompt: "x" } },
    mcp: { pawl: { enabled: false } },
  };
  expect(await configure(structuredClone(own))).toEqual({ ...own, skills: { paths: [] } });
});

test("an agent whose model the user sets keeps its restrictions", async () => {
  const { agent } = await plugin().configure({ agent: { judge: { model: "a/b", permission: { bash: "ask" } } } });
  expect(agent.judge).toMatchObject({ model: "a/b", permission: { "*": "deny", bash: "ask" } });
});

test("a command that follows another brings its text, so that no file of the plugin need be read", async () => {
  const shipped = { "commands/old.md": `${file("old")}Follow ${ROOT_MARK}/commands/go.md`.replace(BODY, "") };
  const { command } = await plugin({ shipped }).configure();
  expect(command.old.template).toContain(command.go.template);
});

test.each([
  [undefined, ["ask", "allow", "allow"]],
  [{ external_directory: "deny" }, "deny"],
])(
  "under the rules %j, a restricted agent keeps OpenCode's own way to scratch files and skills",
  async (permission, actions) => {
    const { configure, pluginRoot } = plugin();
    const rules = (await configure({ permission })).agent.judge.permission.external_directory;
    const places = ["*", path.join(os.tmpdir(), "opencode/*"), path.join(pluginRoot, "skills/*")];
    expect(permission ? rules : places.map((place) => rules[place])).toEqual(actions);
  },
);

const ASKS = { external_directory: expect.objectContaining({ "*": "ask" }), doom_loop: "ask" };
test.each([
  ["tools: Grep, Write, Unheard", undefined, "subagent", { "*": "deny", grep: "allow", edit: "allow", ...ASKS }],
  ["tools: []", undefined, "subagent", { "*": "deny", ...ASKS }],
  [
    "tools: Agent, Edit\ndisallowedTools: Write",
    undefined,
    "all",
    { "*": "deny", task: "allow", edit: "deny", ...ASKS },
  ],
  ["disallowedTools: Bash", undefined, "all", { bash: "deny", question: "allow" }],
  ["", { question: "deny" }, "all", { question: "deny" }],
  ["tools: mcp__plugin_pawl_pawl__look", undefined, "subagent", { "*": "deny", pawl_look: "allow", ...ASKS }],
  ["tools: Bash", "ask", "subagent", { "*": "deny", bash: "ask", ...ASKS, external_directory: "ask" }],
  [
    "tools: Bash",
    { bash: { "rm *": "deny" }, edit: "allow" },
    "subagent",
    { "*": "deny", bash: { "*": "allow", "rm *": "deny" }, ...ASKS },
  ],
])("%j under the user's rules %j gives mode %s and no more rights", async (keys, permission, mode, expected) => {
  const { agent } = await plugin({ shipped: { "agents/a.md": file("a", keys) } }).configure({ permission });
  expect([agent.a.mode, agent.a.permission]).toEqual([mode, expected]);
});

test("a skill that is only for the user is a command that the model is not offered", async () => {
  const shipped = { "skills/craft/SKILL.md": file("craft", "disable-model-invocation: true") };
  const { skills, command } = await plugin({ shipped }).configure();
  expect([skills.paths, Object.keys(command)]).toEqual([[], ["go", "craft"]]);
});

test("bad files are named, and the rest loads", async () => {
  const { configure, toasts } = plugin({ shipped: { "agents/bad.md": "---\n[\n---\n", ".mcp.json": "{" } });
  expect(Object.keys((await configure()).agent)).toEqual(["judge"]);
  expect(toasts.map(({ message }) => message).join()).toMatch(/agents\/bad\.md.*\.mcp\.json:1/);
});

test.each([
  [{ modules: ["go"] }, ["go"], false, 0],
  [{ modules: ["hooks"] }, [], true, 0],
  [{ hooks: false }, ["go", "craft"], false, 0],
  [{ modules: ["typo"] }, ["go", "craft"], true, 1],
  [{ hooks: "no" }, ["go", "craft"], true, 1],
])("the options %j give the commands %j, and guards: %s", async (options, commands, guarded, faults) => {
  const { configure, call, toasts } = plugin({ options });
  expect(Object.keys((await configure()).command)).toEqual(commands);
  expect(
    await call("bash", { command: "git reset --hard" }).then(
      () => false,
      () => true,
    ),
  ).toBe(guarded);
  expect(toasts).toHaveLength(faults);
});

const EFFORTS = Object.fromEntries(["low", "medium", "high"].map((level) => [level, { reasoningEffort: level }]));
test.each([
  ["m", EFFORTS, "max", {}, { reasoningEffort: "high" }, 1],
  ["m", EFFORTS, "HIGH", {}, { reasoningEffort: "high" }, 0],
  ["m", EFFORTS, "max", { reasoningEffort: "low" }, { reasoningEffort: "low" }, 1],
  ["m", EFFORTS, "minimal", {}, {}, 1],
  ["m", EFFORTS, undefined, { reasoningEffort: "xhigh" }, { reasoningEffort: "high" }, 1],
  ["m", {}, undefined, { reasoningEffort: "xhigh" }, { reasoningEffort: "xhigh" }, 0],
  ["claude-sonnet-4", EFFORTS, "high", { reasoningEffort: "high" }, { reasoningEffort: "high" }, 0],
  ["claude-sonnet-4", { high: { thinking: 1 } }, "max", { reasoningEffort: "low" }, { thinking: 1 }, 2],
])("model settings, case %#", async (id, variants, variant, options, sent, changes) => {
  const { hooks, logged } = plugin();
  const input = { agent: "build", model: { id, providerID: "p", variants }, message: { model: { variant } } };
  await hooks["chat.params"](input, { options });
  expect([options, logged.length]).toEqual([sent, changes]);
});
