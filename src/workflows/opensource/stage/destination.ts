import fs from "node:fs";
import path from "node:path";
import { badInput } from "../../../platform/errors.ts";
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

/** The folder is filled by way of a draft beside it, so a fork that fails leaves the earlier stage whole. */
export async function replaceFolder<T>(folder: string, fill: (draft: string) => Promise<T>): Promise<T> {
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const scratch = fs.mkdtempSync(path.join(path.dirname(folder), ".pawl-draft-"));
  try {
    const draft = path.join(scratch, path.basename(folder));
    const result = await fill(draft);
    if (!fs.existsSync(folder)) {
      fs.renameSync(draft, folder);
      return result;
    }
    // The folder itself stays, because a shell or an editor may be in it.
    for (const name of listFolder(folder)) fs.rmSync(path.join(folder, name), { recursive: true });
    for (const name of listFolder(draft)) fs.renameSync(path.join(draft, name), path.join(folder, name));
    return result;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
