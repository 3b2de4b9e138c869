import reviewerAgent from "../../../agents/santa-reviewer.md";
import { ask } from "../../engine/agent.ts";
import { type AgentChoice, nameOf } from "../../engine/budget.ts";
import { modelOf } from "../../engine/call.ts";
import { bullets, fence, fill, roleOf, section } from "../../engine/prompt.ts";
import type { Run } from "../../engine/run.ts";
import { digest } from "../../platform/state.ts";
import type { Diff } from "./diff.ts";
import template from "./prompts/review.md";
import { amend, type Content, type Review, reload } from "./record.ts";
import { type Rubric, rubricFor } from "./rubric.ts";
import { answerTo, type Opinion, verdictOf } from "./verdict.ts";

const listing = (heading: string, note: string, lines: string[]) =>
  section(heading, lines.length > 0 ? `${note}\n\n${fence(lines.join("\n"))}` : undefined);

/** It holds nothing of the other reviewer, or of earlier rounds. */
function promptFor({ scope }: Review, content: Content, diff: Diff, rubric: Rubric): string {
  const description = scope.description ? [scope.description] : [];
  return fill(template, {
    role: roleOf(reviewerAgent),
    rubric: bullets(Object.entries(rubric).map(([name, passes]) => `\`${name}\`: ${passes}`)),
    description: listing("Purpose", "The author says this of the change. Review all of it even so.", description),
    opaque: listing("Not shown", "These binary files and submodules changed too. Judge if they belong.", diff.opaque),
    leftOut: listing("Left out", "Edits to these files on disk will not ship. Do not rely on them.", content.leftOut),
    form: scope.kind === "whole" ? "The files are under review as a whole, so the diff shows them as new." : "",
    diff: fence(diff.patch, "diff"),
  });
}

/** Asks both reviewers at once. When one fails the other still finishes, and its answer is kept. */
export async function consult(run: Run, review: Review, round: number, content: Content, diff: Diff) {
  const rubric = rubricFor(content.files, review.criteria);
  const prompt = promptFor(review, content, diff, rubric);
  const answer = answerTo(Object.keys(rubric));

  async function hear(reviewer: Opinion["reviewer"], agent: AgentChoice): Promise<Opinion> {
    const question = digest(JSON.stringify([reviewer, nameOf(agent), content.tree, prompt]));
    const kept = reload(run.root, review).pending[question];
    if (kept) return kept;
    const step = `review:${round}:${reviewer}`;
    const said = await ask(run, step, { prompt, answer, agent, access: "read", cwd: run.root });
    const opinion = {
      reviewer,
      backend: agent.backend,
      model: modelOf(run, step) ?? agent.model ?? null,
      answer: said,
    };
    amend(run, review, ({ pending }) => ({ pending: { ...pending, [question]: opinion } }));
    run.say(`reviewer ${reviewer} (${nameOf(agent)}): ${verdictOf(opinion)}`);
    return opinion;
  }

  const hearings = [hear("A", review.reviewers[0]), hear("B", review.reviewers[1])];
  await Promise.allSettled(hearings);
  amend(run, review, () => ({})); // A call that failed has a cost too.
  return Promise.all(hearings);
}
