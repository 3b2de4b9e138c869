import path from "node:path";
import * as z from "zod/mini";
import type { FileChange, HookEvent, Origin } from "../../hooks/event.ts";
import { ifPresent } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";

// Claude Code's hook input, as one of Pawl's events.

const Text = z.catch(z.optional(z.string()), undefined);
const Flag = z.catch(z.optional(z.boolean()), undefined);
const Replacement = { old_string: Text, new_string: Text };

export const Payload = z.object({
  hook_event_name: z.string(),
  session_id: Text,
  cwd: Text,
  agent_id: Text,
  transcript_path: Text,
  context_window: z.optional(z.object({ context_window_size: z.optional(z.number()) })),
  source: Text,
  stop_hook_active: Flag,
  last_assistant_message: Text,
  tool_name: Text,
  /** Loose, because a rewrite must give the whole input back. */
  tool_input: z.optional(
    z.looseObject({
      command: Text,
      run_in_background: Flag,
      file_path: Text,
      notebook_path: Text,
      content: Text,
      new_source: Text,
      edits: z.optional(z.array(z.object(Replacement))),
      ...Replacement,
    }),
  ),
  tool_response: z.catch(z.optional(z.object({ stdout: Text, stderr: Text, originalFile: Text })), undefined),
  error: Text,
});
export type Payload = z.infer<typeof Payload>;

const SOURCES = { resume: "resumed", compact: "compacted", clear: "cleared" } as const;
const EDITORS = ["Write", "Edit", "MultiEdit", "NotebookEdit"];

function originOf(payload: Payload): Origin {
  const cwd = payload.cwd ?? process.cwd();
  return {
    host: "claude",
    session: payload.session_id ?? "",
    cwd,
    root: ifPresent(() => projectRoot(cwd)) ?? cwd,
    agent: payload.agent_id,
    transcript: payload.transcript_path,
    contextWindow: payload.context_window?.context_window_size,
  };
}

/** Nothing, for an event or a tool that no hook could be about. */
export function eventOf(payload: Payload): HookEvent | undefined {
  const origin = originOf(payload);
  switch (payload.hook_event_name) {
    case "PreToolUse":
    case "PostToolUse":
    case "PostToolUseFailure":
      return toolEventOf(payload, origin);
    case "SessionStart":
      return { ...origin, name: "session:start", source: SOURCES[payload.source as keyof typeof SOURCES] ?? "new" };
    case "PreCompact":
      return { ...origin, name: "pre:compact" };
    case "Stop":
      return {
        ...origin,
        name: "stop",
        continued: !!payload.stop_hook_active,
        lastMessage: payload.last_assistant_message ?? "",
      };
    case "SessionEnd":
      return { ...origin, name: "session:end" };
    default:
      return undefined;
  }
}

function toolEventOf(payload: Payload, origin: Origin): HookEvent | undefined {
  const { hook_event_name: when, tool_name: tool = "", tool_input: input, tool_response: response, error } = payload;
  const failed = when === "PostToolUseFailure";
  if (tool === "Bash") {
    const command = input?.command;
    if (command === undefined) throw new Error("the Bash call has no command");
    if (when === "PreToolUse") return { ...origin, name: "pre:bash", command, background: !!input?.run_in_background };
    const output = [response?.stdout, response?.stderr, error].filter(Boolean).join("\n");
    return { ...origin, name: "post:bash", command, output, failed };
  }
  const named = input?.file_path ?? input?.notebook_path;
  if (!input || !named || failed) return undefined;
  const file = path.win32.isAbsolute(named) ? named : path.resolve(origin.cwd, named);
  if (tool === "Read" && when === "PostToolUse") return { ...origin, name: "post:read", file };
  if (!EDITORS.includes(tool)) return undefined;
  const edits = input.edits ?? [input];
  const joined = (side: keyof typeof Replacement) => edits.map((edit) => edit[side] ?? "").join("\n");
  const change: FileChange =
    tool === "Write"
      ? { how: "write", file, added: input.content ?? "", removed: response?.originalFile ?? "" }
      : { how: "edit", file, added: input.new_source ?? joined("new_string"), removed: joined("old_string") };
  return { ...origin, name: when === "PreToolUse" ? "pre:file" : "post:file", ...change };
}
