import { runChecks, type Setback } from "../../engine/checks.ts";
import type { Run } from "../../engine/run.ts";
import { badInput, couldNotRun } from "../../platform/errors.ts";
import { commitPaths, git, requireCommittable } from "../../platform/git.ts";
import { plural, some } from "../../platform/words.ts";
import { capture } from "./content.ts";
import { diffOf } from "./diff.ts";
import { consult } from "./panel.ts";
import type { Plan } from "./plan.ts";
import { amend, type Content, MAX_ROUNDS, overtaken, type Review, type Round, reload } from "./record.ts";
import { type Issue, mergeIssues } from "./verdict.ts";

/** `repeated` is an earlier round's verdict, given again with no reviewer asked. */
export interface Judgment {
  kind: "new" | "repeated";
  review: Review;
  round: Round;
}

type Opening = Judgment | { kind: "due"; number: number; content: Content };

/** Commits the fixes of the last round, if any, and has the whole change judged. `turn` counts within this run. */
export function playRound(run: Run, plan: Plan, turn: number): Promise<Judgment> {
  return run.step(`round:${turn}`, async () => {
    const opening = await run.step(`content:${turn}`, () => open(run, reload(run.root, plan.review)));
    if (opening.kind !== "due") return opening;
    const { number, content } = opening;
    const review = reload(run.root, plan.review);
    const recorded = review.rounds[number - 1];
    if (recorded?.run === run.id) return { kind: "new", review, round: recorded };
    if (recorded) throw overtaken();

    const diff = await diffOf(run, review.scope, content, plan.maxBytes);
    run.say(`Round ${number} of ${MAX_ROUNDS}: reviewing ${plural(content.files.length, "file")}`);
    const setback = await run.step(`checks:${number}`, () => runChecks(run, review.checks));
    const opinions = await consult(run, review, number, content, diff);
    const issues = [...(setback ? [issueOf(setback)] : []), ...mergeIssues(opinions)];
    const verdict = issues.length === 0 ? "NICE" : "NAUGHTY";
    const round: Round = { ...content, number, run: run.id, verdict, opinions, issues, opaque: diff.opaque };
    return {
      kind: "new",
      round,
      review: amend(run, review, ({ rounds }) => ({ rounds: [...rounds, round], pending: {} })),
    };
  });
}

const issueOf = ({ reason, output = "" }: Setback): Issue => ({
  text: `${reason}\n${output}`.trim(),
  also: [],
  foundBy: ["check"],
});

async function open(run: Run, review: Review): Promise<Opening> {
  const { rounds } = review;
  const last = rounds.at(-1);
  const judged = ({ tree }: Content) => rounds.findLast((round) => round.tree === tree);
  if (last && (last.verdict === "NICE" || rounds.length >= MAX_ROUNDS))
    return { kind: "repeated", review, round: last };

  let content = await capture(run, review);
  if (content.files.length === 0) {
    throw badInput("Nothing is left of the change under review.", "If it was given up, run `pawl santa reset`.");
  }
  if (last && !judged(content)) {
    await commitFixes(run, last, content);
    content = await capture(run, review); // A commit hook may have rewritten files.
  }
  const round = judged(content);
  return round ? { kind: "repeated", review, round } : { kind: "due", number: rounds.length + 1, content };
}

async function commitFixes(run: Run, round: Round, { head, uncommitted }: Content): Promise<void> {
  const message = `fix: address santa-loop review findings (round ${round.number})`;
  const since = round.head ? [`^${round.head}`] : [];
  const commits = head
    ? await git(run, ["rev-list", "--fixed-strings", `--grep=${message}`, head, ...since, "--"])
    : "";
  if (commits || uncommitted.length === 0) return;
  await requireCommittable(run);
  const commit = await commitPaths(run, uncommitted, message);
  if (commit.kind === "committed") run.say(`committed ${some(uncommitted)} as "${message}"`);
  if (commit.kind !== "rejected") return;
  throw couldNotRun(
    `git would not commit the fixes: ${commit.output}`,
    "Put that right, then run `pawl resume`. No round was used.",
  );
}
