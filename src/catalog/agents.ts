import fs from "node:fs";
import path from "node:path";
import { badInput, messageOf } from "../platform/errors.ts";
import { relativePath } from "../platform/files.ts";
import { splitFrontMatter } from "../platform/front-matter.ts";
import { encodingWarnings, readText } from "../platform/text.ts";
import { oneLine } from "../platform/words.ts";
import { type AgentFile, parseAgentFile, titleCase } from "./agent-file.ts";
import { type AgentHost, type Place, type Problem, usualPlaces } from "./agent-places.ts";

export interface Agent {
  name: string;
  summary: string;
  domain: string;
  /** Null for a built-in agent. */
  file: string | null;
  source: Place["source"] | "built-in";
  prompt: string;
  /** What each host that loads this agent by itself calls it. */
  subagentTypes: Partial<Record<AgentHost, string>>;
}

export interface Discovery {
  agents: Agent[];
  /** Files that lost their name to an earlier one. */
  shadowed: { name: string; file: string | null; by: string | null }[];
  problems: Problem[];
  searched: string[];
}

export interface Search {
  /** Folders to search in place of the usual ones. */
  dirs?: string[];
  builtins?: boolean;
}

const MAX_FILE_BYTES = 512 * 1024;
const MAX_ENTRIES = 20_000;
const NOT_AN_AGENT = /^(?:readme(?:[._-].*)?|contributing|changelog|license|claude|agents)\.md$/i;

const BUILT_IN: [name: string, summary: string, types: Agent["subagentTypes"]][] = [
  ["Explore", "Finds the code that bears on a question.", { claude: "Explore", opencode: "explore" }],
  ["Plan", "Works out the steps of a change and their risks.", { claude: "Plan" }],
  ["general-purpose", "Takes on any task of several steps.", { claude: "general-purpose", opencode: "general" }],
];

/** What names are compared by, so that "Code Reviewer" and "code-reviewer" are one. */
export const nameKey = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim();

export const findAgent = (agents: Agent[], name: string): Agent | undefined =>
  agents.find((agent) => nameKey(agent.name) === nameKey(name)) ??
  agents.find((agent) => Object.values(agent.subagentTypes).includes(name));

/** Reads every agent that the project at `root` can use. Nothing is cached. */
export function discoverAgents(root: string, { dirs = [], builtins = false }: Search = {}): Discovery {
  const problems: Problem[] = [];
  const places = dirs.length > 0 ? dirs.map(givenPlace) : usualPlaces(root, problems);
  const visited = new Set<string>();
  const found = places.flatMap((place) => agentsAt(place, visited, problems));
  for (const [name, summary, subagentTypes] of builtins ? BUILT_IN : []) {
    const prompt = `Your role: ${summary}`;
    found.push({ name, summary, domain: "Built-in", file: null, source: "built-in", prompt, subagentTypes });
  }
  const winners = new Map<string, Agent>();
  const shadowed: Discovery["shadowed"] = [];
  for (const agent of found) {
    const winner = winners.get(nameKey(agent.name));
    if (winner) shadowed.push({ name: agent.name, file: agent.file, by: winner.file });
    else winners.set(nameKey(agent.name), agent);
  }
  return {
    agents: [...winners.values()],
    shadowed,
    problems,
    searched: [...new Set(places.map((place) => place.path))],
  };
}

function givenPlace(dir: string): Place {
  if (fs.existsSync(dir) && fs.statSync(dir).isDirectory()) return { path: path.resolve(dir), source: "dir" };
  throw badInput(`${dir} is not a folder.`, "Give a folder that holds agent files.");
}

function agentsAt(place: Place, visited: Set<string>, problems: Problem[]): Agent[] {
  const loaded: { file: string; folders: string[]; parsed: AgentFile; plain: boolean }[] = [];
  function visit(file: string): void {
    try {
      const real = fs.realpathSync.native(file);
      if (visited.has(real)) return; // A link may lead in a circle.
      visited.add(real);
      const stats = fs.statSync(real);
      if (stats.isDirectory()) {
        for (const name of fs.readdirSync(file).sort()) {
          if (visited.size > MAX_ENTRIES) throw new Error(`${file}: stopped at the limit of ${MAX_ENTRIES} files.`);
          if (!name.startsWith(".") && name !== "node_modules") visit(path.join(file, name));
        }
      } else if (/\.md$/i.test(file) && !NOT_AN_AGENT.test(path.basename(file))) {
        if (stats.size > MAX_FILE_BYTES) throw new Error(`${file} is over the limit of 512 kB.`);
        const saved = readText(file);
        const { text, encoding, bom } = saved;
        problems.push(...encodingWarnings(file, saved).map((problem) => ({ file, problem })));
        const folders = relativePath(place.path, file).split("/").slice(0, -1);
        const plain = encoding === "utf-8" && !bom && splitFrontMatter(file, text).conventional;
        loaded.push({ file, folders, parsed: parseAgentFile(file, text), plain });
      }
    } catch (error) {
      problems.push({ file, problem: messageOf(error) });
    }
  }
  if (fs.existsSync(place.path)) visit(place.path);

  const prefixes = new Map<string, number>();
  for (const { file, folders } of loaded) {
    if (folders.length === 0) prefixes.set(prefixOf(file), (prefixes.get(prefixOf(file)) ?? 0) + 1);
  }
  const sharedPrefix = (file: string) => ((prefixes.get(prefixOf(file)) ?? 0) > 1 ? prefixOf(file) : "");
  return loaded.map(({ file, folders, parsed: { name, summary, prompt, fields }, plain }) => {
    // A host is stricter than Pawl. Where it may have refused the file, the prompt is the safe way.
    const type = place.host && plain && SUBAGENT_TYPES[place.host](fields, [...folders, path.parse(file).name], place);
    const domain = titleCase(oneLine(place.plugin ?? folders[0] ?? sharedPrefix(file), 80)) || "General";
    const subagentTypes = place.host && type ? { [place.host]: type } : {};
    return { name, summary, domain, file, source: place.source, prompt, subagentTypes };
  });
}

const prefixOf = (file: string) => /^([^-]+)-/.exec(path.basename(file))?.[1]?.toLowerCase() ?? "";

type Naming = (fields: AgentFile["fields"], steps: string[], place: Place) => string | undefined;

const SUBAGENT_TYPES: Record<AgentHost, Naming> = {
  claude({ name, description }, steps, { plugin }) {
    if (!name || !description) return undefined;
    return plugin ? [plugin, ...steps.slice(0, -1), name].join(":") : name;
  },
  opencode: ({ name, mode, disable }, steps) =>
    mode === "primary" || disable === "true" ? undefined : name || steps.join("/"),
};
