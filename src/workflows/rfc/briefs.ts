import { z } from "zod";
import type { Setback } from "../../engine/checks.ts";
import { fence, fill, section } from "../../engine/prompt.ts";
import type { RfcInput } from "./input.ts";
import type { Unit } from "./plan.ts";
import codeReview from "./prompts/code-review.md";
import finalReview from "./prompts/final-review.md";
import fix from "./prompts/fix.md";
import implement from "./prompts/implement.md";
import plan from "./prompts/plan.md";
import research from "./prompts/research.md";
import specReview from "./prompts/spec-review.md";
import template from "./prompts/stage.md";

// What each stage is told, and what it must answer.

const Text = z.string().trim().min(1);

export const Notes = z.object({ notes: Text });
export const Work = z.object({ summary: Text.describe("What you changed, in a sentence or two") });
export const Findings = z.object({ findings: z.array(Text).describe("What must be fixed; empty if nothing") });
export const Criteria = z.object({
  criteria: z.array(z.object({ number: z.int(), met: z.boolean(), evidence: Text })),
});

export const STAGES = {
  research: { job: research, access: "read" },
  plan: { job: plan, access: "read" },
  implement: { job: implement, access: "write" },
  "spec-review": { job: specReview, access: "read" },
  "code-review": { job: codeReview, access: "read" },
  fix: { job: fix, access: "write" },
  "final-review": { job: finalReview, access: "read" },
} as const;
export type Stage = keyof typeof STAGES;

/** What earlier stages hand to this one, by heading. */
export type Context = Record<string, string | undefined>;

/** Why a pass did not land. The merge queue adds the files and the diff that were in the way. */
export interface Rejection extends Setback {
  files?: string[];
  diff?: string;
  /** Set when it failed the checks in its own worktree. */
  stage?: "test";
}

export const checksOf = ({ checks }: RfcInput, { check }: Unit): string[] => (check ? [...checks, check] : checks);

export function promptFor(input: RfcInput, unit: Unit, stage: Stage, pass: number, context: Context): string {
  const { id, name, description, rfcSections, files = [], acceptance } = unit;
  const listed = (label: string, items: string[]) => (items.length > 0 ? [`${label}: ${items.join(", ")}`] : []);
  const about = [name, description, ...listed("Sections of the spec", rfcSections), ...listed("Expected files", files)];
  return fill(template, {
    id,
    stage,
    pass: String(pass),
    job: STAGES[stage].job.trim(),
    unit: fence(about.join("\n\n")),
    acceptance: fence(acceptance.map((criterion, nth) => `${nth + 1}. ${criterion}`).join("\n")),
    checks: fence(checksOf(input, unit).join("\n"), "sh"),
    context: Object.entries(context)
      .flatMap(([heading, text]) => (text ? [section(heading, fence(text))] : []))
      .join("\n\n"),
    spec: section("The whole spec", input.spec && fence(input.spec, "md")),
  });
}

export const lessonsOf = (rejections: Rejection[]): Context => ({
  "Why earlier passes were turned back": rejections.map(({ reason }, nth) => `Pass ${nth + 1}: ${reason}`).join("\n"),
  "The files involved": rejections.at(-1)?.files?.join("\n"),
  "The diffs involved": rejections.at(-1)?.diff,
  "What the checks or the reviewers said": rejections.at(-1)?.output,
});

/** A criterion passes only if it was answered, and every answer says that it is met. */
export function unmetCriteria(
  { acceptance }: Pick<Unit, "acceptance">,
  { criteria }: z.infer<typeof Criteria>,
): string[] {
  return acceptance.flatMap((criterion, nth) => {
    const answers = criteria.filter(({ number }) => number === nth + 1);
    const doubt = answers.length === 0 ? "the review did not answer for it" : answers.find(({ met }) => !met)?.evidence;
    return doubt === undefined ? [] : [`"${criterion}" is not met: ${doubt}`];
  });
}
