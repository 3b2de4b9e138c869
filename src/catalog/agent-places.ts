import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { z } from "zod";
import { messageOf } from "../platform/errors.ts";
import { isInside } from "../platform/files.ts";
import { parseJson } from "../platform/json.ts";
import { readText } from "../platform/text.ts";

export const AGENT_HOSTS = ["claude", "opencode"] as const;
export type AgentHost = (typeof AGENT_HOSTS)[number];

/** A folder of agent files, or one file that a plugin declares. */
export interface Place {
  path: string;
  source: "project" | "user" | "plugin" | "dir";
  /** The host that loads agents from here by itself. */
  host?: AgentHost;
  plugin?: string;
}

export interface Problem {
  file: string;
  problem: string;
}

const Install = z.object({ installPath: z.string(), projectPath: z.string().optional() });
const Installed = z.object({ plugins: z.record(z.string(), z.union([z.array(Install), Install])) });
const HostSettings = z.object({ enabledPlugins: z.record(z.string(), z.unknown()).optional() });
const Manifest = z.object({
  name: z.string().optional(),
  agents: z.union([z.string(), z.array(z.string())]).optional(),
});

/** Where agents are kept, the place that wins a name clash first. */
export function usualPlaces(root: string, problems: Problem[]): Place[] {
  const claude = path.resolve(process.env.CLAUDE_CONFIG_DIR || path.join(os.homedir(), ".claude"));
  const opencode = path.resolve(process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config"), "opencode");
  const ofOpenCode = (folder: string, source: Place["source"]) =>
    ["agents", "agent"].map((name): Place => ({ path: path.join(folder, name), source, host: "opencode" }));
  return [
    { path: path.join(root, ".claude", "agents"), source: "project", host: "claude" },
    { path: path.join(root, "agents"), source: "project" },
    ...ofOpenCode(path.join(root, ".opencode"), "project"),
    { path: path.join(claude, "agents"), source: "user", host: "claude" },
    ...ofOpenCode(opencode, "user"),
    ...pluginPlaces(claude, root, problems),
  ];
}

/** Goes by Claude Code's record of installs, because its cache also keeps old versions and removed plugins. */
function pluginPlaces(claude: string, root: string, problems: Problem[]): Place[] {
  function read<T>(schema: z.ZodType<T>, ...parts: string[]): T | undefined {
    const file = path.join(...parts);
    try {
      return fs.existsSync(file) ? parseJson(file, readText(file).text, schema) : undefined;
    } catch (error) {
      problems.push({ file, problem: messageOf(error) });
      return undefined;
    }
  }
  const enabled = {
    ...read(HostSettings, claude, "settings.json")?.enabledPlugins,
    ...read(HostSettings, root, ".claude", "settings.json")?.enabledPlugins,
    ...read(HostSettings, root, ".claude", "settings.local.json")?.enabledPlugins,
  };
  const installed = read(Installed, claude, "plugins", "installed_plugins.json")?.plugins ?? {};
  return Object.entries(installed).flatMap(([id, records]) => {
    const installs = [records].flat();
    const install =
      installs.find(({ projectPath }) => projectPath && (projectPath === root || isInside(root, projectPath))) ??
      installs.find(({ projectPath }) => !projectPath);
    if (!install || !enabled[id]) return [];
    const manifest = read(Manifest, install.installPath, ".claude-plugin", "plugin.json");
    const plugin = manifest?.name ?? id.replace(/@[^@]*$/, "");
    return [manifest?.agents ?? "agents"]
      .flat()
      .map((at): Place => ({ path: path.resolve(install.installPath, at), source: "plugin", host: "claude", plugin }));
  });
}
