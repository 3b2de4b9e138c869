import path from "node:path";
import { oneLine } from "../../platform/words.ts";
import type { Series } from "./input.ts";
import { highestIn, numberOf } from "./naming.ts";
import { entriesOf, glimpse } from "./outputs.ts";
import type { Output } from "./report.ts";

const MOST_LISTED = 40;
const LINE_LENGTH = 300;

/** What the folder holds now: its highest number, and a digest of the newest outputs that stays bounded. */
export function survey({ dir, naming }: Pick<Series, "dir" | "naming">, made: Output[]) {
  const entries = entriesOf(dir);
  const rank = (name: string) => numberOf(naming, name) ?? -1;
  const names = entries.map(({ name }) => name).sort((a, b) => rank(b) - rank(a));
  const lines = names.slice(0, MOST_LISTED).map((name) => {
    const ours = made.find((output) => output.name === name && output.status === "published");
    return oneLine(`${name}: ${ours?.direction ?? glimpse(path.join(dir, name), LINE_LENGTH)}`, LINE_LENGTH);
  });
  if (names.length > MOST_LISTED) lines.push(`and ${names.length - MOST_LISTED} older ones`);
  return { highest: highestIn(naming, entries), digest: lines.join("\n") || "Nothing yet." };
}
