import { z } from "zod";
import type { BackendName } from "../platform/backend-name.ts";
import { tryJson } from "../platform/json.ts";

/** One thing that an agent said, thought, called or was told by a tool. */
export interface Message {
  kind: "assistant" | "thinking" | "tool" | "result";
  text: string;
}

const shown = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value ?? ""));
const message = (kind: Message["kind"], ...parts: unknown[]): Message[] => [{ kind, text: parts.map(shown).join(" ") }];

const Fields = z.record(z.string(), z.unknown()).catch({});
type Fields = z.infer<typeof Fields>;
type Readers = Record<string, (fields: Fields) => Message[]>;

function read(readers: Readers, value: unknown): Message[] {
  const fields = Fields.parse(value);
  const type = shown(fields.type);
  return (Object.hasOwn(readers, type) && readers[type]?.(fields)) || [];
}

const blocks = (readers: Readers) => (event: Fields) =>
  [Fields.parse(event.message).content].flat().flatMap((block) => read(readers, block));

const CODEX_ITEMS: Readers = {
  agent_message: ({ text }) => message("assistant", text),
  reasoning: ({ text }) => message("thinking", text),
  command_execution: (item) => [...message("tool", item.command), ...message("result", item.aggregated_output)],
  file_change: ({ changes }) => message("tool", "edit", changes),
  mcp_tool_call: (item) => [...message("tool", item.tool, item.arguments), ...message("result", item.result)],
};

const EVENTS: Record<BackendName, Readers> = {
  claude: {
    assistant: blocks({
      text: ({ text }) => message("assistant", text),
      thinking: ({ thinking }) => message("thinking", thinking),
      tool_use: ({ name, input }) => message("tool", name, input),
    }),
    user: blocks({ tool_result: ({ content }) => message("result", content) }),
  },
  codex: { "item.completed": ({ item }) => read(CODEX_ITEMS, item) },
  gemini: {
    message: ({ role, content }) => (role === "assistant" ? message("assistant", content) : []),
    tool_use: ({ tool_name, parameters }) => message("tool", tool_name, parameters),
    tool_result: ({ output }) => message("result", output),
  },
  opencode: {
    text: ({ part }) => message("assistant", Fields.parse(part).text),
    reasoning: ({ part }) => message("thinking", Fields.parse(part).text),
    tool_use({ part }) {
      const { tool, state } = Fields.parse(part);
      const { input, output, error } = Fields.parse(state);
      return [...message("tool", tool, input), ...message("result", output ?? error)];
    },
  },
};

/** The messages in a call's event log, which may still be growing. */
export function transcriptOf(backend: BackendName, log: string): Message[] {
  const messages: Message[] = [];
  for (const next of log.split("\n").flatMap((line) => read(EVENTS[backend], tryJson(line)))) {
    const last = messages.at(-1);
    // Gemini prints one message in pieces.
    if (backend === "gemini" && last?.kind === "assistant" && next.kind === "assistant") last.text += next.text;
    else messages.push(next);
  }
  return messages;
}
