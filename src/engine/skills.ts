import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { z } from "zod";
import { badInput } from "../platform/errors.ts";
import { splitFrontMatter } from "../platform/front-matter.ts";
import { checkEntryName } from "../platform/names.ts";
import { readText } from "../platform/text.ts";
import { section } from "./prompt.ts";

export const Skill = z.object({ name: z.string(), folder: z.string(), text: z.string() });
export type Skill = z.infer<typeof Skill>;

const SKILLS_LIMIT = 100_000;

const claudeHome = (): string => path.resolve(process.env.CLAUDE_CONFIG_DIR || path.join(os.homedir(), ".claude"));

/** The project's skills come first, then the user's, then those beside the running bundle. */
const placesFor = (root: string) => [
  ...[".claude/skills", ".agents/skills", "skills"].map((folder) => path.join(root, folder)),
  path.join(claudeHome(), "skills"),
  path.resolve(process.argv[1] ?? root, "../../skills"),
];

function findSkill(root: string, name: string): Skill {
  const places = placesFor(root);
  const folder = places
    .map((place) => path.join(place, checkEntryName(name, "skill")))
    .find((candidate) => fs.existsSync(path.join(candidate, "SKILL.md")));
  if (!folder)
    throw badInput(`There is no skill named ${name}.`, `Put ${name}/SKILL.md in one of: ${places.join(", ")}.`);
  const file = path.join(folder, "SKILL.md");
  return { name, folder, text: splitFrontMatter(file, readText(file).text).body.trim() };
}

/** Adds the skills in a list such as "a, b" to those already loaded. */
export function loadSkills(root: string, list: string, loaded: Skill[] = []): Skill[] {
  const names = new Set([...loaded.map(({ name }) => name), ...list.split(/[\s,]+/).filter(Boolean)]);
  const skills = [...names].map((name) => findSkill(root, name));
  if (skills.reduce((size, { text }) => size + text.length, 0) <= SKILLS_LIMIT) return skills;
  throw badInput(`The skills are over the limit of ${SKILLS_LIMIT} characters.`, "Load fewer of them.");
}

export const describeSkills = (skills: Skill[]): string =>
  skills.map(({ name, folder, text }) => section(`Skill to follow: ${name} (in ${folder})`, text)).join("\n\n");
