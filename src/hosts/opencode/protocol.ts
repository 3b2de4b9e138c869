// The part of OpenCode's plugin interface that Pawl uses. Its own package would bring in a whole SDK for these types.

export type Fields = Record<string, unknown>;

export type Action = "allow" | "ask" | "deny";
/** Of the names and patterns that match a call, the last one decides. */
export type Permission = Record<string, Action | Record<string, Action>>;

export interface Config {
  command?: Record<string, object>;
  agent?: Record<string, { permission?: Permission; [setting: string]: unknown }>;
  skills?: { paths?: string[] };
  mcp?: Record<string, object>;
  permission?: Permission | Action;
}

/** Who answers a message. A message that leaves it out goes to the default agent, which has every tool. */
export interface Speaker {
  agent?: string;
  model?: { providerID: string; modelID: string };
  variant?: string;
}

interface UserMessage {
  agent?: string;
  model?: { providerID: string; modelID: string; variant?: string };
}

interface Part {
  type: string;
  text?: string;
}

interface Message {
  info: { id: string; role: string; finish?: string; summary?: unknown; error?: { name: string } };
  parts: Part[];
}

interface Model {
  id: string;
  providerID: string;
  options?: Fields;
  variants?: Record<string, Fields>;
  limit?: { context?: number };
}

interface ToolCall {
  tool: string;
  sessionID: string;
  callID: string;
}

export interface ToolResult {
  output?: string;
  /** What an MCP tool gives in place of `output`. */
  content?: Part[];
  metadata?: Fields;
}

export interface BusEvent {
  type: string;
  properties: { sessionID?: string; info?: { id: string; parentID?: string }; status?: { type: string } };
}

/** The client reports a refused request in `error`, and does not throw. */
type Reply<T = unknown> = Promise<{ data?: T; error?: unknown }>;
type Of = { path: { id: string } };

export interface Client {
  app: { log(request: { body: { service: string; level: string; message: string } }): Reply };
  tui: { showToast(request: { body: { title: string; message: string; variant: string } }): Reply };
  session: {
    get(request: Of): Reply<{ parentID?: string }>;
    messages(request: Of & { query: { limit: number } }): Reply<Message[]>;
    promptAsync(request: Of & { body: Speaker & { parts: Part[] } }): Reply;
  };
}

export interface Hooks {
  config(config: Config): Promise<void>;
  event(input: { event: BusEvent }): Promise<void>;
  dispose(): Promise<void>;
  "chat.message"(input: { sessionID: string }, output: { message: UserMessage; parts: Part[] }): Promise<void>;
  "chat.params"(
    input: { sessionID: string; agent: string; model: Model; message: UserMessage },
    output: { options: Fields },
  ): Promise<void>;
  "tool.execute.before"(call: ToolCall, output: { args: Fields }): Promise<void>;
  /** A command that runs as a subagent, and fails, has no result. */
  "tool.execute.after"(call: ToolCall & { args: Fields }, result?: ToolResult): Promise<void>;
  "experimental.chat.system.transform"(
    input: { sessionID?: string; model?: Model },
    output: { system: string[] },
  ): Promise<void>;
  "experimental.session.compacting"(input: { sessionID: string }): Promise<void>;
}
