import fs from "node:fs";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/catalog.ts";
import { findFaults } from "../../src/catalog/faults.ts";
import { CLI_IN_PLUGIN, CLI_IN_SKILL, CLI_LINK_TARGET, CLI_SENTENCE } from "../../src/catalog/skill-cli.ts";
import { createProgram } from "../../src/cli/program.ts";
import { ROOT } from "../support/paths.js";
import { sandbox } from "../support/sandbox.js";

const program = await createProgram();

test("the plugin's skills, commands, agents, manifests and docs have no fault", () => {
  expect(findFaults(ROOT, program)).toEqual([]);
});

const MODULES = "manifests/install-modules.json";
const PROFILES = "manifests/install-profiles.json";
const SKILL = "skills/a/SKILL.md";
const entry = (name, { more = "", body = "Do it.", description = "Use it." } = {}) =>
  `---\nname: ${name}\ndescription: ${description}\n${more}\n---\n${body}\n`;
const base = { id: "all", description: "All.", paths: ["skills", "commands"], targets: ["claude"], dependencies: [] };
const modules = (...changes) => ({
  [MODULES]: { version: 1, modules: changes.map((change) => ({ ...base, ...change })) },
});
const skill = (options) => ({ [SKILL]: entry("a", options) });
const readme = (text) => ({ "README.md": text });
const wordy = (more) =>
  Object.fromEntries(
    [..."cdefg"].map((id) => [`commands/${id}.md`, entry(id, { more, description: "é".repeat(450) })]),
  );

function plugin(files, links = { "skills/a/scripts/pawl.cjs": CLI_LINK_TARGET }) {
  const sound = {
    ...skill(),
    ...modules({}),
    "commands/b.md": entry("b"),
    "docs/page.md": "# The `first` part, again\n# Twice\n# Twice\n```\n# Comment\n```\n",
    [PROFILES]: { version: 1, profiles: [] },
  };
  const world = sandbox({ git: false, files: { ...sound, ...files } });
  fs.mkdirSync(world.path("skills/a/scripts"));
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, world.path(link));
  return world.dir;
}

test.for([
  ["broken YAML", skill({ description: "a: b" }), `${SKILL}: its front matter is not valid YAML`],
  ["no description", skill({ description: "" }), `${SKILL}: description:`],
  ["a misspelt key", skill({ more: "alowed-tools: Read" }), "alowed-tools"],
  ["a name unlike its folder", { [SKILL]: entry("z") }, "belongs in skills/z/SKILL.md"],
  ["a nested skill", { "skills/group/c/SKILL.md": entry("c") }, "belongs in skills/c/SKILL.md"],
  ["no text", skill({ body: "" }), "no text"],
  ["a command named as a skill", { "commands/a.md": entry("a") }, "commands/a.md: a skill is also named a"],
  ["too much standing context", wordy(), "take 4556 bytes"],
  ["a file in no module", { "agents/c.md": entry("c") }, "agents/c.md: it is in no module"],
  ["a module's missing path", modules({}, { id: "x", paths: ["gone"] }), "x: nothing is at gone"],
  ["a path outside", modules({ paths: ["../up"] }), "stay inside the plugin"],
  ["one id twice", modules({}, {}), "an id is used twice"],
  ["an unknown dependency", modules({ dependencies: ["gone"] }), 'no module "gone"'],
  ["a circle", modules({ dependencies: ["all"] }), "all > all"],
  ["an unfit dependency", modules({}, { id: "x", targets: ["codex"], dependencies: ["all"] }), "not for codex"],
  [
    "a profile's unknown module",
    { [PROFILES]: { version: 1, profiles: [{ id: "p", description: "P.", modules: ["gone"] }] } },
    "p: there is no module gone",
  ],
  ["a dead link", readme("\n[`x`](docs/gone.md)"), "README.md:2: the link docs/gone.md leads to no file"],
  ["a dead reference", readme("[x]: gone.md"), "leads to no file"],
  ["a dead anchor", readme("[x](docs/page.md#comment)"), "leads to no heading"],
  ["a dead anchor on its own page", readme("[x](#gone)"), "leads to no heading"],
  ["a link out of a skill", skill({ body: "[x](../../docs/page.md)" }), "leaves skills/a"],
  ["an unknown command", readme("`pawl lop`"), "README.md:1: `pawl` has no command lop"],
  ["an unknown subcommand", { "docs/x.md": "```sh\ncd x && pawl santa shove\n```" }, "has no command shove"],
  ["another command's flag", readme("`pawl runs --goal x`"), "`pawl runs` has no flag --goal"],
  ["a flag on a continued line", readme("```\n$ A=1 pawl loop \\\n  --nope=1\n```"), "has no flag --nope"],
  ["the long spelling", { "commands/b.md": entry("b", { body: `\`${CLI_IN_PLUGIN} loop --nope\`` }) }, "--nope"],
  [
    "a rule for no command",
    { "commands/b.md": entry("b", { more: `allowed-tools: Bash(${CLI_IN_PLUGIN} lop:*)` }) },
    "commands/b.md:4: `pawl` has no command lop",
  ],
  ["a lone flag in a prompt", skill({ body: "Add `--nope`." }), "no pawl command has the flag --nope"],
  ["a skill that does not locate the CLI", skill({ body: "`pawl runs`" }), "it must say"],
  ["a skill that needs the plugin", skill({ body: `Read \${CLAUDE_PLUGIN_ROOT}/x.` }), "the plugin's root"],
  ["a rule in one spelling", skill({ more: `allowed-tools: Bash(${CLI_IN_PLUGIN} *)` }), `Bash(${CLI_IN_SKILL} *)`],
])("names %s", ([, files, fault]) => {
  expect(findFaults(plugin(files), program)).toEqual([expect.stringContaining(fault)]);
});

test("names a skill's missing link to the CLI, and any other link", () => {
  expect(findFaults(plugin(skill({ body: CLI_SENTENCE }), { "skills/a/x": "SKILL.md" }), program)).toEqual([
    expect.stringContaining("must be a link"),
    expect.stringContaining("x is a link"),
  ]);
});

test.for([
  ["entries that the model never sees", wordy("disable-model-invocation: true")],
  ["live links", readme("[a](docs/page.md#the-first-part-again) [b](docs/page.md#twice-1) [c](https://example.com)")],
  ["a link shown as code", readme("`[x](gone.md)`")],
  ["other programs' flags", readme("`pawl loop --check 'make --keep-going' | jq --raw-output` and `--raw`")],
  ["placeholders and default commands", readme("`pawl COMMAND --json`, `pawl hooks --json`, `pawl help loop`")],
  ["prose", readme("A pawl is a catch.")],
])("accepts %s", ([, files]) => {
  expect(findFaults(plugin(files), program)).toEqual([]);
});

test("a catalog with a bad file does not load", () => {
  expect(() => loadCatalog(plugin({ [SKILL]: "No front matter." }))).toThrow(`${SKILL}: name:`);
});

test("a line of tools is read as a list", () => {
  const { skills } = loadCatalog(plugin(skill({ more: "allowed-tools: Read, Bash(git log, x:*) Grep" })));
  expect(skills[0].data["allowed-tools"]).toEqual(["Read", "Bash(git log, x:*)", "Grep"]);
});
