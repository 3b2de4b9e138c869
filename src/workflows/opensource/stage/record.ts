import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { z } from "zod";
import { badInput } from "../../../platform/errors.ts";
import { ifPresent, listFolder } from "../../../platform/files.ts";
import { stateHome } from "../../../platform/places.ts";
import { isStage, STAGE_RECORD, stageFile, stageMark } from "../../../platform/stage-hold.ts";
import { readState, writeState } from "../../../platform/state.ts";

/** They describe what was private, so they are never committed. */
export const REPORTS = { fork: "FORK_REPORT.md", verify: "SANITIZATION_REPORT.md" } as const;

const Verdict = z.enum(["PASS", "PASS WITH WARNINGS", "FAIL"]);

const Stage = z.looseObject({
  version: z.literal(1),
  folder: z.string(),
  source: z.string(),
  /** The words given with `--internal`. */
  internal: z.array(z.string()),
  createdAt: z.string(),
  verification: z.object({ verdict: Verdict, commit: z.string().nullable(), at: z.string() }).nullable(),
  /** The repository that `publish` made, which is there even if the push then failed. */
  created: z.string().optional(),
  published: z.object({ repository: z.string(), commit: z.string(), at: z.string() }).nullable(),
});

export type Stage = z.infer<typeof Stage>;

export const stagingFolder = (): string => path.join(os.homedir(), "opensource-staging");

/** The real path of a project, given as a path or a name. */
export function findProject(project: string, first: "staging" | "source"): string {
  const isName = path.basename(project) === project && !/^\.*$/.test(project);
  const places = isName ? [...(first === "staging" ? [stagingFolder()] : []), process.cwd(), os.homedir()] : [];
  const candidates = isName ? places.map((place) => path.join(place, project)) : [expandHome(project)];
  const found = project && candidates.find((folder) => ifPresent(() => fs.statSync(folder))?.isDirectory());
  if (found) return fs.realpathSync.native(found);
  throw badInput(
    `There is no folder "${project}". Looked for ${[...new Set(candidates)].join(", ")}.`,
    "Give the path of the project's folder.",
  );
}

/** A quoted `~/x`, which is how a skill passes a path, reaches us unexpanded. */
export const expandHome = (file: string): string => path.resolve(file.replace(/^~(?=$|[\\/])/, () => os.homedir()));

/** The record of the stage at this real path, if it is one. */
export const readStage = (folder: string): Stage | undefined =>
  isStage(folder) ? readState(stageFile(folder), Stage) : undefined;

export function requireStage(project: string): Stage {
  const folder = findProject(project, "staging");
  const stage = readStage(folder);
  if (stage) return stage;
  throw badInput(
    isStage(folder)
      ? `Pawl has no record of the stage ${folder}; it may have been moved.`
      : `${folder} is not a stage.`,
    "`pawl opensource list` shows the stages, and `pawl opensource fork PROJECT` makes one.",
  );
}

/** Every stage that still exists, wherever `--out` put it, the latest first. */
export function listStages(): Stage[] {
  const projects = path.join(stateHome(), "projects");
  return listFolder(projects)
    .flatMap((name) => readState(path.join(projects, name, STAGE_RECORD), Stage) ?? [])
    .filter(({ folder }) => isStage(folder))
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
}

/** As `requireStage`, but a stage that `--out` put elsewhere also answers to its name or its source, if it alone does. */
export function findStage(project: string): Stage {
  const given = expandHome(project);
  if (isStage(given) || isStage(path.join(stagingFolder(), project))) return requireStage(project);
  const answers = ({ folder, source }: Stage) =>
    source === given || [folder, source].some((one) => path.basename(one) === project);
  const [stage, ...others] = listStages().filter(answers);
  return stage && others.length === 0 ? stage : requireStage(project);
}

export const newStage = (origin: Pick<Stage, "folder" | "source" | "internal">): Stage => ({
  version: 1,
  ...origin,
  createdAt: new Date().toISOString(),
  verification: null,
  published: null,
});

export const saveStage = (stage: Stage): void => writeState(stageFile(stage.folder), stage);

export function markStage(folder: string): void {
  fs.mkdirSync(path.dirname(stageMark(folder)), { recursive: true });
  fs.writeFileSync(stageMark(folder), "Made by `pawl opensource fork`.\n");
}

export function updateStage(folder: string, change: Partial<Stage>): Stage {
  const stage = { ...requireStage(folder), ...change };
  writeState(stageFile(folder), stage);
  return stage;
}

/** `commit` is the stage's HEAD at the time. */
export function recordVerdict(folder: string, verdict: z.infer<typeof Verdict>, commit: string | null): void {
  updateStage(folder, { verification: { verdict, commit, at: new Date().toISOString() } });
}
