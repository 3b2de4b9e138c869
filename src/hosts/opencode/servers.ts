import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { parseJson } from "../../platform/json.ts";
import { readText } from "../../platform/text.ts";

export const SERVERS_FILE = ".mcp.json";

const Texts = z.record(z.string(), z.string()).default({});
const Server = z.union([
  z.object({ command: z.string(), args: z.array(z.string()).default([]), env: Texts }),
  z.object({ url: z.string(), headers: Texts }),
]);
const File = z.object({ mcpServers: z.record(z.string(), Server) });

/** The plugin's MCP servers in OpenCode's form, with `${NAME}` and `${NAME:-default}` filled in. */
export function serversOf(root: string, project: string): Record<string, object> {
  const file = path.join(root, SERVERS_FILE);
  if (!fs.existsSync(file)) return {};
  const variables: NodeJS.ProcessEnv = { ...process.env, CLAUDE_PLUGIN_ROOT: root, CLAUDE_PROJECT_DIR: project };
  const fill = (value: string) =>
    value.replace(/\$\{(\w+)(?::-([^}]*))?\}/g, (written, name, fallback) => variables[name] || (fallback ?? written));
  const translate = (server: z.infer<typeof Server>) =>
    "url" in server
      ? { type: "remote", url: fill(server.url), headers: mapValues(server.headers, fill) }
      : {
          type: "local",
          command: [server.command, ...server.args].map(fill),
          environment: mapValues(server.env, fill),
        };
  return mapValues(parseJson(SERVERS_FILE, readText(file).text, File).mcpServers, translate);
}

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
