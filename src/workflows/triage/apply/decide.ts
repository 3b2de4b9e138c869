import type { Item, PullState } from "../../../platform/github/item.ts";
import type { Result } from "../record.ts";
import { commentFor, firstMarked, onlyCommented } from "./comment.ts";

/** Who comments, and under what prefix. */
export interface Voice {
  login: string;
  prefix: string;
}

/** A `close` has no comment when the answer was posted by an earlier try. */
export type Decision =
  | { action: "comment"; comment: string }
  | { action: "close"; comment?: string }
  | { action: "merge"; head: string }
  | { action: "none"; reason: string };

const none = (reason: string): Decision => ({ action: "none", reason });
const CHANGED = "it changed since it was analysed";

/** What may be done about a result, given the item as it is now. The stored proposal alone allows nothing. */
export function decide(result: Result, item: Item, { login, prefix }: Voice): Decision {
  const { finding, action } = result;
  if (item.state !== "OPEN") return none(`it is ${item.state.toLowerCase()}`);
  if (action === "none") return none("nothing is proposed");
  if (!result.evidence.some(({ verified }) => verified)) return none("it has no verified evidence");
  if (item.type === "pr" && item.head !== result.head) return none("its head is not the one reviewed");
  const unchanged = item.updatedAt === result.updatedAt;

  if (action === "merge" && item.type === "pr") {
    const obstacles = unchanged ? obstaclesToMerge(result, item) : [CHANGED];
    return obstacles.length > 0 ? none(obstacles.join("; ")) : { action, head: item.head };
  }
  if (item.partial.some((list) => list.startsWith("comments"))) return none("not all of its comments could be read");
  const closes = action === "close" && item.type === "issue" && finding.verdict === "ANSWERED";
  if (closes && onlyCommented(item, result, login)) return { action: "close" };
  if (firstMarked(item)) return none("it already has a triage comment");
  if (!unchanged) return none(CHANGED);
  return { action: closes ? "close" : "comment", comment: commentFor(result, item, prefix) };
}

function obstaclesToMerge({ finding, partial }: Result, pull: PullState): string[] {
  if (finding.kind !== "bugfix-pr") return ["it is not a bug fix"];
  const conditions: [met: boolean, otherwise: string][] = [
    [pull.ci === "passed", `CI has not all passed (${pull.ci})`],
    [pull.review === "approved", `its head is not approved (${pull.review})`],
    [!pull.draft, "it is a draft"],
    [
      pull.mergeable === "MERGEABLE" && ["CLEAN", "HAS_HOOKS"].includes(pull.mergeState),
      `it is not cleanly mergeable (${pull.mergeable}, ${pull.mergeState})`,
    ],
    [finding.verdict === "CORRECT", "it was not judged correct"],
    [["none", "low"].includes(finding.risk), "its side effects are risky"],
    [partial.length === 0, "the agent did not see all of it"],
  ];
  return conditions.flatMap(([met, otherwise]) => (met ? [] : otherwise));
}
