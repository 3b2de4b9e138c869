import { repositoryOf } from "../../engine/baseline.ts";
import { type Setback, scriptsBehind } from "../../engine/checks.ts";
import { undoInterruptedCleanUp } from "../../engine/desloppify.ts";
import type { Ending, Workflow } from "../../engine/workflow.ts";
import { withWorkspace } from "../../engine/workspace.ts";
import { Exit } from "../../platform/errors.ts";
import { oneLine, plural } from "../../platform/words.ts";
import { board } from "./board.ts";
import { PipelineInput } from "./input.ts";
import { agentOf, type Finished, perform, type Try } from "./perform.ts";
import { checksOf, labelOf, type Step } from "./steps.ts";

type Place = { feature: string | null; step: number; name: string };
type Passed = Place & Finished;

/** Thrown, so that the workspace notes which changes are the pipeline's until the resume. */
class StepFailed extends Error {
  readonly failure: Place & Setback;
  constructor(failure: Place & Setback) {
    super(failure.reason);
    this.failure = failure;
  }
}

export const pipeline: Workflow<PipelineInput> = {
  name: "pipeline",
  input: PipelineInput,
  writes: true,
  board,
  agents: ({ steps }, options) =>
    steps.filter((step) => step.prompt || step.desloppify).map((step) => agentOf(step, options)),
  describe: ({ steps, features, checks }) => [
    ...(features.length > 0 ? [`For ${plural(features.length, "feature")}:`] : []),
    ...steps.map((step, at) => describeStep(step, at, checks)),
  ],

  async run(run, input) {
    const repo = await repositoryOf(run);
    const passed: Passed[] = [];
    try {
      for (const [round, feature] of (input.features.length > 0 ? input.features : [undefined]).entries()) {
        const first = passed.length;
        if (feature) run.say(`[${round + 1}/${input.features.length}] ${oneLine(feature, 100)}`);
        for (const [part, stretch] of stretchesOf(input.steps).entries()) {
          const ground = { repo, commit: stretch.some(([, step]) => step.commit), protect: input.protect, own: [] };
          const piece = { id: `${round + 1}-${part + 1}`, source: run.id, sourceDigest: "" };
          const start = passed.length;
          const results = await run.step(`stretch ${piece.id}`, async () => {
            await undoInterruptedCleanUp(run, ground);
            return withWorkspace(run, ground, piece, async (workspace) => {
              for (const [at, step] of stretch) {
                const place = { feature: feature ?? null, step: at + 1, name: labelOf(step) };
                const id = `${round + 1}.${at + 1} ${place.name}`;
                const [checks, earlier] = [checksOf(step, input.checks), passed.slice(first)];
                const it = { run, ground, workspace, id, step, checks, feature, earlier };
                passed.push(await run.step(id, () => finish(it, place)));
              }
              return passed.slice(start);
            });
          });
          passed.splice(start, results.length, ...results);
        }
      }
    } catch (error) {
      if (error instanceof StepFailed) return stopped(passed, error.failure);
      throw error;
    }
    return report(passed);
  },
};

/** The numbered steps, cut after each commit. The work tree is lent to one stretch at a time. */
function stretchesOf(steps: Step[]): [number, Step][][] {
  const stretches: [number, Step][][] = [];
  for (const [at, step] of steps.entries()) {
    if (at === 0 || steps[at - 1]?.commit) stretches.push([]);
    stretches.at(-1)?.push([at, step]);
  }
  return stretches;
}

/** Tries a step until it passes or its retries are spent. Each resume after that brings as many again. */
async function finish(it: Omit<Try, "scripts">, place: Place): Promise<Passed> {
  const { run, step, checks } = it;
  const tries = Number(step.retries ?? 0) + 1;
  const { sessions } = run.ledger.history;
  const title = `step ${place.step}, ${place.name}`;
  const scripts = await run.step(`${it.id}:scripts`, () => scriptsBehind(checks, run.cwd));
  run.say(title);
  let setback: Setback | undefined;
  for (let number = 1; ; number++) {
    const id = `${it.id}:${number}`;
    const result = await run.step(id, async () => {
      const tried = await perform({ ...it, id, scripts, setback });
      if ("reason" in tried) run.say(`${title}: ${tried.reason}`, "bad");
      return tried;
    });
    if ("answer" in result) return { ...place, ...result, verified: checks.length > 0 };
    setback = result;
    const spentNow = number % tries === 0 && (await run.step(`${id}:stopped in`, () => sessions)) === sessions;
    if (spentNow) throw new StepFailed({ ...place, ...result });
  }
}

function describeStep(step: Step, at: number, shared: string[]): string {
  const what = oneLine(step.prompt ?? step.run ?? step.commit ?? "clean up the change", 70);
  const checks = checksOf(step, shared).join("; ") || (step.prompt || step.desloppify ? "none" : "");
  return `${at + 1}. ${labelOf(step)}: ${what}${checks && ` (checks: ${checks})`}`;
}

function report(steps: Passed[]): Ending {
  const lines = steps.slice(-20).flatMap(({ feature, step, name, answer, verified }, at) => {
    const heading = feature && (at === 0 || step === 1) ? [oneLine(feature, 100)] : [];
    return [...heading, `  ${step}. ${name}${verified ? " (checked)" : ""}: ${oneLine(answer, 160) || "done"}`];
  });
  const summary = [`${plural(steps.length, "step")} done.`, ...lines].join("\n");
  return { exit: Exit.passed, summary, result: { steps, failed: null } };
}

function stopped(steps: Passed[], failed: Place & Setback): Ending {
  const feature = failed.feature ? ` of "${oneLine(failed.feature, 60)}"` : "";
  return {
    exit: Exit.refused,
    resumable: true,
    summary: `Step ${failed.step} (${failed.name})${feature} failed: ${failed.reason}.\n${failed.output ?? ""}`.trim(),
    next: "Its changes are still in the work tree. `pawl resume` starts at that step, with fresh retries.",
    result: { steps, failed },
  };
}
