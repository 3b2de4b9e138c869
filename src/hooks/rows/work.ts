import { type Hook, hook } from "../hook.ts";
import { isSource } from "../source/kinds.ts";
import { isBound, TICKET_PREFIX } from "../work/binding.ts";

export const WORK_HOOKS: Hook[] = [
  hook("stop:continuation", {
    on: ["stop", "post:bash"],
    from: "minimal",
    summary:
      "After `/start-work`, sends the agent back to the plan while tasks are open or checks fail. Gives up after five continuations with no progress, or at a cap.",
    wants: (event) => (event.name === "stop" ? isBound(event) : !event.agent && event.output.includes(TICKET_PREFIX)),
    load: () => import("../checks/continuation.ts"),
  }),
  hook("post:agent:verify", {
    on: ["post:agent"],
    from: "standard",
    summary: "While a plan is active, reminds the main agent to verify each subagent's result.",
    wants: isBound,
    load: () => import("../checks/verify-delegation.ts"),
  }),
  hook("pre:edit:orchestrator", {
    on: ["pre:file"],
    from: "standard",
    summary: "While a plan is active, warns the orchestrator when it edits a source file itself.",
    wants: (event) => event.agentName === "orchestrator" && isSource(event.file) && isBound(event),
    load: () => import("../checks/orchestrator-edit.ts"),
  }),
];
