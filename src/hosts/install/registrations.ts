import path from "node:path";
import { z } from "zod";
import { readConfig, valueAt } from "./json-config.ts";
import { installsIn } from "./record.ts";
import { inSite, type Site, siteOf } from "./targets.ts";

export interface Registration {
  where: string;
  undo: string;
}

const Plugins = z.record(z.string(), z.unknown()).catch({});
const Hooks = z.record(z.string(), z.array(z.unknown()).catch([])).catch({});
const List = z.array(z.unknown()).catch([]);

const HOOK_SCRIPT = /pawl[^"]*[\\/]scripts[\\/]+hook\.cjs/i;
const OPENCODE_PLUGIN = /^\[?"(?:pawl(?:@[^"]*)?|[^"]*[\\/]pawl(?:[\\/]+scripts[\\/]+opencode\.js|\/)?)"/i;

/** The group for Pawl's MCP tools only names the conversation, so it is no second registration. */
const runsChecks = (group: unknown) => !/"matcher":"\^mcp__/.test(JSON.stringify(group));

const read = (file: string, key: string) => valueAt(readConfig(file).text, [key]);
const matching = (items: unknown[], pattern: RegExp) => items.filter((item) => pattern.test(JSON.stringify(item)));

/** Every place from which a host would run Pawl's hooks in this project. More than one runs each hook twice. */
export function hookRegistrations(target: "claude" | "opencode", project: string): Registration[] {
  const [user, local] = [siteOf(target, "user", project), siteOf(target, "project", project)];
  const sites = user.folder === local.folder ? [user] : [user, local];
  const inFile = (file: string, times: number) =>
    Array.from({ length: times }, () => ({ where: file, undo: undoOf(file, times, sites, project) }));

  if (target === "opencode") {
    return [...sites.map(({ folder }) => folder), project]
      .flatMap((folder) => ["opencode.json", "opencode.jsonc"].map((name) => path.join(folder, name)))
      .flatMap((file) => inFile(file, matching(List.parse(read(file, "plugin")), OPENCODE_PLUGIN).length));
  }
  const files = [...sites.map((site) => inSite(site, "settings.json")), inSite(local, "settings.local.json")];
  // A later file overrides an earlier one, so a project can turn the user's plugin off.
  const enabled = Object.assign({}, ...files.map((file) => Plugins.parse(read(file, "enabledPlugins"))));
  const plugins = Object.keys(enabled).filter((id) => id.startsWith("pawl@") && enabled[id] === true);
  return [
    ...plugins.map((id) => ({ where: `the plugin ${id}`, undo: `run \`claude plugin uninstall ${id}\`` })),
    ...files.flatMap((file) => {
      const perEvent = Object.values(Hooks.parse(read(file, "hooks"))).map((groups) =>
        matching(groups, HOOK_SCRIPT).filter(runsChecks),
      );
      return inFile(file, Math.max(0, ...perEvent.map((groups) => groups.length)));
    }),
  ];
}

function undoOf(file: string, times: number, sites: Site[], project: string): string {
  const owner = sites
    .flatMap(({ scope, target }) => installsIn(scope, project, [target]))
    .find(({ site, record }) => Object.keys(record.configs).some((config) => inSite(site, config) === file))?.site;
  if (!owner || times > 1) return `remove Pawl's extra entries from ${file}`;
  return `run \`pawl uninstall --target ${owner.target}${owner.scope === "project" ? " --project" : ""}\``;
}
