import path from "node:path";
import { globSync } from "glob";
import type { z } from "zod";
import { badInput, messageOf } from "../platform/errors.ts";
import { splitFrontMatter } from "../platform/front-matter.ts";
import { describeIssue } from "../platform/json.ts";
import { readText } from "../platform/text.ts";
import { parseFrontMatter } from "./front-matter.ts";
import { AgentData, PromptData } from "./schemas.ts";

interface EntryOf<Kind, Data> {
  kind: Kind;
  name: string;
  description: string;
  /** Relative to the plugin's root, with forward slashes. */
  file: string;
  data: Data;
  body: string;
}

export type Skill = EntryOf<"skill", PromptData>;
export type Command = EntryOf<"command", PromptData>;
export type Agent = EntryOf<"agent", AgentData>;
export type Entry = Skill | Command | Agent;

export interface Catalog {
  root: string;
  skills: Skill[];
  commands: Command[];
  agents: Agent[];
}

/** Wider than the places that are allowed, so that a misplaced file is reported instead of passed over. */
const KINDS = {
  skill: { pattern: "skills/**/SKILL.md", place: (name: string) => `skills/${name}/SKILL.md` },
  command: { pattern: "commands/**/*.md", place: (name: string) => `commands/${name}.md` },
  agent: { pattern: "agents/**/*.md", place: (name: string) => `agents/${name}.md` },
};

/** Every skill, command and agent under a plugin's root. One bad file refuses them all. */
export function loadCatalog(root: string): Catalog {
  const { catalog, faults } = readCatalog(root);
  if (faults.length > 0) throw badInput(faults.join("\n"), `Fix these files in ${root}, or install Pawl again.`);
  return catalog;
}

/** The entries that are sound, and a line for each fault in the rest. */
export function readCatalog(root: string): { catalog: Catalog; faults: string[] } {
  const faults: string[] = [];
  const all = <Kind extends Entry["kind"], Data extends PromptData | AgentData>(kind: Kind, schema: z.ZodType<Data>) =>
    findFiles(root, KINDS[kind].pattern).flatMap((file) => {
      try {
        return [readEntry(root, file, kind, schema)];
      } catch (error) {
        faults.push(...messageOf(error).split("\n"));
        return [];
      }
    });
  const skills = all("skill", PromptData);
  return { catalog: { root, skills, commands: all("command", PromptData), agents: all("agent", AgentData) }, faults };
}

function readEntry<Kind extends Entry["kind"], Data extends PromptData | AgentData>(
  root: string,
  file: string,
  kind: Kind,
  schema: z.ZodType<Data>,
): EntryOf<Kind, Data> {
  const refuse = (...whys: string[]) => badInput(whys.map((why) => `${file}: ${why}`).join("\n"), "Fix the file.");
  const { yaml, body, conventional } = splitFrontMatter(file, readText(path.join(root, file)).text);
  const { data, error } = schema.safeParse(parseFrontMatter(file, yaml));
  if (error) throw refuse(...error.issues.map(describeIssue));
  if (!conventional) throw refuse("a host reads front matter only from the first line, between two lines of ---");
  const place = KINDS[kind].place(data.name);
  if (file !== place) throw refuse(`the ${kind} named ${data.name} belongs in ${place}`);
  if (!body.trim()) throw refuse("it has no text after its front matter");
  return { kind, name: data.name, description: data.description, file, data, body };
}

export const entriesOf = ({ skills, commands, agents }: Catalog): Entry[] => [...skills, ...commands, ...agents];

export const findFiles = (root: string, patterns: string | string[]): string[] =>
  globSync(patterns, { cwd: root, posix: true, nodir: true }).sort();
