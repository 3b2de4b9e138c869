import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { badInput } from "../../platform/errors.ts";
import { readText } from "../../platform/text.ts";
import { chooseNaming, highestIn, Naming } from "./naming.ts";
import { entriesOf } from "./outputs.ts";

export const Series = z.object({
  /** The text, so that an edit to the file does not change a run that is under way. */
  spec: z.string(),
  dir: z.string(),
  naming: Naming,
  /** The highest number in `dir` when the run began. */
  highest: z.number().int(),
  count: z.union([z.number().int().positive(), z.literal("infinite")]),
  checks: z.array(z.string()),
  attempts: z.number().int().positive(),
  parallel: z.number().int().positive(),
  desloppify: z.boolean(),
});
export type Series = z.infer<typeof Series>;

const MOST_SPEC_BYTES = 256 * 1024;

export function readSeries(specFile: string, folder: string, template?: string) {
  const spec = readText(specFile).text;
  if (!spec.trim()) throw badInput(`${specFile} is empty.`, "Describe in it what each output should be.");
  if (Buffer.byteLength(spec) > MOST_SPEC_BYTES) {
    throw badInput(`${specFile} is over the limit of 256 kB.`, "Shorten it: every worker reads all of it.");
  }
  const dir = path.resolve(folder);
  let nearest = dir;
  while (!fs.existsSync(nearest) && nearest !== path.dirname(nearest)) nearest = path.dirname(nearest);
  if (!fs.statSync(nearest).isDirectory()) {
    throw badInput(`${nearest} is not a folder.`, "Name the folder for the outputs. It need not exist yet.");
  }
  const entries = entriesOf(dir);
  const naming = chooseNaming(template, entries, spec);
  return { spec, dir, naming, highest: highestIn(naming, entries) };
}
