import { needsConversation } from "../../mcp/agents/conversation.ts";
import { contentsOf } from "./contents.ts";
import { effortHooks } from "./effort.ts";
import { type Host, tellUser } from "./host.ts";
import type { Hooks } from "./protocol.ts";
import { catalogHooks } from "./register.ts";
import { sessionHooks } from "./session-hooks.ts";
import { trackSessions } from "./sessions.ts";
import { toolHooks } from "./tool-hooks.ts";

/** All that the plugin at `root` does in one OpenCode. */
export function createPlugin(root: string, host: Host, options?: unknown): Partial<Hooks> {
  const contents = contentsOf(root, host.directory, options);
  for (const fault of contents.faults) tellUser(host, `[pawl] Passed over: ${fault}`);
  const sessions = trackSessions(host);
  const checks = contents.hooks ? [toolHooks(host, sessions), sessionHooks(host, sessions)] : [];
  return inTurn([catalogHooks(contents, host), effortHooks(host), conversationHooks, ...checks]);
}

const conversationHooks: Partial<Hooks> = {
  async "tool.execute.before"({ tool, sessionID }, { args }) {
    if (needsConversation(tool)) args.conversation = sessionID;
  },
};

type Listener = (...given: never[]) => Promise<void>;

/** OpenCode takes one function for each hook. */
function inTurn(parts: Partial<Hooks>[]): Partial<Hooks> {
  const hooks: Record<string, Listener> = {};
  for (const [name, listener] of parts.flatMap((part) => Object.entries<Listener>(part))) {
    const earlier = hooks[name];
    hooks[name] = async (...given) => {
      await earlier?.(...given);
      await listener(...given);
    };
  }
  return hooks;
}
