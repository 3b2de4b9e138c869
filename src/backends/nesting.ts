import { refused } from "../platform/errors.ts";
import type { Access } from "./contract.ts";

// An agent's place among agents travels in its environment, so it reaches every shell and MCP server below it.

const DEEPEST = 2;
const RANK: Record<Access, number> = { none: 0, read: 1, write: 2 };

/** How many of Pawl's agents are above this process. What cannot be read counts as too many. */
function depth(): number {
  const { PAWL_AGENT, PAWL_AGENT_DEPTH } = process.env;
  if (!PAWL_AGENT_DEPTH) return PAWL_AGENT ? 1 : 0;
  return /^[1-9]\d?$/.test(PAWL_AGENT_DEPTH) ? Number(PAWL_AGENT_DEPTH) : DEEPEST;
}

export const nestedEnv = (access: Access) => ({ PAWL_AGENT: access, PAWL_AGENT_DEPTH: String(depth() + 1) });

export function requireMayDelegate(access: Access): void {
  const own = process.env.PAWL_AGENT || "write";
  if (depth() >= DEEPEST) throw refused(`Agents nest at most ${DEEPEST} deep.`, "Do this task yourself.");
  if (!(RANK[own as Access] >= RANK[access])) {
    throw refused(`An agent without ${access} access cannot delegate it.`, "Say in your answer what should be done.");
  }
}
