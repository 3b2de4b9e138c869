import { z } from "zod";

/** Apart from the settings, which the MCP server need not load to list its tools. */
export const BackendName = z.enum(["claude", "codex", "gemini", "opencode"]);
export type BackendName = z.infer<typeof BackendName>;
