import { type Command, InvalidArgumentError } from "commander";
import { readSeries } from "../../workflows/infinite/input.ts";
import type { Count } from "../../workflows/infinite/waves.ts";
import { infinite } from "../../workflows/infinite/workflow.ts";
import { checkFlag, desloppifyFlag, parallelFlag, type RunFlags, wholeNumber, withRunFlags } from "../flags.ts";
import { currentProject, launch } from "../launch.ts";

interface InfiniteFlags extends RunFlags {
  name?: string;
  check?: string[];
  attempts: number;
  parallel: number;
  desloppify?: boolean;
}

function countOf(text: string): Count {
  if (text === "infinite") return text;
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 999999, or "infinite".');
}

export function register(program: Command): void {
  withRunFlags(
    program
      .command("infinite")
      .description("make many distinct variations of one spec, in parallel")
      .argument("<spec>", "a text file that says what each output should be")
      .argument("<dir>", "the folder for the outputs; nothing in it is replaced")
      .argument("<count>", 'how many to make, or "infinite" to go on until a limit', countOf)
      .option("--name <pattern>", "as in 'card-{n}.html' or 'app-{nn}/' (default: that of the folder or the spec)")
      .addOption(checkFlag())
      .option("--attempts <n>", "most tries for one output", wholeNumber(1), 3)
      .addOption(parallelFlag(5))
      .addOption(desloppifyFlag()),
  ).action((spec: string, dir: string, count: Count, flags: InfiniteFlags) => {
    const { name, check: checks = [], attempts, parallel, desloppify = false } = flags;
    const series = { ...readSeries(spec, dir, name), count, checks, attempts, parallel, desloppify };
    return launch(infinite, series, currentProject(flags), flags);
  });
}
