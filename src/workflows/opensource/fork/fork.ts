import fs from "node:fs";
import path from "node:path";
import { badInput, codeOf, couldNotRun, messageOf } from "../../../platform/errors.ts";
import { ifPresent, isInside, listFolder, realPath } from "../../../platform/files.ts";
import { REPORTS } from "../stage/record.ts";
import { copyCleaned } from "./copy.ts";
import { takeInventory } from "./inventory.ts";
import { type Fork, renderForkReport } from "./report.ts";

export interface ForkRequest {
  source: string;
  /** A folder that does not exist yet, or is empty. */
  stage: string;
  /** Domains, organisations and words that must not be published. */
  internal: string[];
}

/** Makes a cleaned copy of a project, with no git history. The stage appears whole or not at all. */
export async function forkProject(request: ForkRequest): Promise<Fork> {
  const { source, stage } = checkFolders(request);
  const inventory = await takeInventory(source);
  const reports: string[] = Object.values(REPORTS);
  inventory.files = inventory.files.filter((file) => !reports.includes(file));
  inventory.links = inventory.links.filter((file) => !reports.includes(file));
  if (inventory.files.length === 0)
    throw badInput(`${source} has no file that can be published.`, "Check the path, and what its .gitignore excludes.");

  fs.mkdirSync(path.dirname(stage), { recursive: true });
  const partial = fs.mkdtempSync(path.join(path.dirname(stage), `.${path.basename(stage)}.partial-`));
  try {
    const fork = await copyCleaned(source, partial, inventory, request.internal);
    fs.writeFileSync(path.join(partial, REPORTS.fork), renderForkReport(fork));
    fs.chmodSync(partial, (fs.statSync(source).mode & 0o777) | 0o700);
    ifPresent(() => fs.rmdirSync(stage));
    fs.renameSync(partial, stage);
    return fork;
  } catch (error) {
    fs.rmSync(partial, { recursive: true, force: true });
    if (!codeOf(error)) throw error;
    throw couldNotRun(
      `Could not copy the project: ${messageOf(error)}.`,
      "No stage was made. Fix that and fork again.",
    );
  }
}

/** The real paths of both folders, or a refusal. */
function checkFolders(request: Pick<ForkRequest, "source" | "stage">): { source: string; stage: string } {
  const [source, stage] = [realPath(request.source), realPath(request.stage)];
  if (!ifPresent(() => fs.statSync(source))?.isDirectory())
    throw badInput(`There is no folder ${source}.`, "Give the path of the project's folder.");
  if (isInside(source, stage) || isInside(stage, source))
    throw badInput(`The stage ${stage} and the project ${source} overlap.`, "Give --out a folder outside the project.");
  if (fs.existsSync(stage) && (!fs.statSync(stage).isDirectory() || listFolder(stage).length > 0))
    throw badInput(`${stage} exists already.`, "Give --out a new or empty folder.");
  return { source, stage };
}
