import { z } from "zod";

const Result = z.enum(["PASS", "FAIL"]);

const Answer = z.object({
  verdict: Result,
  checks: z.array(z.object({ criterion: z.string(), result: Result, detail: z.string() })),
  critical_issues: z.array(z.string()),
  suggestions: z.array(z.string()),
});
type Answer = z.infer<typeof Answer>;

export const Opinion = z.object({
  reviewer: z.enum(["A", "B"]),
  backend: z.string(),
  /** As the backend named it, else as it was asked for. */
  model: z.string().nullable(),
  answer: Answer,
});
export type Opinion = z.infer<typeof Opinion>;

export const Issue = z.object({
  text: z.string(),
  /** Other wordings that were merged into it. They are kept, as the merge is only a guess from shared words. */
  also: z.array(z.string()),
  foundBy: z.array(z.enum(["A", "B", "check"])),
});
export type Issue = z.infer<typeof Issue>;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const spelling = (text: string) => wordsOf(text).join(" ") || text;

/** An answer that leaves out a criterion is no answer. */
export const answerTo = (criteria: string[]) =>
  Answer.superRefine(({ checks }, context) => {
    const judged = new Set(checks.map(({ criterion }) => spelling(criterion)));
    const missing = criteria.filter((name) => !judged.has(spelling(name)));
    if (missing.length > 0) context.addIssue(`it does not judge ${missing.join(", ")}`);
  });

function objections({ verdict, checks, critical_issues }: Answer): string[] {
  const failed = checks.filter(({ result }) => result === "FAIL");
  const found = [...critical_issues, ...failed.map(({ criterion, detail }) => `${detail.trim()} (${criterion})`)];
  return found.length === 0 && verdict === "FAIL" ? ["The reviewer failed the change and gave no reason."] : found;
}

/** A PASS beside a failed check or a critical issue is a FAIL. */
export const verdictOf = ({ answer }: Opinion) => (objections(answer).length === 0 ? "PASS" : "FAIL");

const SHARED_WORDS = 0.6;

const placeOf = (text: string) => /(?<![\w./-])[\w./-]+:\d+/.exec(text)?.[0];

function isSameIssue(one: string, other: string): boolean {
  if (one === other) return true;
  const [here, there] = [placeOf(one), placeOf(other)];
  if (here && there && here !== there) return false;
  const [ours, theirs] = [new Set(wordsOf(one)), new Set(wordsOf(other))];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return shared / (ours.size + theirs.size - shared) >= SHARED_WORDS;
}

export function mergeIssues(opinions: Opinion[]): Issue[] {
  const issues: Issue[] = [];
  for (const { reviewer, answer } of opinions) {
    for (const text of objections(answer)) {
      const known = issues.find((issue) => isSameIssue(issue.text, text));
      if (!known) issues.push({ text, also: [], foundBy: [reviewer] });
      if (known && !known.foundBy.includes(reviewer)) known.foundBy.push(reviewer);
      if (known && ![known.text, ...known.also].includes(text)) known.also.push(text);
    }
  }
  return issues;
}
