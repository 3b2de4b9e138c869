import { isInstalled } from "../../engine/agent.ts";
import { type AgentChoice, parseAgent } from "../../engine/budget.ts";
import { badInput } from "../../platform/errors.ts";
import type { Settings } from "../../platform/settings.ts";

export type Pair = [AgentChoice, AgentChoice];

export interface ReviewerRequest {
  /** As in the settings, two names are A and B, and one name is B. */
  reviewers: string[];
  /** Reviewer A, where the user chose it apart from `reviewers`. */
  first?: AgentChoice;
}

const OPUS: AgentChoice = { backend: "claude", model: "opus" };
const SECOND_OPINIONS: AgentChoice[] = [{ backend: "codex" }, { backend: "gemini" }, OPUS];

/** Each seat goes to whom the request names, else the settings. Only a seat that neither names is filled by default. */
export function chooseReviewers({ reviewers, first }: ReviewerRequest, { backend, model, santa }: Settings): Pair {
  if (reviewers.length > 2) throw badInput("A review has two reviewers.", "Give --reviewer at most twice.");
  const seat = (names: string[], at: number) => names.map((name) => parseAgent(name, "a reviewer")).at(at);
  const b = seat(reviewers, -1) ?? seat(santa.reviewers, -1);
  const usual = [OPUS, { backend, model }].find(isInstalled) ?? b ?? OPUS;
  const a = seat(reviewers, -2) ?? first ?? seat(santa.reviewers, -2) ?? usual;
  return [a, b ?? SECOND_OPINIONS.find((agent) => agent.backend !== a.backend && isInstalled(agent)) ?? a];
}

/** OpenCode serves many makers' models; each of the other CLIs serves one maker's. */
export const isDiverse = ([a, b]: Pair): boolean =>
  a.backend !== b.backend || (a.backend === "opencode" && a.model !== b.model);
