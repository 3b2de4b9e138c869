import os from "node:os";
import path from "node:path";
import type { Agent, Catalog, Command, Skill } from "../../catalog/catalog.ts";
import { permissionFor, permissionsOf } from "./permission.ts";
import type { Config } from "./protocol.ts";

// The catalog's entries in OpenCode's form. Keys are chosen one by one: OpenCode sends any that it does not know to the
// provider, and fails on a model alias such as `sonnet`.

const slashed = (folder: string) => folder.split(path.sep).join("/");

/** Text as Claude Code would give it: with its folders filled in, and here with no `pawl:` before a name. */
export function resolveText(text: string, { root, skills, commands, agents }: Catalog, skill?: Skill): string {
  const names = new Set([...skills, ...commands, ...agents].map(({ name }) => name));
  return text
    .replace(/(?<![\w-])pawl:([a-z0-9-]+)/g, (written, name) => (names.has(name) ? name : written))
    .replace(/\$\{CLAUDE_PLUGIN_ROOT\}/g, () => slashed(root))
    .replace(/\$\{CLAUDE_SKILL_DIR\}/g, (written) => (skill ? slashed(folderOf(skill, root)) : written));
}

export const folderOf = ({ file }: Skill, root: string): string => path.join(root, path.dirname(file));

const modelOf = ({ data: { model } }: Agent | Command | Skill) => (model?.includes("/") ? { model } : {});

export function commandOf(entry: Command | Skill, catalog: Catalog) {
  // To read a file of the plugin, the model would need a permission, and `opencode run` ends when it asks for one.
  const cited = catalog.commands.filter(({ file }) => entry.body.includes(`\${CLAUDE_PLUGIN_ROOT}/${file}`));
  const text = [entry.body, ...cited.map(({ file, body }) => `The text of ${file}:\n\n${body.trim()}`)].join("\n");
  const template = resolveText(text.trim(), catalog, entry.kind === "skill" ? entry : undefined);
  return { description: resolveText(entry.description, catalog), template, ...modelOf(entry) };
}

/** An agent that may delegate, or question the user, is one that can lead a conversation. */
function modeOf({ data: { tools } }: Agent): "all" | "subagent" {
  return !tools || permissionsOf(tools).some((key) => key === "task" || key === "question") ? "all" : "subagent";
}

export function agentOf(agent: Agent, catalog: Catalog, user?: Config["permission"]) {
  const { tools, disallowedTools = [], skills = [], effort } = agent.data;
  const preloaded = catalog.skills
    .filter(({ name }) => skills.includes(name) || skills.includes(`pawl:${name}`))
    .map((skill) => resolveText(skill.body.trim(), catalog, skill));
  const open = [path.join(os.tmpdir(), "opencode"), path.join(catalog.root, "skills")];
  return {
    description: resolveText(agent.description, catalog),
    mode: modeOf(agent),
    prompt: [resolveText(agent.body.trim(), catalog), ...preloaded].join("\n\n"),
    permission: permissionFor(tools, disallowedTools, user, open),
    ...modelOf(agent),
    ...(effort && { variant: effort }),
  };
}
