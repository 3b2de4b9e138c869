import { AGENT_TOOLS } from "./agents/rows.ts";
import { LSP_TOOLS } from "./lsp/tools.ts";
import type { Tool } from "./tool.ts";

export const TOOLS: Tool[] = [...AGENT_TOOLS, ...LSP_TOOLS];
