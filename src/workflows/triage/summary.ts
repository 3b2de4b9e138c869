import { section } from "../../engine/prompt.ts";
import type { Item } from "../../platform/github/item.ts";
import type { Repository } from "../../platform/github/repository.ts";
import { page, table } from "../../platform/markdown.ts";
import { plural } from "../../platform/words.ts";
import { classify } from "./classify.ts";
import { inline } from "./markdown.ts";
import type { Result } from "./record.ts";
import { commitLink, reportName, type Standing } from "./report.ts";

export type Row = Standing & { item: Item };

/** What a maintainer should look at, the most urgent first. */
const ATTENTION: [why: string, applies: (result: Result) => boolean][] = [
  ["critical bug", ({ finding }) => finding.verdict === "CONFIRMED_BUG" && finding.severity === "critical"],
  ["severe bug", ({ finding }) => finding.verdict === "CONFIRMED_BUG" && finding.severity === "high"],
  ["needs a maintainer", ({ finding }) => finding.verdict === "NEEDS_ATTENTION"],
  ["correct fix", ({ action }) => action === "merge"],
  ["confirmed bug", ({ finding }) => finding.verdict === "CONFIRMED_BUG"],
  ["already fixed", ({ finding }) => finding.verdict === "ALREADY_FIXED"],
  ["answer is ready", ({ action }) => action === "close"],
];

const NO_VERDICT = { failed: "FAILED", waiting: "NOT_ANALYSED" };

export const outcomeOf = (row: Standing): string =>
  "result" in row ? row.result.finding.verdict : NO_VERDICT[row.status];

/** How often each word occurs, the commonest first. */
export function tally(words: string[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return Object.fromEntries([...counts].sort(([, a], [, b]) => b - a));
}

export const inWords = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .map(([word, count]) => `${count} ${word}`)
    .join(", ");

const linkTo = ({ item, status }: Row) => `[#${item.number}](${status === "waiting" ? item.url : reportName(item)})`;

function attention(rows: Row[]): string {
  const ranked = rows.flatMap((row) => {
    if (!("result" in row)) return [];
    const rank = ATTENTION.findIndex(([, applies]) => applies(row.result));
    const line = `- ${linkTo(row)} **${ATTENTION[rank]?.[0]}**: ${inline(row.result.finding.summary)}`;
    return rank < 0 ? [] : [{ rank, line }];
  });
  const failed = rows.flatMap((row) =>
    row.status === "failed" ? `- ${linkTo(row)} **failed**: ${inline(row.problem)}` : [],
  );
  return [...ranked.sort((a, b) => a.rank - b.rank).map(({ line }) => line), ...failed].join("\n");
}

function notesOn(row: Row, url: string): string {
  if (!("result" in row)) return "";
  const { commit, partial } = row.result;
  const notes = [
    row.status === "reused" && `reused, about ${commitLink(url, commit)}`,
    partial.length > 0 && "read in part",
  ];
  return notes.filter(Boolean).join("; ");
}

export function summaryReport({ owner, name, url }: Repository, commit: string, rows: Row[]): string {
  const counts = Object.entries(tally(rows.map(outcomeOf))).map(([outcome, count]) => [outcome, String(count)]);
  const listed = rows.map((row) => [
    linkTo(row),
    inline(row.item.title),
    classify(row.item),
    outcomeOf(row),
    notesOn(row, url),
  ]);
  return page(
    `# Triage of [${owner}/${name}](${url})`,
    `${plural(rows.length, "open item")}, at commit ${commitLink(url, commit)}. Nothing was changed on GitHub.`,
    section("Outcomes", table(["Outcome", "Items"], counts)),
    section("Needs attention first", attention(rows)),
    section("All items", table(["Report", "Title", "Kind", "Outcome", "Notes"], listed)),
  );
}
