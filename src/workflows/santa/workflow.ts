import { z } from "zod";
import { attempt, defaultAgent } from "../../engine/agent.ts";
import { nameOf } from "../../engine/budget.ts";
import { runChecks } from "../../engine/checks.ts";
import { desloppify } from "../../engine/desloppify.ts";
import { bullets, fence, fill, section } from "../../engine/prompt.ts";
import type { Run } from "../../engine/run.ts";
import type { Ending, Workflow } from "../../engine/workflow.ts";
import { Exit, PawlError } from "../../platform/errors.ts";
import { snapshot } from "../../platform/snapshot.ts";
import { oneLine, plural } from "../../platform/words.ts";
import { capture } from "./content.ts";
import { Plan } from "./plan.ts";
import fixPrompt from "./prompts/fix.md";
import { loadReview, overtaken, Review, reload, revisionOf, saveReview, standingOf } from "./record.ts";
import { describeIssue, NEXT, resultOf, summaryOf } from "./report.ts";
import { type Judgment, playRound } from "./round.ts";
import { describeScope } from "./scope.ts";
import { ship, unreviewedWork } from "./ship.ts";

const describe = ({ review: { scope, reviewers, checks } }: Plan) => [
  `Scope: ${describeScope(scope)}`,
  `Reviewers: A is ${nameOf(reviewers[0])}, B is ${nameOf(reviewers[1])}`,
  ...(checks.length > 0 ? [`Checks: ${checks.join("; ")}`] : []),
];

/** One round. Whoever called it does the fixing. */
export const santaReview: Workflow<Plan> = {
  name: "santa-review",
  input: Plan,
  writes: true,
  agents: ({ review }) => review.reviewers,
  describe,
  async run(run, plan) {
    await adopt(run, plan);
    return verdictEnding(run, await playRound(run, plan, 1));
  },
};

const LoopInput = Plan.extend({
  push: z.boolean(),
  message: z.string().optional(),
  allowUnreviewed: z.boolean(),
  desloppify: z.boolean().default(false),
});
type LoopInput = z.infer<typeof LoopInput>;

/** The whole loop, with an agent as the fixer. */
export const santaRun: Workflow<LoopInput> = {
  name: "santa-run",
  input: LoopInput,
  writes: true,
  agents: ({ review }, options) => [...review.reviewers, defaultAgent(options)],
  describe: (input) => [...describe(input), `When NICE: ${input.push ? "commit and push" : "stop"}`],
  async run(run, input) {
    await adopt(run, input);
    for (let turn = 1; ; turn++) {
      const judgment = await playRound(run, input, turn);
      const standing = standingOf(judgment.review);
      if (standing === "nice" && input.push) return run.step("ship", () => shipEnding(run, judgment, input));
      const fixerIsStuck = turn > 1 && judgment.kind === "repeated";
      if (standing !== "naughty" || fixerIsStuck) return verdictEnding(run, judgment);
      await (input.desloppify ? fixAndCleanUp : fix)(run, judgment, turn);
    }
  },
};

/** Makes the planned review the branch's own, unless another run has changed that since. */
const adopt = (run: Run, { review, replaces }: Plan) =>
  run.step("adopt", () => {
    const stored = revisionOf(loadReview(run.root, review.branch));
    if (![replaces, revisionOf(Review.parse(review))].includes(stored)) throw overtaken();
    saveReview(run.root, review);
  });

const FixReport = z.object({ summary: z.string() });

async function fix(run: Run, { review, round }: Judgment, turn: number): Promise<void> {
  const step = `fix:${turn}`;
  if (run.ledger.history.steps.has(step)) return;
  if (reload(run.root, review).rounds.length !== review.rounds.length) throw overtaken();
  await capture(run, review); // After a resume, another branch may be checked out.
  run.say(`NAUGHTY: fixing ${plural(round.issues.length, "issue")}`, "bad");
  const paths = (heading: string, files: string[]) => section(heading, files.length ? fence(files.join("\n")) : "");
  const prompt = fill(fixPrompt, {
    issues: round.issues.map((issue) => fence(describeIssue(issue))).join("\n\n"),
    files: paths("Files under review, from the repository's root", round.files),
    leftOut: paths("Files that hold other work, which you must leave alone", round.leftOut),
    checks: section("Commands that must pass", bullets(review.checks)),
  });
  const outcome = await attempt(run, step, { prompt, access: "write", answer: FixReport, commands: review.checks });
  // Only the next round can say whether the fix worked, so the fixer's own account decides nothing.
  if (outcome.kind === "answer") run.say(`fixer: ${oneLine(outcome.value.summary, 400)}`);
  else run.say(`the fixer gave no report: ${oneLine(outcome.problem)}`, "warning");
}

/** Only what the fixer wrote is cleaned, and before the next round, so that the reviewers judge what would be pushed. */
async function fixAndCleanUp(run: Run, judgment: Judgment, turn: number): Promise<void> {
  const { review, round } = judgment;
  const step = `clean-up:${turn}`;
  const onBranch = <T>(name: string, work: () => Promise<T>) =>
    run.step(`${step}:${name}`, () => capture(run, review).then(work));
  const before = await onBranch("before", () => snapshot(run));
  await fix(run, judgment, turn);
  const failure = await onBranch("checks", () => runChecks(run, review.checks));
  if (failure || run.ledger.history.steps.has(step)) return;
  await capture(run, review);
  const ground = { repo: run, commit: false, protect: [], own: [] };
  await desloppify(run, step, { ground, before, checks: review.checks, spare: round.leftOut });
}

function endingOf(review: Review, round: Judgment["round"], warnings: string[]): Ending {
  return {
    exit: round.verdict === "NICE" ? Exit.passed : Exit.refused,
    summary: summaryOf(review, round, warnings),
    next: NEXT[standingOf(review)],
    result: resultOf(review, round, warnings),
  };
}

async function verdictEnding(run: Run, { kind, review, round }: Judgment): Promise<Ending> {
  const warnings: string[] = [];
  const escalated = standingOf(review) === "escalated";
  if (kind === "repeated") {
    const why = escalated ? "No round is left" : `The content is what round ${round.number} judged`;
    warnings.push(`${why}, so that verdict stands and no reviewer was asked.`);
  } else if ((await capture(run, review)).tree !== round.tree) {
    warnings.push("Files changed during the review. The verdict is on the content from before.");
  }
  const unreviewed = await unreviewedWork(run, review, round);
  if (unreviewed.length > 0) warnings.push(`Unpushed, and not part of this review: ${unreviewed.join(" and ")}.`);
  return endingOf(review, round, warnings);
}

async function shipEnding(run: Run, { review, round }: Judgment, input: LoopInput): Promise<Ending> {
  try {
    const shipment = await ship(run, reload(run.root, review), input);
    return endingOf(shipment.review, round, shipment.warnings);
  } catch (error) {
    if (!(error instanceof PawlError) || error.exit !== Exit.refused) throw error;
    const ending = endingOf(review, round, [error.message]);
    return { ...ending, exit: error.exit, summary: `Not pushed, though ${ending.summary}`, next: error.next };
  }
}
