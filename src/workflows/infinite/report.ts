import { bullets } from "../../engine/prompt.ts";
import type { Ending } from "../../engine/workflow.ts";
import { Exit, type PawlError } from "../../platform/errors.ts";
import { oneLine, plural } from "../../platform/words.ts";
import type { Series } from "./input.ts";

export interface Assignment {
  number: number;
  name: string;
  direction: string;
}

export type Output = Assignment & ({ status: "published" } | { status: "failed"; reason: string; draft: string });

const MOST_LISTED = 50;

const lineOf = (output: Output) =>
  output.status === "published"
    ? `${output.name}: ${oneLine(output.direction, 100)}`
    : `${output.name} failed: ${oneLine(output.reason)} (draft in ${output.draft})`;

/** The report, whether the run came to its end or `stop` cut it short. */
export function endingOf({ dir, count }: Series, made: Output[], stop?: PawlError): Ending {
  const outputs = [...made].sort((a, b) => a.number - b.number);
  const published = outputs.filter(({ status }) => status === "published").length;
  const tally = count === "infinite" ? plural(published, "output") : `${published} of ${plural(count, "output")}`;
  const headline = `Published ${tally} in ${dir}. ${stop?.message ?? ""}`.trim();
  const summary = `${headline}\n${bullets(outputs.slice(-MOST_LISTED).map(lineOf))}`.trim();
  const report = { summary, result: { dir, published, outputs } };
  if (stop) return { ...report, exit: stop.exit, next: stop.next };
  if (published === count) return { ...report, exit: Exit.passed };
  return { ...report, exit: Exit.refused, next: `Run it again with a count of ${outputs.length - published}.` };
}
