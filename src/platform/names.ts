import { badInput } from "./errors.ts";
import { oneLine } from "./words.ts";

export const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,63}$/u;

/** A name that can only be an entry of the folder that it is joined to. */
export function checkEntryName(name: string, kind: string): string {
  if (NAME.test(name)) return name;
  throw badInput(
    `"${oneLine(name, 80)}" cannot name a ${kind}.`,
    "Use up to 64 letters, digits, dots, dashes and underscores, and start with a letter or digit.",
  );
}
