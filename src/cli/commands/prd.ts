import path from "node:path";
import { Argument, type Command, InvalidArgumentError } from "commander";
import { badInput } from "../../platform/errors.ts";
import { relativePath } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";
import { KINDS, type Kind, saveDocument } from "../../workflows/prd/documents.ts";
import { type Milestone, nextMilestone } from "../../workflows/prd/milestones.ts";
import { completeMilestone, milestonesOf, startMilestone } from "../../workflows/prd/progress.ts";
import { findRelated } from "../../workflows/prd/related.ts";
import { type JsonFlag, jsonFlag } from "../flags.ts";
import { readStdin } from "../stdin.ts";
import { print, printJson, table } from "../terminal.ts";

const MAX_INPUT_BYTES = 1024 * 1024;
const FILE = ["<file>", "a PRD with a table of milestones"] as const;

export function register(program: Command): void {
  const prd = program.command("prd").description("keep a PRD's milestones, and save PRDs, plans and reviews");
  const add = (name: string, description: string) => prd.command(name).description(description).addOption(jsonFlag());

  add("next", "show the next pending milestone")
    .argument(...FILE)
    .action((file: string, flags: JsonFlag) => show(nextMilestone(milestonesOf(file)), flags));

  add("start", "mark a milestone in progress")
    .argument(...FILE)
    .argument("[number]", "the milestone (default: the next pending one)", milestoneNumber)
    .option("--plan <file>", "link this plan in its row")
    .action((file: string, number: number | undefined, flags: JsonFlag & { plan?: string }) =>
      show(startMilestone(file, number, flags.plan), flags),
    );

  add("complete", "mark a milestone complete, once its plan's tasks are done")
    .argument(...FILE)
    .argument("[number]", "the milestone (default: the one in progress)", milestoneNumber)
    .action((file: string, number: number | undefined, flags: JsonFlag) =>
      show(completeMilestone(file, number), flags),
    );

  add("status", "list every milestone")
    .argument(...FILE)
    .action((file: string, { json }: JsonFlag) => {
      const milestones = milestonesOf(file);
      if (json) return printJson({ milestones: milestones.map(summaryOf) });
      const rows = milestones.map(({ number, name, status, plan }) => [`${number}`, name, status, plan ?? ""]);
      print(table([["#", "Milestone", "Status", "Plan"], ...rows]));
    });

  add("write", "save standard input under .claude/ and print its path")
    .addArgument(new Argument("<kind>", Object.keys(KINDS).join(", ")).choices(Object.keys(KINDS)))
    .argument("<name>", "letters, digits and hyphens")
    .option("--replace", "overwrite a file of that name")
    .action(async (kind: Kind, name: string, { replace, json }: JsonFlag & { replace?: boolean }) => {
      const root = projectRoot(process.cwd());
      const saved = saveDocument(root, kind, name, await readInput(), replace);
      const file = relativePath(process.cwd(), path.join(root, saved));
      json ? printJson({ file }) : print(file);
    });

  add("related", "find this branch's PRD, plan and reviews, and the pull request template")
    .option("--base <commit>", "the branch or commit that this work started from (default: the default branch)")
    .action(async ({ base, json }: JsonFlag & { base?: string }) => {
      const related = await findRelated(projectRoot(process.cwd()), base);
      if (json) return printJson(related);
      print(table(Object.entries(related).map(([key, value]) => [key, [value].flat().join(", ") || "none"])));
    });
}

function milestoneNumber(text: string): number {
  if (/^\d{1,6}(?:\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give the number in the milestone's # column.");
}

const summaryOf = ({ number, name, status, outcome, plan }: Milestone) => ({ number, name, status, outcome, plan });

function show(milestone: Milestone | undefined, { json }: JsonFlag): void {
  const shown = milestone ? { number: milestone.number, name: milestone.name, status: milestone.status } : null;
  if (json) printJson({ milestone: shown });
  else print(shown ? `${shown.number}. ${shown.name}: ${shown.status}` : "No milestone is ready to start.");
}

const tooLarge = () => badInput("The document is larger than the limit of 1 MB.", "Split it up.");

const readInput = async () => (process.stdin.isTTY ? "" : readStdin(MAX_INPUT_BYTES, tooLarge));
