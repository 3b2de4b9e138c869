import path from "node:path";
import * as z from "zod/mini";
import { listFolder } from "../../platform/files.ts";
import { tryJson } from "../../platform/json.ts";
import type { Usage } from "./usage.ts";

// Claude Code's transcript, as far as hooks care. The format is not documented, so whatever is unknown is passed over.

export type Entry =
  | { kind: "usage"; usage: Usage }
  | { kind: "request"; id: string; text: string }
  | { kind: "reply"; text: string }
  | { kind: "call"; id: string; tool: "shell" | "edit"; subject: string }
  /** A call that was `refused` never ran, so it says nothing about the command. */
  | { kind: "result"; id: string; end: "passed" | "failed" | "refused"; output: string };

const Text = z.catch(z.string(), "");
const Count = z.catch(z.number().check(z.nonnegative()), 0);

const Block = z.object({
  type: Text,
  text: Text,
  id: Text,
  name: Text,
  input: z.catch(z.optional(z.object({ command: Text, file_path: Text, notebook_path: Text })), undefined),
  tool_use_id: Text,
  is_error: z.optional(z.unknown()),
  content: Text,
});

const Tokens = z.object({
  input_tokens: Count,
  output_tokens: Count,
  cache_read_input_tokens: Count,
  cache_creation_input_tokens: Count,
  cache_creation: z.nullish(z.object({ ephemeral_1h_input_tokens: Count })),
  speed: Text,
});

const Line = z.object({
  type: z.enum(["user", "assistant"]),
  uuid: Text,
  timestamp: Text,
  isSidechain: z.optional(z.unknown()),
  isMeta: z.optional(z.unknown()),
  isCompactSummary: z.optional(z.unknown()),
  message: z.object({
    id: Text,
    model: Text,
    usage: z.nullish(Tokens),
    content: z.catch(z.union([z.string(), z.array(Block)]), []),
  }),
});
type Line = z.infer<typeof Line>;

const EDITORS = ["Write", "Edit", "MultiEdit", "NotebookEdit"];

/** The model that is named on what the host says in the model's place, such as an API error. */
const NO_MODEL = "<synthetic>";

/** The host speaks in the user's turn too, in tags with a hyphen in their name. */
const FROM_THE_HOST = /^\s*(?:<[a-z]+-[a-z-]+>|\[Request interrupted|Stop hook feedback:)/;

export function entriesIn(bytes: Buffer): Entry[] {
  if (!bytes.includes('"message"')) return [];
  const line = Line.safeParse(tryJson(bytes.toString())).data;
  if (!line || line.message.model === NO_MODEL) return [];
  const { content } = line.message;
  const blocks = typeof content === "string" ? [] : content;
  const text = typeof content === "string" ? content : blocks.flatMap((block) => spokenPart(block.text)).join("\n");
  return [...usageOf(line), ...speechOf(line, text), ...blocks.flatMap(toolEntriesOf)];
}

const spokenPart = (text: string): string[] => (text && !/^<(?:system-reminder|ide_\w+)>/.test(text) ? [text] : []);

function usageOf({ timestamp, message: { id, model, usage } }: Line): Entry[] {
  if (!usage || !id) return [];
  const cacheWriteHour = usage.cache_creation?.ephemeral_1h_input_tokens ?? 0;
  const tokens = {
    input: usage.input_tokens,
    output: usage.output_tokens,
    cacheRead: usage.cache_read_input_tokens,
    cacheWrite: Math.max(0, usage.cache_creation_input_tokens - cacheWriteHour),
    cacheWriteHour,
  };
  // Fast mode has prices of its own.
  const name = (model || "unknown") + (usage.speed === "fast" ? "-fast" : "");
  return [{ kind: "usage", usage: { id, at: Date.parse(timestamp) || Date.now(), model: name, tokens } }];
}

function speechOf(line: Line, text: string): Entry[] {
  if (!text.trim() || line.isSidechain || line.isMeta || line.isCompactSummary) return [];
  if (line.type === "assistant") return [{ kind: "reply", text }];
  const id = line.uuid || line.timestamp;
  if (!FROM_THE_HOST.test(text)) return [{ kind: "request", id, text }];
  // A slash command is a request when the user gave it something to do.
  const [name, args] = ["name", "args"].map((tag) => text.split(`<command-${tag}>`)[1]?.split("</command-")[0]?.trim());
  return name && args ? [{ kind: "request", id, text: `${name} ${args}` }] : [];
}

function toolEntriesOf({ type, id, name, input, tool_use_id, is_error, content }: z.infer<typeof Block>): Entry[] {
  if (type === "tool_result") {
    const failure = content.startsWith("Exit code") ? "failed" : "refused";
    return [{ kind: "result", id: tool_use_id, end: is_error ? failure : "passed", output: content }];
  }
  if (type !== "tool_use" || !input) return [];
  if (name === "Bash" || name === "PowerShell") return [{ kind: "call", id, tool: "shell", subject: input.command }];
  const file = input.file_path || input.notebook_path;
  return EDITORS.includes(name) && file ? [{ kind: "call", id, tool: "edit", subject: file }] : [];
}

export const subagentTranscripts = (transcript: string): string[] =>
  transcriptsUnder(path.join(transcript.replace(/\.jsonl$/, ""), "subagents"));

const transcriptsUnder = (folder: string): string[] =>
  listFolder(folder).flatMap((name) => {
    if (name.endsWith(".jsonl")) return [path.join(folder, name)];
    return name.includes(".") ? [] : transcriptsUnder(path.join(folder, name));
  });
