import fs from "node:fs";
import path from "node:path";
import { unescape as decode } from "node:querystring";
import { parseTaskList } from "../../engine/tasks/task-list.ts";
import { badInput, refused } from "../../platform/errors.ts";
import { relativePath } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";
import { decodeText, encodeText, readText, writeText } from "../../platform/text.ts";
import { some } from "../../platform/words.ts";
import { editMilestone, type Milestone, nextMilestone, readMilestones, type Status } from "./milestones.ts";

export const milestonesOf = (file: string): Milestone[] => readMilestones(file, readText(file).text);

const folderOf = (file: string) => path.dirname(fs.realpathSync.native(file));

/** Where a milestone's plan is. People link it from the PRD's folder, or from the project's root. */
export function planOf(prd: string, { plan }: Milestone): string | undefined {
  if (!plan) return undefined;
  const folder = folderOf(prd);
  return [folder, projectRoot(folder)]
    .flatMap((base) => [decode(plan.replace(/#.*/, "")), plan].map((spelt) => path.resolve(base, spelt)))
    .find((file) => fs.existsSync(file));
}

export function startMilestone(file: string, number?: number, plan?: string): Milestone {
  const milestones = milestonesOf(file);
  const milestone = number === undefined ? nextMilestone(milestones) : numbered(file, milestones, number);
  if (!milestone) throw refused(`${file} has no milestone ready to start.`, "`pawl prd status` shows each one.");
  if (milestone.status === "complete") {
    throw refused(`Milestone ${milestone.number} is complete.`, "To reopen it, set its status to pending.");
  }
  if (plan && !milestone.cells.plan) {
    throw badInput(`${file}:${milestone.line}: this row has no Plan cell.`, "Add one, or leave out --plan.");
  }
  return change(file, milestone, "in-progress", plan && linkTo(plan, file));
}

export function completeMilestone(file: string, number?: number): Milestone {
  const milestones = milestonesOf(file);
  const started = milestones.filter(({ status }) => status === "in-progress");
  if (number === undefined && started.length !== 1) {
    throw badInput(`${file} has ${started.length} milestones in progress.`, "Give the number of the one to complete.");
  }
  const milestone = numbered(file, milestones, number ?? started[0]?.number);
  const plan = planOf(file, milestone);
  if (milestone.plan && !plan && milestone.status !== "complete") {
    throw refused(
      `${file}:${milestone.line}: the plan ${milestone.plan} is not there, so its tasks cannot be checked.`,
      "Correct the link, or empty the Plan cell.",
    );
  }
  const open = plan ? parseTaskList(plan, readText(plan).text).tasks.filter(({ status }) => status !== "done") : [];
  if (open.length > 0) {
    throw refused(
      `The plan of milestone ${milestone.number} has unfinished tasks: ${some(open.map(({ id }) => id))}.`,
      `Finish them, or remove from ${milestone.plan} those that are no longer wanted.`,
    );
  }
  return change(file, milestone, "complete");
}

function numbered(file: string, milestones: Milestone[], number?: number): Milestone {
  const found = milestones.find((milestone) => milestone.number === number);
  if (found) return found;
  throw badInput(`${file} has no milestone ${number}.`, `Choose from ${some(milestones.map((m) => `${m.number}`))}.`);
}

const percentEncoded = (mark: string) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;

function linkTo(plan: string, prd: string): string {
  readText(plan); // A link to nothing would strand the next stage.
  const real = fs.realpathSync.native(plan);
  const target = relativePath(folderOf(prd), real).replace(/[ "#%()<>]/g, percentEncoded);
  return `[${relativePath(projectRoot(path.dirname(real)), real)}](${target})`;
}

function change(file: string, milestone: Milestone, status: Status, link?: string): Milestone {
  const saved = readText(file);
  const text = editMilestone(saved.text, milestone, status, link);
  const changed = numbered(file, readMilestones(file, text), milestone.number);
  if (decodeText(encodeText({ ...saved, text })).text !== text) {
    throw badInput(`${file} is in a code page that cannot spell the plan's path.`, "Save it as UTF-8.");
  }
  if (text !== saved.text) writeText(file, { ...saved, text });
  return changed;
}
