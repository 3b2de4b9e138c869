import { tool } from "../tool.ts";
import { CallAgent, Cancel, Delegate, Output } from "./inputs.ts";

export const AGENT_TOOLS = [
  tool({
    name: "delegate",
    description: "Hand a task to an agent or category, on any backend. It only reads unless write is set.",
    input: Delegate,
    annotations: { destructiveHint: true, openWorldHint: true },
    load: async () => (await import("./tasks.ts")).delegate,
  }),
  tool({
    name: "call_agent",
    description: "Ask explore about this codebase, or librarian about a library. Both only read.",
    input: CallAgent,
    annotations: { readOnlyHint: true, openWorldHint: true },
    load: async () => (await import("./tasks.ts")).callAgent,
  }),
  tool({
    name: "background_output",
    description: "Get a task's status, result or transcript.",
    input: Output,
    annotations: { readOnlyHint: true, openWorldHint: false },
    load: async () => (await import("./output.ts")).output,
  }),
  tool({
    name: "background_cancel",
    description: "Stop one task, or all that this conversation started.",
    input: Cancel,
    annotations: { destructiveHint: true, idempotentHint: true, openWorldHint: false },
    load: async () => (await import("./tasks.ts")).cancel,
  }),
];
