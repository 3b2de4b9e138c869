import { type Hook, hook } from "../hook.ts";

/** Pawl's agents that have neither an editor nor a shell. A test holds this list to the files in `agents/`. */
const READ_ONLY: unknown[] = [
  "code-reviewer",
  "explore",
  "librarian",
  "opensource-sanitizer",
  "oracle",
  "plan-critic",
  "planner",
  "santa-reviewer",
];

export const AGENT_HOOKS: Hook[] = [
  hook("pre:agent:read-only", {
    on: ["pre:file", "pre:bash"],
    from: "minimal",
    safety: true,
    summary: "Blocks edits and shell commands by Pawl's read-only agents, should the host ever offer them the tools.",
    wants: ({ agentPlugin, agentName }) => agentPlugin === "pawl" && READ_ONLY.includes(agentName),
    load: () => import("../checks/read-only.ts"),
  }),
];
