import { section } from "../../engine/prompt.ts";
import type { Item } from "../../platform/github/item.ts";
import { page, table } from "../../platform/markdown.ts";
import { inline, quoted, verbatim } from "./markdown.ts";
import type { Evidence, Finding, Result } from "./record.ts";

/** Where an item stands in a run. */
export type Standing =
  { status: "analysed" | "reused"; result: Result } | { status: "failed"; problem: string } | { status: "waiting" };

export const reportName = ({ type, number }: Item): string => `${type}-${number}.md`;

export const commitLink = (repositoryUrl: string, sha: string): string =>
  `[${sha.slice(0, 12)}](${repositoryUrl}/commit/${sha})`;

const PROPOSALS: Record<Result["action"], string> = {
  none: "nothing",
  comment: "a comment",
  close: "to post the answer and close the issue",
  merge: "a squash merge, if GitHub's checks and reviews allow it at that moment",
};

/** Fields that have a place of their own. Each of the others is a section, in the order of its schema. */
const PLACED = new Set(["kind", "verdict", "summary", "fixCommit", "recommendation"]);

const headingOf = (field: string) =>
  field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase());

const sectionsOf = (finding: Finding) =>
  Object.entries(finding)
    .filter(([field]) => !PLACED.has(field))
    .map(([field, value]) => {
      const text = Array.isArray(value) ? value.map((each) => `- ${each}`).join("\n") : value;
      return section(headingOf(field), field === "draftAnswer" ? verbatim(text) : quoted(text));
    });

function cited(evidence: Evidence): string {
  const { path, start, end, claim, quote, source } = evidence;
  const place = `${inline(path)}:${start}${end === start ? "" : `-${end}`}${source === "diff" ? " in the diff" : ""}`;
  const checked = evidence.verified
    ? `[VERIFIED] [${place}](${evidence.url})`
    : `[UNVERIFIED] ${place} (${evidence.problem})`;
  return `${checked}: ${inline(claim)}\n\n${verbatim(quote)}`;
}

/** GitHub's rows are from this run's fetch even in a reused report, since CI moves on without the item changing. */
function readiness(item: Item, finding: Finding): string {
  if (item.type !== "pr") return "";
  const rows = [
    ["CI", item.ci, "GitHub"],
    ["Review", item.review, "GitHub"],
    ["Mergeable", `${item.mergeable}, ${inline(item.mergeState)}`.toLowerCase(), "GitHub"],
    ["Draft", item.draft ? "yes" : "no", "GitHub"],
  ];
  if (finding.kind === "bugfix-pr")
    rows.push(["Correctness", finding.verdict, "agent"], ["Risk", finding.risk, "agent"]);
  return table(["Condition", "State", "Source"], rows);
}

function fixOf({ finding, fix }: Result, repositoryUrl: string): string {
  if (fix) return `[VERIFIED] ${commitLink(repositoryUrl, fix.sha)} is in the history of the commit that was read.`;
  const named = finding.kind === "bug" && finding.fixCommit.trim();
  return named ? `[UNVERIFIED] ${inline(named)} is not in the history of the commit that was read.` : "";
}

export function itemReport(item: Item, standing: Exclude<Standing, { status: "waiting" }>, repositoryUrl: string) {
  const title = `# [#${item.number}](${item.url}) ${inline(item.title)}`;
  if (standing.status === "failed") {
    return page(title, "**FAILED**: there is no verdict. `pawl resume` asks again.", quoted(standing.problem));
  }
  const { finding, overruled, commit, head, partial, evidence, action, run } = standing.result;
  const read = `at commit ${commitLink(repositoryUrl, commit)}${head ? `, with head ${commitLink(repositoryUrl, head)}` : ""}`;
  return page(
    title,
    `**${finding.verdict}** (${finding.kind}), ${read}. Quoted blocks are the agent's words.`,
    standing.status === "reused" ? `Reused from run ${run}, as the item has not changed.` : "",
    overruled && `The agent said ${overruled.verdict}, but ${overruled.reason}.`,
    partial.length > 0 ? `Read only in part: ${inline(partial.join("; "))}.` : "",
    quoted(finding.summary),
    section("Readiness", readiness(item, finding)),
    ...sectionsOf(finding),
    section("Fix", fixOf(standing.result, repositoryUrl)),
    section("Evidence", evidence.map(cited).join("\n\n") || "None was given."),
    section("Recommended action", `${quoted(finding.recommendation)}\n\nPawl proposes ${PROPOSALS[action]}.`),
  );
}
