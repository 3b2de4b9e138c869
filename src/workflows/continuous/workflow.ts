import { defaultAgent } from "../../engine/agent.ts";
import { repositoryOf } from "../../engine/baseline.ts";
import { bullets } from "../../engine/prompt.ts";
import type { Ending, Workflow } from "../../engine/workflow.ts";
import { Exit } from "../../platform/errors.ts";
import { oneLine, plural } from "../../platform/words.ts";
import { workJob } from "./briefs.ts";
import { edit, reviewerOf } from "./edit.ts";
import { ContinuousInput } from "./input.ts";
import { addToNotes, takeFromNotes } from "./notes.ts";
import { connect, pullIteration } from "./pull-iteration.ts";
import { lineOf, outcomeOf, report } from "./report.ts";
import type { Iteration, Relay } from "./state.ts";
import { removeWorktree } from "./worktree.ts";

export const continuous: Workflow<ContinuousInput> = {
  name: "continuous",
  input: ContinuousInput,
  writes: true,
  agents: (input, options) => [
    defaultAgent(options),
    ...(input.reviewer ? [reviewerOf(input, defaultAgent(options))] : []),
  ],
  describe,

  async run(run, input) {
    const ground = { repo: await repositoryOf(run), commit: input.delivery.kind !== "files", protect: [], own: [] };
    const ending = await pursue({ run, input, ground, iterations: [] });
    if (input.removeFrom && ending.exit === Exit.passed) await removeWorktree(run, input.removeFrom);
    return ending;
  },
};

function describe({ goal, delivery, checks, reviewer, desloppify, thresholds }: ContinuousInput): string[] {
  const kept =
    delivery.kind === "pull"
      ? `pull request into ${delivery.base}, CI, ${delivery.strategy} merge`
      : `local checks, ${delivery.kind === "commit" ? "commit" : "no commit"}`;
  return [
    `Goal: ${oneLine(goal)}`,
    `Each iteration: ${["agent", desloppify && "clean-up", reviewer && "reviewer", kept].filter(Boolean).join(", ")}`,
    `Local checks: ${checks.join("; ") || "none"}`,
    `Ends after, in a row: ${plural(thresholds.completion, "completion signal")}, ${plural(thresholds.error, "failure")}, ` +
      `or ${plural(thresholds.stall, "iteration")} with no progress`,
  ];
}

async function pursue(relay: Relay): Promise<Ending> {
  const { run, input, iterations } = relay;
  const { thresholds } = input;
  const iterate = await iterator(relay);
  let [successes, signals, failures, idle] = [0, 0, 0, 0];
  for (let number = 1; ; number++) {
    const step = `iteration ${number}`;
    const { maxRuns } = run.options;
    if (maxRuns > 0 && successes >= maxRuns && !run.ledger.history.steps.has(step)) return atLimit(relay, successes);
    const done = await run.step(step, async () => {
      run.say(`Iteration ${number}`);
      const outcome = await iterate(number);
      run.say(lineOf(outcome), outcome.status === "failed" ? "bad" : "good");
      return outcome;
    });
    iterations.push(done);
    signals = done.complete ? signals + 1 : 0;
    failures = done.status === "failed" ? failures + 1 : 0;
    if (done.status === "succeeded") [successes, idle] = [successes + 1, 0];
    else if (!done.complete) idle++;

    if (signals >= thresholds.completion) {
      return report(relay, Exit.passed, `The goal is met, after ${plural(signals, "completion signal")} in a row.`);
    }
    if (idle >= thresholds.stall) {
      const paused = await stall(relay, number, idle);
      if (paused) return paused;
      [idle, failures] = [0, 0];
    }
    if (failures >= thresholds.error) {
      const next = "Mend the cause and start again. The work that failed is kept where each line says.";
      return report(relay, Exit.refused, `${plural(failures, "iteration")} in a row failed.`, next);
    }
  }
}

async function iterator(relay: Relay): Promise<(number: number) => Promise<Iteration>> {
  const { delivery } = relay.input;
  if (delivery.kind === "pull") {
    const github = await connect(relay, delivery);
    return (number) => pullIteration(relay, delivery, github, number);
  }
  return async (number) => outcomeOf(relay, number, await edit(relay, `${number}-work`, workJob(relay), "first"));
}

/** The count that was asked for is a success. A resume can add to it, unless the worktree is to be removed. */
function atLimit(relay: Relay, successes: number): Ending {
  const ending = report(relay, Exit.passed, `Finished ${plural(successes, "successful iteration")}.`);
  if (relay.input.removeFrom) return ending;
  return { ...ending, resumable: true, next: "For more, run `pawl resume --max-runs N` with a higher total." };
}

/** Pauses for a person. A resume finds the pause on record and goes on. */
async function stall(relay: Relay, number: number, idle: number): Promise<Ending | undefined> {
  const { run, input, iterations } = relay;
  const headline = `Paused after ${plural(idle, "iteration")} with no progress.`;
  const diagnosis = `\n## ${headline}\n\n${bullets(iterations.slice(-idle).map(lineOf))}\n`;
  if (run.ledger.history.steps.has(`${number}:pause`)) {
    await run.step(`${number}:go-on`, () => takeFromNotes(relay, diagnosis));
    return undefined;
  }
  await run.step(`${number}:pause`, () => addToNotes(relay, diagnosis));
  return report(relay, Exit.limit, headline, `Read ${input.notes}, clear the way, then run \`pawl resume\`.`);
}
