import fs from "node:fs";
import path from "node:path";
import { parseTaskList } from "../../engine/tasks/task-list.ts";
import { badInput } from "../../platform/errors.ts";
import { isInside, listFolder, replaceFile } from "../../platform/files.ts";
import { readMilestones } from "./milestones.ts";

function checkPlan(file: string, text: string): void {
  const { tasks, checks } = parseTaskList(file, text);
  if (tasks.length === 0) throw badInput("The plan has no tasks.", "Write each as `- [ ] T1: title`.");
  if (checks.length === 0) {
    throw badInput("The plan has no validation commands.", 'Put them in a sh block under a "Validation" heading.');
  }
}

/** Each kind's folder, and what the next stage must be able to read in it. */
export const KINDS = {
  prd: { folder: "prds", check: readMilestones },
  plan: { folder: "plans", check: checkPlan },
  review: { folder: "reviews", check: undefined },
};
export type Kind = keyof typeof KINDS;

const NAME = /^[\p{L}\p{N}][\p{L}\p{N}_-]{0,59}$/u;

/** Saves a document under `.claude/` and returns its path from the root. */
export function saveDocument(root: string, kind: Kind, name: string, text: string, replace = false): string {
  if (!NAME.test(name)) {
    throw badInput(`"${name}" cannot be a name.`, "Use up to 60 letters, digits and hyphens, as in csv-export.");
  }
  if (!text.trim()) throw badInput(`The ${kind} is empty.`, "Give its Markdown on standard input.");
  const relative = `.claude/${KINDS[kind].folder}/${name}.${kind}.md`;
  const file = path.join(root, relative);
  KINDS[kind].check?.(relative, text);
  if (!isInside(root, landingOf(file))) {
    throw badInput(`${relative} leads out of the project through a link.`, "Replace the link with a folder.");
  }
  const existing = fs.lstatSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw badInput(`${relative} is not a regular file.`, "Choose another name.");
  if (existing && !replace && fs.readFileSync(file, "utf8") !== text) {
    throw badInput(`${relative} already exists.`, "Choose another name, or add --replace to overwrite it.");
  }
  fs.mkdirSync(path.dirname(file), { recursive: true });
  replaceFile(file, text);
  return relative;
}

/** The real place of the nearest part of a path that exists. */
const landingOf = (file: string): string =>
  fs.existsSync(file) ? fs.realpathSync.native(file) : landingOf(path.dirname(file));

/** The project's documents of one kind, those of the older `.claude/PRPs/` layout included. */
export const documentsOf = (root: string, kind: Kind): string[] =>
  [".claude", ".claude/PRPs"].flatMap((base) => {
    const folder = `${base}/${KINDS[kind].folder}`;
    const names = listFolder(path.join(root, folder)).filter((name) => /\.md$/i.test(name));
    return names.sort().map((name) => `${folder}/${name}`);
  });
