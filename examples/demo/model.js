import { startModel } from "../../tests/support/scripted-model.js";
import { auditor, reviewer, worker } from "./agents.js";
import { santaLoop, taskLoop } from "./conversation.js";

/** Who is asking is told by the first of these that its prompt holds. */
const ROLES = [
  ["<command-name>/pawl:task-loop", taskLoop],
  ["<command-name>/pawl:santa-loop", santaLoop],
  ["Task T1: ", worker],
  ["`no-regressions`", reviewer],
  ["T1", auditor],
];

/** Gives each Claude Code session a role, and plays that one move per request. */
export function startDemoModel(file) {
  const sessions = new Map();
  return startModel((request) => {
    const id = request.body.metadata.user_id;
    if (!sessions.has(id)) {
      const [, role] = ROLES.find(([sign]) => request.prompt.includes(sign));
      sessions.set(id, role(request, file));
    }
    return sessions.get(id).next(request.results.at(-1)).value ?? { text: "Done." };
  });
}
