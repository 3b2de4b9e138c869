import path from "node:path";
import { bareName, type FileChange, type HookEvent, type Origin } from "../../hooks/event.ts";
import { ifPresent } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";

// Claude Code's hook input, as one of Pawl's events. It is read field by field rather than through a schema, because
// setting up even zod/mini takes half of the time that a hook has.

export type Payload = Record<string, unknown>;

export const fieldsOf = (value: unknown): Payload => (typeof value === "object" && value ? (value as Payload) : {});
const textOf = (value: unknown) => (typeof value === "string" ? value : undefined);

const SOURCES = new Map<unknown, HookEvent<"session:start">["source"]>([
  ["resume", "resumed"],
  ["compact", "compacted"],
  ["clear", "cleared"],
]);
const EDITORS: unknown[] = ["Write", "Edit", "MultiEdit", "NotebookEdit"];

function originOf(payload: Payload): Origin {
  const cwd = textOf(payload.cwd) ?? process.cwd();
  return {
    host: "claude",
    session: textOf(payload.session_id) ?? "",
    cwd,
    root: ifPresent(() => projectRoot(cwd)) ?? cwd,
    agent: textOf(payload.agent_id),
    agentName: bareName(textOf(payload.agent_type) ?? "") || undefined,
    agentPlugin: /^([^:]+):/.exec(textOf(payload.agent_type) ?? "")?.[1],
    transcript: textOf(payload.transcript_path),
    contextWindow: Number(fieldsOf(payload.context_window).context_window_size) || undefined,
  };
}

/** Nothing, for an event or a tool that no hook could be about. */
export function eventOf(payload: Payload): HookEvent | undefined {
  const origin = originOf(payload);
  switch (payload.hook_event_name) {
    case "PreToolUse":
    case "PostToolUse":
    case "PostToolUseFailure":
      if (payload.tool_name === "Agent") return agentEventOf(payload, origin);
      return payload.tool_name === "Bash" ? shellEventOf(payload, origin) : fileEventOf(payload, origin);
    case "SessionStart":
      return { ...origin, name: "session:start", source: SOURCES.get(payload.source) ?? "new" };
    case "PreCompact":
      return { ...origin, name: "pre:compact" };
    case "Stop": {
      const lastMessage = textOf(payload.last_assistant_message) ?? "";
      const continued = payload.stop_hook_active === true;
      const backgroundWork = Array.isArray(payload.background_tasks) && payload.background_tasks.length > 0;
      // Claude Code sends no Stop for a turn that the user interrupts.
      return { ...origin, name: "stop", continued, lastMessage, interrupted: false, backgroundWork };
    }
    case "SessionEnd":
      return { ...origin, name: "session:end" };
    case undefined:
      throw new Error("its input names no event");
    default:
      return undefined;
  }
}

function shellEventOf({ hook_event_name: when, tool_input, tool_response, error }: Payload, origin: Origin): HookEvent {
  const { command, run_in_background } = fieldsOf(tool_input);
  if (typeof command !== "string") throw new Error("the Bash call has no command");
  if (when === "PreToolUse") return { ...origin, name: "pre:bash", command, background: run_in_background === true };
  const { stdout, stderr } = fieldsOf(tool_response);
  const output = [stdout, stderr, error].filter(textOf).join("\n");
  return { ...origin, name: "post:bash", command, output, failed: when === "PostToolUseFailure" };
}

/** A call that only started a subagent in the background has no result yet. */
function agentEventOf({ tool_input, tool_response }: Payload, origin: Origin): HookEvent | undefined {
  const { status, agentType, content } = fieldsOf(tool_response);
  if (status !== "completed") return undefined;
  const { subagent_type, prompt } = fieldsOf(tool_input);
  const delegate = bareName(textOf(agentType ?? subagent_type) ?? "");
  const result = [content]
    .flat()
    .flatMap((block) => textOf(fieldsOf(block).text) ?? [])
    .join("\n");
  return { ...origin, name: "post:agent", delegate, prompt: textOf(prompt) ?? "", result };
}

function fileEventOf(payload: Payload, origin: Origin): HookEvent | undefined {
  const { hook_event_name: when, tool_name: tool } = payload;
  const input = fieldsOf(payload.tool_input);
  const named = textOf(input.file_path ?? input.notebook_path);
  if (!named || when === "PostToolUseFailure") return undefined;
  const file = path.win32.isAbsolute(named) ? named : path.resolve(origin.cwd, named);
  if (tool === "Read" && when === "PostToolUse") return { ...origin, name: "post:read", file };
  if (!EDITORS.includes(tool)) return undefined;

  const edits = Array.isArray(input.edits) ? input.edits.map(fieldsOf) : [input];
  const joined = (side: string) => edits.map((edit) => textOf(edit[side]) ?? "").join("\n");
  const change: FileChange =
    tool === "Write"
      ? {
          how: "write",
          file,
          added: joined("content"),
          removed: textOf(fieldsOf(payload.tool_response).originalFile) ?? "",
        }
      : { how: "edit", file, added: textOf(input.new_source) ?? joined("new_string"), removed: joined("old_string") };
  return { ...origin, name: when === "PreToolUse" ? "pre:file" : "post:file", ...change };
}
