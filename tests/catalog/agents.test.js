import path from "node:path";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { parseAgentFile } from "../../src/catalog/agent-file.ts";
import { discoverAgents, findAgent } from "../../src/catalog/agents.ts";
import { PawlError } from "../../src/platform/errors.ts";
import { sandbox } from "../support/sandbox.js";

afterEach(() => vi.unstubAllEnvs());

const agent = (name) => `---\nname: ${name}\ndescription: Helps.\n---\nYou help.\n`;

function project(files) {
  const world = sandbox({ files, git: false });
  vi.stubEnv("CLAUDE_CONFIG_DIR", world.path("config"));
  vi.stubEnv("XDG_CONFIG_HOME", world.path("xdg"));
  return world;
}

test.each([
  ["---\nname: a\ndescription: Use when: C# #1\n---\nBody", "a", "Use when: C# #1"],
  ['---\ndescription: Does it. Examples:\\n<example>\nuser: "hi"\n</example>\nname: a\n---\nBody', "a", "Does it."],
  ['---\nname: "a"\ndescription: >-\n  Two\n  lines\n---\nBody', "a", "Two lines"],
  ['---\nname: a\ndescription: "Says "hi" twice"\n---\nBody', "a", 'Says "hi" twice'],
  ["```\n# no\n```\n# The Critic\n\nFinds\nfaults.\n\nMore.", "The Critic", "Finds faults."],
  ["---\nname: a\n\x1b[32mdescription: Green\x1b[0m\n---\nBody", "a", "Green"],
  ["Just text.", "Code Critic", "Just text."],
  ["# Alone", "Alone", "Code Critic"],
])("%j has a name and a summary", (text, name, summary) => {
  expect(parseAgentFile("code-critic.md", text)).toMatchObject({ name, summary });
});

test("a plain description survives any punctuation, line end and mark", () => {
  const description = fc.stringMatching(/^[A-Z]([a-z:#"'{}[\]&*,] ?){0,40}\.$/);
  fc.assert(
    fc.property(description, fc.constantFrom("\n", "\r\n", "\r"), fc.constantFrom("", "\ufeff"), (text, end, mark) => {
      const saved = mark + ["---", `description: ${text}`, "name: a", "---", "Body"].join(end);
      expect(parseAgentFile("x.md", saved)).toMatchObject({ name: "a", summary: text, prompt: "Body" });
    }),
  );
});

test("any text loads with a one-line name, or is refused by its file's name", () => {
  const line = fc.oneof(fc.constantFrom("---", "name:", 'name: "', "description: |", "# ", "```"), fc.string());
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      try {
        return /^.+$/.test(parseAgentFile("x.md", lines.join("\n")).name);
      } catch (error) {
        return error instanceof PawlError && error.message.includes("x.md");
      }
    }),
  );
});

test("bad files are named, never run, and hide no other", () => {
  const world = project({
    "agents/code.md": "---js\n{name: (globalThis.ran = 'x')}\n---\nBody",
    "agents/empty.md": "",
    "agents/good.md": agent("good"),
    "agents/README.md": "# Agents",
  });
  const { agents, problems } = discoverAgents(world.dir);
  expect(agents.map(({ name }) => name)).toEqual(["good"]);
  expect(problems.map(({ file }) => path.basename(file))).toEqual(["code.md", "empty.md"]);
  expect(globalThis.ran).toBeUndefined();
});

test("a file in a legacy code page loads with a warning", () => {
  const { agents, problems } = discoverAgents(project({ "agents/a.md": Buffer.from(agent("café"), "latin1") }).dir);
  expect(agents).toMatchObject([{ name: "café" }]);
  expect(problems).toMatchObject([{ problem: expect.stringContaining("Windows-1252") }]);
});

test("the domain is the subfolder, a shared prefix or General, and the earlier place wins", () => {
  const world = project({
    ".claude/agents/web-design/deep/ux.md": agent("ux"),
    "agents/eng-api.md": agent("api"),
    "agents/eng-db.md": agent("db"),
    "agents/lone-wolf.md": agent("wolf"),
    "config/agents/ux.md": agent("UX"),
    "xdg/opencode/agents/docs.md": "---\ndescription: Writes.\n---\nYou write.",
  });
  const { agents, shadowed } = discoverAgents(world.dir);
  expect(agents.map(({ name, domain, subagentTypes }) => [name, domain, subagentTypes])).toEqual([
    ["ux", "Web Design", { claude: "ux" }],
    ["api", "Eng", {}],
    ["db", "Eng", {}],
    ["wolf", "General", {}],
    ["Docs", "General", { opencode: "docs" }],
  ]);
  expect(shadowed).toMatchObject([{ file: world.path("config/agents/ux.md") }]);
  expect(findAgent(agents, "UX").source).toBe("project");
  expect(discoverAgents(world.dir, { dirs: [world.path("agents")], builtins: true }).agents).toHaveLength(6);
});
