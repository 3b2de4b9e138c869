import { AGENT_TOOLS } from "./agents/rows.ts";
import type { Tool } from "./tool.ts";

export const TOOLS: Tool[] = [...AGENT_TOOLS];
