import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { badInput, couldNotRun } from "../../platform/errors.ts";
import { parseJson } from "../../platform/json.ts";
import { LspServerSettings } from "../../platform/lsp-settings.ts";
import { findOnPath } from "../../platform/process.ts";
import { loadSettings } from "../../platform/settings.ts";
import { readText } from "../../platform/text.ts";
import { KNOWN_SERVERS, QUIRKS, type Quirks } from "./known-servers.ts";

export interface ServerSpec extends Quirks {
  name: string;
  program: string;
  args: string[];
  root: string;
  extensions: string[];
  env?: Record<string, string>;
  timeout: number;
  idleTimeout: number;
}

const PROJECT_BINS = ["node_modules/.bin", ".venv/bin", "venv/bin", "vendor/bin"];
const OpenCodeFile = z.object({ lsp: z.record(z.string(), z.object(LspServerSettings.shape)).default({}) });
const words = (text = "") => text.split(" ").filter(Boolean);

export const handles = (extensions: string[], file: string): boolean =>
  extensions.some((one) => one.toLowerCase() === (path.extname(file) || path.basename(file)).toLowerCase());

/** The server for a file. Pawl's settings win over `.opencode/lsp.json`, and that over the built-in table. */
export function chooseServer(project: string, file: string): ServerSpec {
  const { servers, ...limits } = loadSettings(project).lsp;
  const shared = openCodeServers(project);
  const candidates = [...new Set([servers, shared, KNOWN_SERVERS].flatMap(Object.keys))]
    .map((name) => ({ name, ...builtIn(name), ...shared[name], ...servers[name] }))
    .filter((server) => !server.disabled && handles(server.extensions, file))
    .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));

  const folders = foldersUpTo(project, path.dirname(file));
  for (const {
    command: [name, ...args],
    rootMarkers,
    ...server
  } of candidates) {
    const program = name && locate(name, folders, project);
    if (!program) continue;
    const [root = project] = rootMarkers.flatMap((marker) =>
      folders.filter((folder) => fs.existsSync(path.join(folder, marker))),
    );
    const initialization = { ...QUIRKS[server.name]?.initialization, ...server.initialization };
    return { ...QUIRKS[server.name], ...server, ...limits, program, args, root, initialization };
  }
  const [first] = candidates;
  if (first)
    throw couldNotRun(
      `The language server ${first.command[0] ?? first.name} is not installed.`,
      `To get it: ${first.install}`,
    );
  throw badInput(`No language server is set up for ${path.basename(file)}.`, "Add one under lsp.servers in pawl.json.");
}

function builtIn(name: string) {
  const [command, extensions, rootMarkers, install = `check lsp.servers.${name}.command`] = KNOWN_SERVERS[name] ?? [];
  return { command: words(command), extensions: words(extensions), rootMarkers: words(rootMarkers), install };
}

function openCodeServers(project: string) {
  const file = path.join(project, ".opencode", "lsp.json");
  return fs.existsSync(file) ? parseJson(file, readText(file).text, OpenCodeFile).lsp : {};
}

const foldersUpTo = (top: string, folder: string): string[] =>
  folder === top ? [top] : [folder, ...foldersUpTo(top, path.dirname(folder))];

function locate(name: string, folders: string[], project: string): string | undefined {
  if (path.basename(name) !== name) return [path.resolve(project, name)].find(fs.existsSync);
  const own = folders.flatMap((folder) => PROJECT_BINS.map((bin) => path.join(folder, bin, name)));
  return own.find(fs.existsSync) ?? findOnPath(name);
}
