import fs from "node:fs";
import path from "node:path";
import { bareName, type FileChange, type HookEvent, type Origin } from "../../hooks/event.ts";
import { isDelegation } from "../../mcp/agents/conversation.ts";
import { ifPresent, isInside } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";

// Claude Code's hook input, as one of Pawl's events. It is read field by field rather than through a schema, because
// setting up even zod/mini takes half of the time that a hook has.

export type Payload = Record<string, unknown>;

export const fieldsOf = (value: unknown): Payload => (typeof value === "object" && value ? (value as Payload) : {});
const textOf = (value: unknown) => (typeof value === "string" ? value : undefined);

const SOURCES = new Map<unknown, HookEvent<"session:start">["source"]>([
  ["resume", "resumed"],
  ["fork", "resumed"],
  ["compact", "compacted"],
  ["clear", "cleared"],
]);
const SHELLS: unknown[] = ["Bash", "PowerShell", "Monitor"];
const EDITORS: unknown[] = ["Write", "Edit", "MultiEdit", "NotebookEdit"];

/** Outside git nothing on disk marks the project, and the shell may have walked into one of its folders. */
function rootOf(cwd: string): string {
  const root = ifPresent(() => projectRoot(cwd)) ?? cwd;
  const opened = process.env.CLAUDE_PROJECT_DIR;
  if (!opened || opened === root || fs.existsSync(path.join(root, ".git"))) return root;
  const project = ifPresent(() => projectRoot(opened));
  return project && isInside(project, root) ? project : root;
}

function originOf(payload: Payload): Origin {
  const cwd = textOf(payload.cwd) ?? process.cwd();
  return {
    host: "claude",
    session: textOf(payload.session_id) ?? "",
    cwd,
    root: rootOf(cwd),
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
      if (payload.hook_event_name === "PostToolUse" && isDelegation(payload.tool_name)) {
        return { ...origin, name: "post:agent", delegate: textOf(fieldsOf(payload.tool_input).to) ?? "" };
      }
      return SHELLS.includes(payload.tool_name) ? shellEventOf(payload, origin) : fileEventOf(payload, origin);
    case "SessionStart":
      return { ...origin, name: "session:start", source: SOURCES.get(payload.source) ?? "new" };
    case "PreCompact":
      return { ...origin, name: "pre:compact" };
    case "Stop": {
      const lastMessage = textOf(payload.last_assistant_message) ?? "";
      const continued = payload.stop_hook_active === true;
      const tasks = Array.isArray(payload.background_tasks) ? payload.background_tasks.map(fieldsOf) : [];
      const background = tasks.map(({ command }) => ({ command: textOf(command) }));
      // Claude Code sends no Stop for a turn that the user interrupts.
      return { ...origin, name: "stop", continued, lastMessage, interrupted: false, background };
    }
    case "SessionEnd":
      return { ...origin, name: "session:end" };
    case undefined:
      throw new Error("its input names no event");
    default:
      return undefined;
  }
}

function shellEventOf(payload: Payload, origin: Origin): HookEvent | undefined {
  const { hook_event_name: when, tool_name: tool } = payload;
  const { command, run_in_background } = fieldsOf(payload.tool_input);
  if (tool === "Monitor" && command === undefined) return undefined; // It watches a WebSocket.
  if (typeof command !== "string") throw new Error(`the ${tool} call has no command`);
  const call = { ...origin, command, powershell: tool === "PowerShell" };
  if (when === "PreToolUse") {
    return { ...call, name: "pre:bash", background: run_in_background === true || tool === "Monitor" };
  }
  if (payload.is_interrupt === true) return undefined; // That says nothing about the command.
  const { stdout, stderr } = fieldsOf(payload.tool_response);
  const output = [stdout, stderr, payload.error].filter(textOf).join("\n");
  return { ...call, name: "post:bash", output, failed: when === "PostToolUseFailure" };
}

function agentEventOf({ tool_input, tool_response }: Payload, origin: Origin): HookEvent | undefined {
  const { status, agentType } = fieldsOf(tool_response);
  if (status !== "completed" && status !== "async_launched") return undefined;
  const delegate = bareName(textOf(agentType ?? fieldsOf(tool_input).subagent_type) ?? "");
  return { ...origin, name: "post:agent", delegate };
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
