import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { badInput } from "../../platform/errors.ts";
import { replaceFile } from "../../platform/files.ts";
import { OWNER_ONLY } from "../../platform/state.ts";
import { encodeText } from "../../platform/text.ts";
import { addEntry, type ConfigEntry, hasEntry, readConfig, removeEntry, valueAt } from "./json-config.ts";
import { HOSTS } from "./targets.ts";

/** Where each host lists its servers. With no project, that is the user's own file. */
const FORMS = {
  claude: {
    key: "mcpServers",
    entry: ([command, ...args]: string[]) => ({ type: "stdio", command, args }),
    file: (project?: string) =>
      project
        ? path.join(project, ".mcp.json")
        : path.join(process.env.CLAUDE_CONFIG_DIR || os.homedir(), ".claude.json"),
  },
  opencode: {
    key: "mcp",
    entry: (command: string[]) => ({ type: "local", command }),
    file(project?: string) {
      const plain = path.join(project ?? HOSTS.opencode.userFolder(), "opencode.json");
      return fs.existsSync(`${plain}c`) ? `${plain}c` : plain;
    },
  },
};

export type McpHost = keyof typeof FORMS;
export const MCP_HOSTS = Object.keys(FORMS) as McpHost[];

export function addServer(
  name: string,
  command: string[],
  { target, project, force }: { target: McpHost; project?: string; force?: boolean },
): { file: string; status: "added" | "replaced" | "unchanged" } {
  if (!/^[a-z\d][\w-]{0,63}$/i.test(name))
    throw badInput(`"${name}" cannot name a server.`, "Use up to 64 letters, digits, - and _.");
  const form = FORMS[target];
  const file = form.file(project);
  const saved = readConfig(file);
  const entry: ConfigEntry = { kind: "key", path: [form.key, name], value: form.entry(command) };
  if (hasEntry(saved.text, entry)) return { file, status: "unchanged" };
  const old = valueAt(saved.text, entry.path);
  if (old !== undefined && !force)
    throw badInput(`${file} already has a server named ${name}.`, "Choose another name, or add --force to replace it.");
  const { text } = addEntry(file, removeEntry(saved.text, { ...entry, value: old }), entry);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  replaceFile(file, encodeText({ ...saved, text }), project ? undefined : OWNER_ONLY);
  return { file, status: old === undefined ? "added" : "replaced" };
}
