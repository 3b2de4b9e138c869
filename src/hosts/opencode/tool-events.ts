import fs from "node:fs";
import path from "node:path";
import { bareName, type FileChange, type HookEvent, type Origin } from "../../hooks/event.ts";
import { isDelegation } from "../../mcp/agents/conversation.ts";
import { ifPresent } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";
import { changesIn } from "./patch.ts";
import type { Fields, ToolResult } from "./protocol.ts";

// OpenCode's tool calls, as Pawl's events. One call can be several, because a patch names many files.

const textOf = (value: unknown) => (typeof value === "string" ? value : "");

const EDITORS = new Map<string, (args: Fields) => FileChange[]>([
  ["write", (args) => [{ how: "write", file: textOf(args.filePath), added: textOf(args.content), removed: "" }]],
  [
    "edit",
    ({ filePath, oldString, newString }) => [
      // With nothing to replace, this tool creates the file.
      {
        how: oldString ? "edit" : "write",
        file: textOf(filePath),
        added: textOf(newString),
        removed: textOf(oldString),
      },
    ],
  ],
  ["apply_patch", (args) => changesIn(textOf(args.patchText))],
]);

const changesOf = (tool: string, args: Fields, { cwd }: Origin): FileChange[] =>
  (EDITORS.get(tool)?.(args) ?? [])
    .filter(({ file }) => file)
    .map((change) => ({ ...change, file: path.resolve(cwd, change.file) }));

export function placeOf(cwd: string): Pick<Origin, "cwd" | "root"> {
  return { cwd, root: ifPresent(() => projectRoot(cwd)) ?? cwd };
}

/** `workdir` is a `cd` before the command: the project, and so its settings, stay those of the session. */
function shellOf({ command, workdir }: Fields, origin: Origin) {
  if (typeof command !== "string") throw new Error("the bash call has no command");
  return { ...origin, cwd: path.resolve(origin.cwd, textOf(workdir)), command };
}

export function eventsBefore(tool: string, args: Fields, origin: Origin): HookEvent[] {
  if (tool === "bash") return [{ ...shellOf(args, origin), name: "pre:bash", background: false }];
  return changesOf(tool, args, origin).map((change) => ({ ...origin, name: "pre:file", ...change }));
}

export function eventsAfter(tool: string, args: Fields, result: ToolResult, origin: Origin): HookEvent[] {
  if (isDelegation(tool)) return [{ ...origin, name: "post:agent", delegate: textOf(args.to) }];
  const output = textOf(result.output);
  switch (tool) {
    case "bash":
      return [{ ...shellOf(args, origin), name: "post:bash", output, failed: result.metadata?.exit !== 0 }];
    case "read":
      return [{ ...origin, name: "post:read", file: path.resolve(origin.cwd, textOf(args.filePath)) }];
    case "task":
      return [{ ...origin, name: "post:agent", delegate: bareName(textOf(args.subagent_type)) }];
    default:
      return changesOf(tool, args, origin)
        .filter(({ file }) => fs.existsSync(file))
        .map((change) => ({ ...origin, name: "post:file", ...change }));
  }
}
