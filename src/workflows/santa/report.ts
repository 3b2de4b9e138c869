import { describeCost } from "../../engine/budget.ts";
import type { Spent } from "../../engine/history.ts";
import { oneLine, some } from "../../platform/words.ts";
import { MAX_ROUNDS, type Review, type Round, type Standing, standingOf } from "./record.ts";
import { isDiverse } from "./reviewers.ts";
import { describeScope } from "./scope.ts";
import { type Issue, verdictOf } from "./verdict.ts";

export const NEXT: Record<Standing, string | undefined> = {
  open: "Run `pawl santa review` for a verdict.",
  naughty: "Fix these issues and nothing else, then run `pawl santa review`, which commits the fixes.",
  escalated: "A person has to decide now. `pawl santa reset` lifts the hold and allows a new review.",
  nice: "Ship it with `pawl santa push`.",
  shipped: undefined,
};

const GROUPS = {
  check: "Failed check",
  "A,B": "Found by both",
  A: "Found by A only",
  B: "Found by B only",
};

function costOf({ costs }: Review): Spent {
  const sum = (key: keyof Review["costs"][string]) => Object.values(costs).reduce((all, cost) => all + cost[key], 0);
  return {
    runs: 0,
    durationMs: 0,
    costUsd: sum("costUsd"),
    unpricedRuns: sum("unpricedRuns"),
    inputTokens: sum("inputTokens"),
    cachedTokens: sum("cachedTokens"),
    outputTokens: sum("outputTokens"),
  };
}

const suggestionsOf = (round?: Round) => [...new Set(round?.opinions.flatMap(({ answer }) => answer.suggestions))];

function warningsOf(review: Review, round?: Round): string[] {
  const { opaque = [], leftOut = [] } = round ?? {};
  return [
    isDiverse(review.reviewers)
      ? ""
      : `Both reviewers are ${review.reviewers[0].backend}, so model diversity is lost. Install codex or gemini, or use --reviewer.`,
    opaque.length > 0 ? `Reviewers saw no content of these binary files and submodules: ${some(opaque)}.` : "",
    leftOut.length > 0 ? `Outside the scope, so neither reviewed nor committed: ${some(leftOut)}.` : "",
  ].filter(Boolean);
}

/** The report for a program. */
export function resultOf(review: Review, round = review.rounds.at(-1), warnings: string[] = []) {
  const { costUsd, unpricedRuns } = costOf(review);
  return {
    status: standingOf(review),
    verdict: round?.verdict ?? null,
    branch: review.branch,
    scope: describeScope(review.scope),
    base: review.scope.base,
    tree: round?.tree ?? null,
    files: round?.files ?? [],
    rounds: review.rounds.length,
    maxRounds: MAX_ROUNDS,
    reviewers: (round?.opinions ?? []).map((opinion) => {
      const { reviewer, backend, model, answer } = opinion;
      return { reviewer, backend, model, verdict: verdictOf(opinion), checks: answer.checks };
    }),
    issues: round?.issues ?? [],
    suggestions: suggestionsOf(round),
    cost: { usd: costUsd, unpricedRuns },
    shipped: review.shipped ?? null,
    warnings: [...warningsOf(review, round), ...warnings],
  };
}

export const describeIssue = ({ text, also }: Issue): string => [text, ...also].join("\nalso: ");

const list = (heading: string, items: string[]) =>
  items.length > 0 ? ["", `${heading}:`, ...items.map((item) => `  - ${item.trim().replaceAll("\n", "\n    ")}`)] : [];

function headline(review: Review): string {
  const { rounds, shipped, branch } = review;
  const when = `round ${rounds.length} of ${MAX_ROUNDS}`;
  const commit = shipped?.commit.slice(0, 8);
  const outcome = shipped?.remote
    ? `pushed ${commit} to ${shipped.remote}/${branch}`
    : `committed as ${commit}, with no remote to push to`;
  return {
    open: "No verdict yet.",
    naughty: `NAUGHTY in ${when}.`,
    escalated: `NAUGHTY in ${when}: escalated, and nothing was pushed.`,
    nice: `NICE in ${when}.`,
    shipped: `NICE in ${when}: ${outcome}.`,
  }[standingOf(review)];
}

/** The report for a person. */
export function summaryOf(review: Review, round?: Round, warnings?: string[]): string {
  const result = resultOf(review, round, warnings);
  const foundBy = (group: string) => result.issues.filter((issue) => issue.foundBy.join() === group);
  return [
    headline(review),
    "",
    `Scope       ${result.scope}`,
    ...result.reviewers.map(
      ({ reviewer, backend, model, verdict }) =>
        `Reviewer ${reviewer}  ${verdict}  ${backend} (${oneLine(model ?? "its default model")})`,
    ),
    `Cost        ${describeCost(costOf(review))}`,
    ...Object.entries(GROUPS).flatMap(([group, heading]) => list(heading, foundBy(group).map(describeIssue))),
    ...list("Suggestions, which need no fix", result.suggestions),
    ...list("Warnings", result.warnings),
    "",
  ].join("\n");
}
