import { isInstalled } from "../../engine/agent.ts";
import { type AgentChoice, parseAgent } from "../../engine/budget.ts";
import { badInput } from "../../platform/errors.ts";

export type Pair = [AgentChoice, AgentChoice];

const OPUS: AgentChoice = { backend: "claude", model: "opus" };
const SECOND_OPINIONS: AgentChoice[] = [{ backend: "codex" }, { backend: "gemini" }, OPUS];

/** Claude Opus, or without Claude Code whatever the user works with. */
export const firstReviewer = (usual: AgentChoice): AgentChoice =>
  isInstalled(OPUS) || usual.backend === "claude" ? OPUS : usual;

/** Two names are A and B. One name is B, and A as well where A's CLI is missing. */
export function chooseReviewers(names: string[], first: AgentChoice): Pair {
  const [one, two, ...more] = names.map((name) => parseAgent(name, "a reviewer"));
  if (more.length > 0) throw badInput("A review has two reviewers.", "Give --reviewer at most twice.");
  if (one && two) return [one, two];
  if (one) return [isInstalled(first) ? first : one, one];
  return [first, SECOND_OPINIONS.find((agent) => agent.backend !== first.backend && isInstalled(agent)) ?? first];
}

/** OpenCode serves many makers' models; each of the other CLIs serves one maker's. */
export const isDiverse = ([a, b]: Pair): boolean =>
  a.backend !== b.backend || (a.backend === "opencode" && a.model !== b.model);
