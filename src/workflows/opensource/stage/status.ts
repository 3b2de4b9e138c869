import { status } from "../../../platform/git.ts";
import { readPackaging } from "../package/record.ts";
import { stageRepo } from "./commit.ts";
import type { Stage } from "./record.ts";

/** Where a stage stands, and the subcommand that moves it on. */
export const STATES = {
  published: { meaning: "It has been published.", next: undefined },
  edited: { meaning: "It has edits that are not in its commit.", next: "package" },
  unverified: { meaning: "Its commit has not been verified.", next: "package" },
  failed: { meaning: "It failed verification. Fix the findings in SANITIZATION_REPORT.md.", next: "package" },
  unpackaged: { meaning: "It passed verification, but has not been packaged.", next: "package" },
  ready: {
    meaning: "The stage is verified and packaged. If you edit it, run `pawl opensource package` again.",
    next: "publish",
  },
} as const;

export interface StageStatus extends Pick<Stage, "folder" | "source" | "createdAt" | "verification" | "published"> {
  state: keyof typeof STATES;
  commit: string | null;
  edited: string[];
}

export async function statusOf(stage: Stage): Promise<StageStatus> {
  const { folder, source, createdAt, verification, published } = stage;
  const { head, dirty } = await status(stageRepo(stage));
  const conditions: [StageStatus["state"], boolean][] = [
    ["published", published !== null],
    ["edited", dirty.length > 0],
    ["unverified", !head || verification?.commit !== head],
    ["failed", verification?.verdict === "FAIL"],
    ["unpackaged", !readPackaging(folder)?.done],
  ];
  const state = conditions.find(([, holds]) => holds)?.[0] ?? "ready";
  return { folder, source, createdAt, state, commit: head ?? null, edited: dirty, verification, published };
}
