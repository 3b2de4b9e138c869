import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { entriesOf, type Skill } from "../../catalog/catalog.ts";
import { foldersAbove } from "../../hooks/source/folders.ts";
import type { Contents } from "./contents.ts";
import type { Host } from "./host.ts";
import type { Config, Hooks } from "./protocol.ts";
import { placeOf } from "./tool-events.ts";
import { agentOf, commandOf, folderOf, resolveText } from "./translate.ts";

/** The argument by which each tool names a skill or an agent. */
const NAMING = new Map([
  ["skill", "name"],
  ["task", "subagent_type"],
]);

/** Adds the catalog to OpenCode's configuration, under whatever the user has by the same name. */
export function catalogHooks({ catalog, servers }: Contents, host: Host): Partial<Hooks> {
  let skills: Skill[] = [];
  return {
    async config(config) {
      const own = catalog.skills.map((skill) => folderOf(skill, catalog.root));
      const paths = (config.skills?.paths ?? []).filter((folder) => !own.includes(folder));
      const taken = skillFolders(host.directory, paths);
      const isFree = ({ name }: Skill) => !taken.some((folder) => fs.existsSync(path.join(folder, name, "SKILL.md")));
      const free = catalog.skills.filter(isFree);
      // OpenCode offers every skill to the model, so one that is only for the user is only a command.
      skills = free.filter(({ data }) => !data["disable-model-invocation"]);
      config.skills = { ...config.skills, paths: [...paths, ...skills.map((skill) => folderOf(skill, catalog.root))] };

      // The command that OpenCode would make of a skill has the skill's text with nothing filled in.
      const commands = [...catalog.commands, ...free].map((entry) => [entry.name, commandOf(entry, catalog)]);
      config.command = { ...Object.fromEntries(commands), ...config.command };
      config.mcp = { ...servers, ...config.mcp };
      config.agent ??= {};
      host.shippedAgents = catalog.agents.map(({ name }) => name).filter((name) => !config.agent?.[name]?.prompt);
      for (const agent of catalog.agents) {
        config.agent[agent.name] = overlay(agentOf(agent, catalog, config.permission), config.agent[agent.name]);
      }
    },

    async "tool.execute.before"({ tool }, { args }) {
      const key = NAMING.get(tool);
      const entry = key && entriesOf(catalog).find(({ name }) => args[key] === `pawl:${name}`);
      if (key && entry) args[key] = entry.name;
    },

    async "tool.execute.after"({ tool, args }, result) {
      const skill = tool === "skill" && skills.find(({ name }) => name === args.name);
      if (skill && result?.output) result.output = resolveText(result.output, catalog, skill);
    },
  };
}

type AgentSettings = NonNullable<Config["agent"]>[string];

/** With a prompt, the user's is an agent of their own. Without one it adjusts Pawl's, which keeps its restrictions. */
function overlay(ours: AgentSettings, theirs: AgentSettings = {}): AgentSettings {
  if (theirs.prompt) return theirs;
  const kept = Object.entries(ours.permission ?? {}).filter(([key]) => !theirs.permission?.[key]);
  return { ...ours, ...theirs, permission: { ...Object.fromEntries(kept), ...theirs.permission } };
}

/** Where OpenCode finds the user's skills. */
function skillFolders(directory: string, configured: string[]): string[] {
  const home = os.homedir();
  const places = [home, ...foldersAbove(placeOf(directory).root, path.join(directory, "SKILL.md"))];
  const own = [
    path.join(process.env.XDG_CONFIG_HOME || path.join(home, ".config"), "opencode"),
    ...places.map((place) => path.join(place, ".opencode")),
  ];
  const listed = configured.map((folder) =>
    path.resolve(
      directory,
      folder.replace(/^~(?=\/)/, () => home),
    ),
  );
  return [
    ...own.flatMap((folder) => [path.join(folder, "skill"), path.join(folder, "skills")]),
    ...places.flatMap((place) => [path.join(place, ".claude", "skills"), path.join(place, ".agents", "skills")]),
    ...listed,
  ];
}
