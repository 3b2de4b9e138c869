import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { type Entry, entriesOf, loadCatalog } from "../../catalog/catalog.ts";
import { filesOf, type Module } from "../../catalog/manifests.ts";
import { badInput } from "../../platform/errors.ts";
import { parseJson } from "../../platform/json.ts";
import { readText } from "../../platform/text.ts";
import type { ConfigEntry } from "./json-config.ts";
import { installedName, withoutNamespace } from "./names.ts";
import { COPY, HOSTS, inSite, pluginFileOf, type Site } from "./targets.ts";

export interface WantedFile {
  content: Buffer;
  mode?: number;
  /** The file that this one serves, such as its SKILL.md. If that is the user's own, this one is left out. */
  partOf?: string;
}

/** What a site should hold, by paths in its folder. */
export interface Contents {
  files: Map<string, WantedFile>;
  entries: (ConfigEntry & { file: string })[];
  notes: string[];
}

const PLUGIN_ROOT = /\$\{CLAUDE_PLUGIN_ROOT\}/g;
const SKILL_LINK = /\$\{CLAUDE_SKILL_DIR\}\/scripts\/pawl\.cjs/g;
const OPENCODE_PLUGIN = "scripts/opencode.js";
const HOOKS_FILE = "hooks/hooks.json";
const Hooks = z.object({ hooks: z.record(z.string(), z.array(z.unknown())) });
const Servers = z.object({ mcpServers: z.record(z.string(), z.looseObject({})) });

export function contentsOf(source: string, site: Site, modules: Module[]): Contents {
  // A skill's link to the CLI is for when it is copied alone. Here every skill calls the one copy.
  const shipped = filesOf(source, modules).filter((file) => !isLinked(source, file));
  const extra = HOSTS[site.target].pluginFiles ? ["LICENSE", OPENCODE_PLUGIN] : ["LICENSE"];
  const copy = [...shipped, ...extra].map((file) => [`${COPY}/${file}`, copyOf(source, file)] as const);
  return { files: new Map([...copy, ...promptsOf(source, site, shipped)]), ...registrationsOf(source, site, shipped) };
}

const isLinked = (source: string, file: string) =>
  fs.realpathSync(path.join(source, file)) !== path.join(fs.realpathSync(source), file);

function copyOf(source: string, file: string): WantedFile {
  const from = path.join(source, file);
  return { content: fs.readFileSync(from), mode: fs.statSync(from).mode & 0o100 ? 0o755 : undefined };
}

/** What stands for the plugin's root. In a project it names no path of this machine. */
function rootOf(site: Site, prefix = HOSTS[site.target].projectPrefix): string {
  if (site.scope === "project") return `${prefix}.${site.target}/${COPY}`;
  const root = inSite(site, COPY).split(path.sep).join("/");
  if (!/["$`\\\n]/.test(root)) return root;
  throw badInput(
    `${root} holds a character that a shell would act on in a skill's commands.`,
    "Move the host's folder, or install with --project.",
  );
}

/** Rewrites every string in a JSON value. */
const rewritten = <T>(value: T, rewrite: (text: string) => string): T =>
  JSON.parse(JSON.stringify(value), (_, inner) => (typeof inner === "string" ? rewrite(inner) : inner));

function promptsOf(source: string, site: Site, shipped: string[]): [string, WantedFile][] {
  const all = entriesOf(loadCatalog(source));
  const filesFor = (entry: Entry): [string, WantedFile][] => {
    const form = HOSTS[site.target].forms[entry.kind];
    if (!form) return [];
    const [name, root, folder] = [installedName(entry), rootOf(site), path.posix.dirname(entry.file)];
    const resolve = (text: string) =>
      withoutNamespace(text, all)
        .replace(PLUGIN_ROOT, () => root)
        .replace(SKILL_LINK, () => `${root}/scripts/pawl.cjs`)
        .replace(/\$\{CLAUDE_SKILL_DIR\}/g, () => `${root}/${folder}`);
    const renamed = { ...entry, name, data: { ...entry.data, name } } as Entry;
    const made = Object.entries(form(rewritten(renamed, resolve)));
    const beside = shipped.filter(
      (file) => entry.kind === "skill" && file !== entry.file && file.startsWith(`${folder}/`),
    );
    const partOf = made[0]?.[0];
    return [
      ...made.map(([file, text]): [string, WantedFile] => [file, { content: Buffer.from(text), partOf }]),
      ...beside.map((file): [string, WantedFile] => {
        const { content, mode } = copyOf(source, file);
        const resolved = file.endsWith(".md") ? Buffer.from(resolve(content.toString())) : content;
        return [`skills/${name}${file.slice(folder.length)}`, { content: resolved, mode, partOf }];
      }),
    ];
  };
  return all.filter(({ file }) => shipped.includes(file)).flatMap(filesFor);
}

function registrationsOf(source: string, site: Site, shipped: string[]): Pick<Contents, "entries" | "notes"> {
  const plugins = pluginFileOf(site);
  if (plugins) {
    // The plugin carries the hooks inside it, so it has to be told when they were not chosen.
    const plugin = `./${COPY}/${OPENCODE_PLUGIN}`;
    const value = shipped.includes(HOOKS_FILE) ? plugin : [plugin, { hooks: false }];
    return { entries: [{ file: plugins, kind: "item", path: ["plugin"], value }], notes: [] };
  }
  const read = <T>(file: string, schema: z.ZodType<T>, root: string): T | undefined => {
    if (!shipped.includes(file)) return undefined;
    const value = parseJson(file, readText(path.join(source, file)).text, schema);
    return rewritten(value, (text) => text.replace(PLUGIN_ROOT, () => root));
  };
  const { hooksFile, mcpFile, title } = HOSTS[site.target];
  const entries: Contents["entries"] = [];
  const notes: string[] = [];
  for (const [event, groups] of Object.entries(read(HOOKS_FILE, Hooks, rootOf(site))?.hooks ?? {})) {
    if (!hooksFile) break;
    for (const value of groups) entries.push({ file: hooksFile, kind: "item", path: ["hooks", event], value });
  }
  // A host starts a project's servers in that project, and expands none of its own variables for them.
  for (const [name, value] of Object.entries(read(".mcp.json", Servers, rootOf(site, ""))?.mcpServers ?? {})) {
    if (mcpFile) entries.push({ file: mcpFile(site.scope), kind: "key", path: ["mcpServers", name], value });
    else
      notes.push(`Add the MCP server "${name}" to ${title} with \`${site.target} mcp add\`: ${JSON.stringify(value)}`);
  }
  return { entries, notes };
}
