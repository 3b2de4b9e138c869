import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { prepareInstall, prepareUninstall } from "../../src/hosts/install/install.ts";
import { installsIn } from "../../src/hosts/install/record.ts";
import { hookRegistrations } from "../../src/hosts/install/registrations.ts";
import { siteOf } from "../../src/hosts/install/targets.ts";
import { inTurn } from "../../src/hosts/install/turn.ts";
import { identify } from "../../src/platform/process-tree.ts";
import { sandbox } from "../support/sandbox.js";

const ROOT = ["$", "{CLAUDE_PLUGIN_ROOT}"].join("");
const TARGETS = ["claude", "opencode", "codex", "gemini"];
const prompt = (name, body) => `---\nname: ${name}\ndescription: Use when testing.\n---\n${body}\n`;
const hooks = (timeout) => ({ hooks: { Stop: [{ hooks: [{ args: [`${ROOT}/scripts/hook.cjs`], timeout }] }] } });
const module = (id, paths, dependencies = []) => ({ id, description: id, paths, targets: TARGETS, dependencies });

const SOURCE = {
  LICENSE: "MIT",
  "scripts/pawl.cjs": "cli",
  "scripts/opencode.js": "plugin",
  "hooks/hooks.json": hooks(1),
  ".mcp.json": { mcpServers: { pawl: { command: "node", args: [`${ROOT}/scripts/mcp.cjs`] } } },
  "skills/one/SKILL.md": prompt("one", `Run "${ROOT}/scripts/pawl.cjs", then /pawl:plan.`),
  "skills/one/references/more.md": "More.",
  "commands/plan.md": prompt("plan", "Plan $ARGUMENTS"),
  "manifests/install-modules.json": {
    version: 1,
    modules: [
      module("cli", ["scripts/pawl.cjs"]),
      module("one", ["skills/one"], ["cli"]),
      module("rest", ["hooks", "commands", ".mcp.json"]),
    ],
  },
  "manifests/install-profiles.json": {
    version: 1,
    profiles: [
      { id: "minimal", description: "x", modules: ["one"] },
      { id: "full", description: "x", modules: ["*"] },
    ],
  },
};

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function setUp() {
  const world = sandbox({ git: false });
  const [source, home] = [path.join(world.base, "source"), path.join(world.base, "my: home")];
  fs.mkdirSync(home);
  for (const [file, content] of Object.entries(SOURCE)) world.write(path.join(source, file), content);
  vi.stubEnv("HOME", home);
  for (const name of ["CLAUDE_CONFIG_DIR", "CODEX_HOME", "XDG_CONFIG_HOME", "GEMINI_CLI_HOME"]) vi.stubEnv(name, "");
  const done = ({ outcome, apply }) => apply() ?? outcome;
  return {
    world,
    home,
    source,
    read: (file) => world.read(path.join(home, file)),
    write: (file, content) => world.write(path.join(home, file), content),
    install: (target, { scope = "user", ...more } = {}) =>
      done(prepareInstall(siteOf(target, scope, world.dir), { source, project: world.dir, ...more })),
    uninstall: (target, scope = "user") => installsIn(scope, world.dir, [target]).map(prepareUninstall).map(done)[0],
  };
}

function treeOf(folder) {
  const read = (file) => (fs.statSync(file).isFile() ? fs.readFileSync(file, "latin1") : "folder");
  return Object.fromEntries(fs.readdirSync(folder, { recursive: true }).map((f) => [f, read(path.join(folder, f))]));
}

const kept = ({ changes }) => changes.filter(({ action }) => action === "keep").map((one) => path.basename(one.path));

test.each(TARGETS)("%s: a second install changes nothing, and uninstalling leaves an empty home", (target) => {
  const { home, install, uninstall } = setUp();
  expect(install(target).changes).not.toEqual([]);
  const once = treeOf(home);
  expect(install(target).changes).toEqual([]);
  expect(treeOf(home)).toEqual(once);
  uninstall(target);
  expect(treeOf(home)).toEqual({});
});

test.each(TARGETS)("%s: a project's install names no path of this machine, and leaves no trace", (target) => {
  const { world, home, install, uninstall } = setUp();
  const before = treeOf(world.dir);
  install(target, { scope: "project" });
  expect(JSON.stringify(treeOf(world.dir))).not.toContain(world.base);
  uninstall(target, "project");
  expect([treeOf(world.dir), treeOf(home)]).toEqual([before, {}]);
});

test.each([
  ["codex", "opencode"],
  ["opencode", "codex"],
])("a folder made for two hosts goes with the last: %s, then %s", (...order) => {
  const { home, install, uninstall } = setUp();
  vi.stubEnv("CODEX_HOME", path.join(home, ".config", "codex"));
  for (const target of ["codex", "opencode"]) install(target);
  for (const target of order) uninstall(target);
  expect(treeOf(home)).toEqual({});
});

test("paths are resolved, a reserved name is avoided, and servers are registered", () => {
  const { home, install, read } = setUp();
  install("claude");
  expect(read(".claude/skills/one/SKILL.md")).toContain(`"${home}/.claude/pawl/scripts/pawl.cjs", then /pawl-plan.`);
  expect(fs.readdirSync(path.join(home, ".claude/commands"))).toEqual(["pawl-plan.md"]);
  expect(JSON.parse(read(".claude.json")).mcpServers.pawl.args).toEqual([`${home}/.claude/pawl/scripts/mcp.cjs`]);
});

test("OpenCode's one entry turns the hooks off for a profile without them", () => {
  const { install, read, write } = setUp();
  write(".config/opencode/opencode.jsonc", '{"plugin": ["other"]}');
  install("opencode");
  install("opencode", { profile: "minimal" });
  const { plugin } = JSON.parse(read(".config/opencode/opencode.jsonc"));
  expect(plugin).toEqual([["./pawl/scripts/opencode.js", { hooks: false }], "other"]);
});

test("a config keeps its encoding and comments, and the edits made in between", () => {
  const { home, install, uninstall, write } = setUp();
  const file = path.join(home, ".claude/settings.json");
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const mine = '\ufeff{\r\n\t"model": "old" // café\r\n}';
  write(".claude/settings.json", utf16(mine));
  install("claude");
  expect(fs.readFileSync(file, "utf16le")).toContain("hook.cjs");
  write(".claude/settings.json", utf16(fs.readFileSync(file, "utf16le").replace('"old"', '"new"')));
  uninstall("claude");
  expect(fs.readFileSync(file)).toEqual(utf16(mine.replace("old", "new")));
});

test.each(['{"a": ', "[]", '{"hooks": 3}'])("the config %s is refused before anything is written", (text) => {
  const { home, install, write } = setUp();
  write(".claude/settings.json", text);
  const before = treeOf(home);
  expect(() => install("claude")).toThrow("settings.json");
  expect(treeOf(home)).toEqual(before);
});

test("a blank config is an empty one, and a new one of the user's is private", () => {
  const { home, install, read, write } = setUp();
  write(".claude/settings.json", "");
  install("claude");
  expect(JSON.parse(read(".claude/settings.json"))).toHaveProperty("hooks.Stop");
  expect(fs.statSync(path.join(home, ".claude.json")).mode & 0o777).toBe(0o600);
});

test("what a running host writes during an install is not lost", () => {
  const { world, source, install, read, write } = setUp();
  const { apply } = prepareInstall(siteOf("claude", "user", world.dir), { source, project: world.dir });
  write(".claude.json", { theme: "dark" });
  expect(apply).toThrow("changed meanwhile");
  expect(kept(install("claude"))).toEqual([]);
  expect(Object.keys(JSON.parse(read(".claude.json")))).toEqual(["mcpServers", "theme"]);
});

test("a second installer waits for the first", async () => {
  const { home } = setUp();
  vi.stubEnv("PAWL_HOME", home);
  const { pid, started } = identify(process.ppid);
  const first = path.join(home, "install.lock", `${pid}-${started}`);
  fs.mkdirSync(path.dirname(first));
  fs.writeFileSync(first, "");
  const second = inTurn(() => fs.existsSync(first));
  await new Promise(setImmediate);
  fs.rmSync(path.dirname(first), { recursive: true });
  expect([await second, treeOf(home)]).toEqual([false, {}]);
});

test("files that the user had or changed are named and stay", () => {
  const { home, install, uninstall, write } = setUp();
  write(".claude/skills/one/SKILL.md", "mine");
  expect(kept(install("claude"))).toEqual(["SKILL.md"]);
  write(".claude/commands/pawl-plan.md", "edited");
  expect(kept(install("claude"))).toEqual(["SKILL.md", "pawl-plan.md"]);
  expect(kept(uninstall("claude"))).toEqual(["pawl-plan.md"]);
  expect(
    Object.values(treeOf(home))
      .filter((text) => text !== "folder")
      .sort(),
  ).toEqual(["edited", "mine"]);
});

test("a hook that the user changed is not registered again", () => {
  const { install, uninstall, read, write } = setUp();
  install("claude");
  const edited = read(".claude/settings.json").replace('"timeout": 1', '"timeout": 9');
  write(".claude/settings.json", edited);
  expect(kept(install("claude"))).toEqual(["settings.json"]);
  expect(kept(uninstall("claude"))).toEqual(["settings.json"]);
  expect(read(".claude/settings.json")).toBe(edited);
});

test("an upgrade replaces hooks, and removes what is no longer shipped", () => {
  const { world, home, source, install, read } = setUp();
  install("claude", { profile: "minimal", with: ["rest"] });
  fs.rmSync(path.join(source, "skills/one/references"), { recursive: true });
  world.write(path.join(source, "hooks/hooks.json"), hooks(2));
  install("claude");
  expect(fs.readdirSync(path.join(home, ".claude/skills/one"))).toEqual(["SKILL.md"]);
  expect(JSON.parse(read(".claude/settings.json")).hooks.Stop).toMatchObject([{ hooks: [{ timeout: 2 }] }]);
});

test.each([2, 5, 10, 12, 13].flatMap((at) => [true, false].map((again) => [at, again])))(
  "a failure at write %i can be undone (after a second run: %s)",
  (at, again) => {
    const { home, install, uninstall } = setUp();
    const rename = fs.renameSync;
    let writes = 0;
    vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
      if (++writes === at) throw new Error("disk full");
      rename(from, to);
    });
    expect(() => install("claude")).toThrow("disk full");
    if (again) expect(kept(install("claude"))).toEqual([]);
    uninstall("claude");
    expect(treeOf(home)).toEqual({});
  },
);

test.each([{ version: 2 }, { files: { "../notes.txt": [] } }])("a record with %j is refused", (change) => {
  const { install, uninstall, read, write } = setUp();
  install("codex");
  write(".codex/pawl/install.json", { ...JSON.parse(read(".codex/pawl/install.json")), ...change });
  expect(() => uninstall("codex")).toThrow("damaged");
});

test.each(["claude", "opencode"])("%s: hooks of both the user and the project count twice", (target) => {
  const { world, install } = setUp();
  for (const scope of ["user", "project"]) install(target, { scope });
  expect(hookRegistrations(target, world.dir).map(({ undo }) => undo)).toEqual([
    `run \`pawl uninstall --target ${target}\``,
    `run \`pawl uninstall --target ${target} --project\``,
  ]);
});

test("the CLI installs, finds hooks registered twice, and uninstalls with no flags", async () => {
  const world = sandbox();
  world.write(path.join(world.bin, "claude"), "#!/bin/sh\necho 2.1.0\n", { mode: 0o755 });
  const before = treeOf(world.home);
  const dry = await world.pawl("install", "--target", "claude", "--dry-run", "--json");
  expect([dry.json.dryRun, treeOf(world.home)]).toEqual([true, before]);
  await world.pawl("install", "--target", "claude", "--target", "codex");
  const healthy = await world.pawl("doctor", "--json");
  expect(healthy.code).toBe(0);
  expect(healthy.json.checks).toContainEqual(expect.objectContaining({ id: "gemini", status: "note" }));

  world.write(".claude/settings.json", { enabledPlugins: { "pawl@pawl": true } });
  expect(await world.pawl("doctor")).toMatchObject({ code: 1, stdout: expect.stringContaining("plugin uninstall") });
  await world.pawl("uninstall");
  expect(treeOf(world.home)).toEqual(before);
});

test.each([
  ["git", "2.9.5", "problem"],
  ["git", "2.35.8", "problem"],
  ["git", "2.36.0.windows.1", "ok"],
  ["opencode", "2.0.7", "note"],
])("doctor finds %s %s to be %s", async (id, version, status) => {
  const world = sandbox({ git: false });
  world.write(`${world.bin}/${id}`, `#!/bin/sh\necho ${id} version ${version}\n`, { mode: 0o755 });
  const { json } = await world.pawl("doctor", "--json");
  expect(json.checks).toContainEqual(expect.objectContaining({ id, status }));
});
