import { z } from "zod";
import { readState, statePath, writeState } from "../../../platform/state.ts";

const Choices = z.object({
  name: z.string().optional(),
  description: z.string().optional(),
  owner: z.string().optional(),
  holder: z.string().optional(),
  license: z.string().optional(),
});

const Packaging = z.object({
  version: z.literal(1),
  /** What the user has said so far, so that no flag has to be given twice. */
  choices: Choices,
  year: z.number(),
  /** False while a fork that failed verification has only left its choices here. */
  done: z.boolean(),
  /** A digest of each file as Pawl wrote it, by which it knows what has been edited since. */
  written: z.record(z.string(), z.string()),
  /** The project's own files that Pawl has added to. That is done once. */
  extended: z.array(z.string()),
});

export type Choices = z.infer<typeof Choices>;
export type Packaging = z.infer<typeof Packaging>;

const fileOf = (folder: string) => statePath(folder, "packaging.json");

export const readPackaging = (folder: string): Packaging | undefined => readState(fileOf(folder), Packaging);

export const savePackaging = (folder: string, record: Packaging): void => writeState(fileOf(folder), record);

export function freshPackaging(choices: Choices): Packaging {
  return { version: 1, choices, year: new Date().getFullYear(), done: false, written: {}, extended: [] };
}
