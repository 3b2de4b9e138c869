import { z } from "zod";
import { type Catalog, type Entry, readCatalog } from "../../catalog/catalog.ts";
import { filesOf, loadManifests, resolveModules } from "../../catalog/manifests.ts";
import { messageOf } from "../../platform/errors.ts";
import { describeIssue } from "../../platform/json.ts";
import { SERVERS_FILE, serversOf } from "./servers.ts";

/** The second item of `["pawl", { ... }]` in opencode.json. */
const Options = z.strictObject({ modules: z.array(z.string()).optional(), hooks: z.boolean().optional() });

/** What the plugin brings to one OpenCode. */
export interface Contents {
  catalog: Catalog;
  servers: Record<string, object>;
  hooks: boolean;
  /** Each was passed over, so that none stops the rest or turns a guard off. */
  faults: string[];
}

export function contentsOf(root: string, project: string, given: unknown = {}): Contents {
  const { catalog, faults } = readCatalog(root);
  function attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      faults.push(messageOf(error));
      return undefined;
    }
  }
  const { data: options, error } = Options.safeParse(given);
  faults.push(...(error?.issues ?? []).map((issue) => `the plugin's options: ${describeIssue(issue)}`));

  const files = options?.modules && attempt(() => filesIn(root, options.modules));
  const has = (file: string) => !files || files.includes(file);
  const chosen = <Kind extends Entry>(entries: Kind[]) => entries.filter(({ file }) => has(file));
  return {
    catalog: {
      root,
      skills: chosen(catalog.skills),
      commands: chosen(catalog.commands),
      agents: chosen(catalog.agents),
    },
    servers: (has(SERVERS_FILE) && attempt(() => serversOf(root, project))) || {},
    hooks: options?.hooks ?? has("hooks/hooks.json"),
    faults,
  };
}

const filesIn = (root: string, ids?: string[]) =>
  filesOf(root, resolveModules(loadManifests(root), { target: "opencode", with: ids }).modules);
