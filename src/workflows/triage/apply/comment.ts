import type { Comment, Item } from "../../../platform/github/item.ts";
import type { Finding, Result } from "../record.ts";
import { defuse } from "./defuse.ts";

// A hidden last line marks Pawl's comment. So the record of it is on GitHub, where every machine sees it, no crash
// loses it and a new prefix does not hide it.

const MARK = /<!-- pawl-triage v\d+ [^<>]*-->\s*$/;
const MOST_LINKS = 10;
/** An item's time of change can trail that of the comment which changed it. */
const LAG_MS = 2000;

const markOf = ({ updatedAt }: Result, earlierComments: number) =>
  `<!-- pawl-triage v1 ${updatedAt} ${earlierComments} -->`;

export const firstMarked = (item: Item): Comment | undefined => item.comments.find(({ body }) => MARK.test(body));

/** Whether the one thing that happened since the analysis is that `login` posted its comment. */
export function onlyCommented(item: Item, result: Result, login: string): boolean {
  const last = item.comments.at(-1);
  return (
    last?.author === login &&
    last.body.trimEnd().endsWith(markOf(result, item.comments.length - 1)) &&
    Date.parse(item.updatedAt) - Date.parse(last.createdAt) <= LAG_MS
  );
}

function paragraphsOf(finding: Finding): string[] {
  switch (finding.kind) {
    case "question":
      return [finding.draftAnswer.trim() || finding.summary];
    case "bug":
      return [finding.summary, finding.rootCause, finding.suggestedFix];
    case "feature":
      return [finding.summary, finding.notes];
    case "bugfix-pr":
      return [finding.summary, finding.correctness, finding.sideEffects];
    case "other-pr":
      return [finding.summary, finding.fit, finding.blockers.map((blocker) => `- ${blocker}`).join("\n")];
    case "other":
      return [finding.summary];
  }
}

export function commentFor(result: Result, item: Item, prefix: string): string {
  const { finding, evidence, fix, commit } = result;
  const links = [...new Set(evidence.flatMap((each) => (each.verified ? `- ${each.url}` : [])))];
  const verdict = finding.verdict.toLowerCase().replaceAll("_", " ");
  return [
    `${prefix} Automated triage at ${commit}: **${verdict}**.`,
    defuse(paragraphsOf(finding).join("\n\n")),
    fix && `The fix: ${fix.url}`,
    `A model wrote this. These are the lines that it quoted correctly:\n${links.slice(0, MOST_LINKS).join("\n")}`,
    markOf(result, item.comments.length),
  ]
    .filter(Boolean)
    .join("\n\n");
}
