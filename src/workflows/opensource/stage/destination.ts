import fs from "node:fs";
import path from "node:path";
import { badInput, codeOf, couldNotRun, messageOf } from "../../../platform/errors.ts";
import { ifPresent, isInside, listFolder, realPath } from "../../../platform/files.ts";
import { isStage } from "../../../platform/stage-hold.ts";
import { expandHome, stagingFolder } from "./record.ts";

/** Where the stage goes. It is refused wherever making it could cost the user anything unasked. */
export function destinationOf(source: string, out: string | undefined, force: boolean): string {
  const folder = realPath(out === undefined ? path.join(stagingFolder(), path.basename(source)) : expandHome(out));
  const elsewhere = "Give --out a new or empty folder outside the project.";
  if (isInside(source, folder) || isInside(folder, source)) {
    throw badInput(`The stage ${folder} would overlap the project ${source}.`, elsewhere);
  }
  if (isStage(folder)) {
    if (force && isInside(folder, realPath("."))) {
      throw badInput(`You are inside the stage ${folder}, which --force replaces.`, "Run this from another folder.");
    }
    if (force) return folder;
    throw badInput(
      `The stage ${folder} already exists.`,
      "Carry on with `pawl opensource package`, or add --force to discard it, with every edit in it, and start again.",
    );
  }
  if (ifPresent(() => fs.lstatSync(folder))?.isDirectory() === false || listFolder(folder).length > 0) {
    throw badInput(`${folder} exists and is not a stage, so not even --force replaces it.`, elsewhere);
  }
  return folder;
}

/** Fills a draft beside the folder, which takes the folder's place only once it is whole. */
export async function replaceFolder<T>(folder: string, fill: (draft: string) => Promise<T>): Promise<T> {
  let scratch: string | undefined;
  try {
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    scratch = fs.mkdtempSync(path.join(path.dirname(folder), ".pawl-draft-"));
    const draft = path.join(scratch, "new");
    const result = await fill(draft);
    if (isStage(folder)) exchange(folder, draft, path.join(scratch, "old"));
    else moveInto(folder, draft);
    return result;
  } catch (error) {
    if (!codeOf(error)) throw error;
    throw couldNotRun(`Could not make the stage: ${messageOf(error)}.`, "Fix that and fork again.");
  } finally {
    if (scratch) fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Until the new stage is in place, the old one waits in plain sight, where a crash would leave it whole. */
function exchange(folder: string, draft: string, bin: string): void {
  const aside = `${folder}.previous-${process.pid}`;
  fs.renameSync(folder, aside);
  try {
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.renameSync(aside, folder);
    throw error;
  }
  fs.renameSync(aside, bin);
}

/** An empty folder of the user's stays, because a shell may be in it. */
function moveInto(folder: string, draft: string): void {
  if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  else for (const name of listFolder(draft)) fs.renameSync(path.join(draft, name), path.join(folder, name));
}
