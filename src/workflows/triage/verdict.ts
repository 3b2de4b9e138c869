import { type Citation, checkCitation, type Sources } from "./evidence.ts";
import type { Evidence, Finding, Result } from "./record.ts";
import type { Snapshot } from "./snapshot.ts";

type Judged = Pick<Result, "finding" | "overruled" | "evidence" | "fix" | "action">;

/** Decides how much of an agent's answer stands. `partial` is what the agent was not shown. */
export async function judge(
  claimed: Finding,
  citations: Citation[],
  sources: Sources & { snapshot: Pick<Snapshot, "ancestor"> },
  partial: string[],
): Promise<Judged> {
  const evidence = citations.map((citation) => checkCitation(citation, sources));
  const sha =
    claimed.kind === "bug" ? await sources.snapshot.ancestor(claimed.fixCommit.trim().toLowerCase()) : undefined;
  const fix = sha ? { sha, url: `${sources.url}/commit/${sha}` } : undefined;
  const reason = objectionTo(claimed, evidence, sha);
  if (!reason) return { finding: claimed, evidence, fix, action: actionFor(claimed, partial) };
  const overruled = { verdict: claimed.verdict, reason };
  return { finding: { ...claimed, verdict: "UNCLEAR" }, overruled, evidence, fix, action: "none" };
}

function objectionTo({ verdict }: Finding, evidence: Evidence[], fix?: string): string | undefined {
  const verified = evidence.filter((each) => each.verified);
  if (verdict === "UNCLEAR") return undefined;
  if (verified.length === 0) return "none of its evidence could be verified";
  if (verdict === "ALREADY_FIXED" && !fix) return "the fix that it names is not a commit in this history";
  if (verdict === "CORRECT" && !verified.some(({ source }) => source === "diff")) {
    return "none of its verified evidence is from the diff";
  }
  return undefined;
}

/** Closing and merging take an agent that saw everything. */
function actionFor(finding: Finding, partial: string[]): Result["action"] {
  if (finding.verdict === "UNCLEAR" || finding.kind === "other") return "none";
  if (partial.length > 0) return "comment";
  if (finding.verdict === "ANSWERED" && finding.confidence === "high" && finding.draftAnswer.trim()) return "close";
  if (finding.verdict === "CORRECT" && ["none", "low"].includes(finding.risk)) return "merge";
  return "comment";
}
