import codeReviewer from "../../../agents/code-reviewer.md";
import explore from "../../../agents/explore.md";
import librarian from "../../../agents/librarian.md";
import oracle from "../../../agents/oracle.md";
import planCritic from "../../../agents/plan-critic.md";
import planner from "../../../agents/planner.md";
import { parseAgentFile } from "../../catalog/agent-file.ts";
import { discoverAgents, findAgent } from "../../catalog/agents.ts";
import { categoryNames, resolveCategory, type Staffing, staff } from "../../engine/categories.ts";
import { badInput } from "../../platform/errors.ts";
import { Effort, type Settings } from "../../platform/settings.ts";
import { oneLine } from "../../platform/words.ts";

/** Whom a task is handed to. A `specialist` is one of Pawl's read-only agents, and an `agent` is the user's own. */
export interface Target {
  name: string;
  kind: "category" | "specialist" | "agent";
  role: string;
  staffing: Staffing;
}

const SPECIALISTS = [explore, librarian, oracle, planner, planCritic, codeReviewer];

export function listTargets(settings: Settings, asked: Partial<Staffing> = {}): Target[] {
  const categories = categoryNames(settings).map((name): Target => {
    const { guidance, ...staffing } = resolveCategory(name, settings, asked);
    return { name, kind: "category", role: guidance, staffing };
  });
  const specialists = SPECIALISTS.map((text): Target => {
    const { name, prompt, fields } = parseAgentFile("", text);
    const usual = { claudeModel: fields.model, effort: Effort.optional().parse(fields.effort) };
    return { name, kind: "specialist", role: prompt, staffing: staff(settings, usual, {}, asked) };
  });
  return [...categories, ...specialists];
}

export function findTarget(root: string, name: string, settings: Settings, asked: Partial<Staffing> = {}): Target {
  const targets = listTargets(settings, asked);
  const known = targets.find((target) => target.name === name.replace(/^pawl:/, ""));
  if (known) return known;
  const own = findAgent(discoverAgents(root).agents, name);
  if (own) return { name: own.name, kind: "agent", role: own.prompt, staffing: staff(settings, {}, {}, asked) };
  throw badInput(
    `There is no category or agent named "${oneLine(name, 80)}".`,
    `Use one of ${targets.map((target) => target.name).join(", ")}, or an agent from \`pawl team list\`.`,
  );
}
