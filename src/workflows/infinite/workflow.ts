import { defaultAgent, NoAnswer } from "../../engine/agent.ts";
import { fanOut } from "../../engine/fan-out.ts";
import type { Run } from "../../engine/run.ts";
import type { Workflow } from "../../engine/workflow.ts";
import { PawlError, refused } from "../../platform/errors.ts";
import { board } from "./board.ts";
import { planDirections } from "./directions.ts";
import { Series } from "./input.ts";
import { nameAt, templateOf } from "./naming.ts";
import { publisher } from "./outputs.ts";
import { endingOf, type Output } from "./report.ts";
import { survey } from "./survey.ts";
import { waveSizes } from "./waves.ts";
import { produce } from "./worker.ts";

export const infinite: Workflow<Series> = {
  name: "infinite",
  input: Series,
  writes: true,
  board,
  agents: (_, options) => [defaultAgent(options)],
  describe: ({ dir, naming, highest, count, checks, desloppify }) => [
    `Outputs: ${count === "infinite" ? "until a limit" : count}, named ${templateOf(naming)}, in ${dir}`,
    `First: ${nameAt(naming, highest + 1)}`,
    `Checks: ${checks.join("; ") || "none, so only empty and duplicate outputs are refused"}`,
    ...(desloppify ? ["Each output gets a clean-up pass."] : []),
  ],
  async run(run, series) {
    const made: Output[] = [];
    try {
      await generate(run, series, made);
      return endingOf(series, made);
    } catch (error) {
      // A limit is how an endless run ends, so it too gets the list of what was made.
      if (error instanceof PawlError) return endingOf(series, made, error);
      throw error;
    }
  },
};

async function generate(run: Run, series: Series, made: Output[]): Promise<void> {
  const publish = publisher(series.dir);
  const used: string[] = [];
  let last = series.highest;
  let wave = 0;
  for (const size of waveSizes(series.count)) {
    const { highest, digest } = await run.step(`survey:${++wave}`, () => survey(series, made));
    const directions = await planDirections(run, series, { number: wave, size, digest, used });
    if (directions.length === 0)
      throw refused("The planner ran out of directions.", "Give the spec more room to vary.");
    used.push(...directions);

    const first = Math.max(last, highest) + 1;
    last = first + size - 1;
    const team = directions.map((direction, index) => {
      return { number: first + index, name: nameAt(series.naming, first + index), direction };
    });
    run.say(`wave ${wave}: ${team.map(({ name }) => name).join(", ")}`);
    const results = await fanOut(run, team, series.parallel, async (assignment) => {
      const output = await produce(run, series, assignment, { digest, team, publish });
      made.push(output);
      return output.status;
    });

    for (const result of results) if (result.kind === "failed") throw new NoAnswer(result.problem);
    if (!results.some((result) => result.kind === "done" && result.value === "published")) {
      throw refused(
        `Gave up, as nothing in wave ${wave} succeeded.`,
        "Try the checks on a draft, and review the spec.",
      );
    }
  }
}
