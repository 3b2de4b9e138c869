import { applyEdits, findNodeAtLocation, type JSONPath, modify } from "jsonc-parser";
import { z } from "zod";
import { jsonTree, parseJson } from "../../platform/json.ts";
import { lineEndOf } from "../../platform/text.ts";
import { Task, type TaskFormat } from "./task.ts";

const File = z.object({
  schema_version: z.literal([1, "1", "1.0"], "this Pawl reads version 1").optional(),
  context_files: z.array(z.string()).nullish(),
  source_files: z.array(z.string()).nullish(),
  tasks: z.array(Task),
});

function edit(text: string, path: JSONPath, value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0];
  const formattingOptions = { insertSpaces: indent?.[0] !== "\t", tabSize: indent?.length ?? 2, eol: lineEndOf(text) };
  return applyEdits(text, modify(text, path, value, indent ? { formattingOptions } : {}));
}

/** Looper's `to-do.json`. Its schema forbids other keys, so only keys that it knows are ever written. */
export const jsonFormat: TaskFormat = {
  empty: `${JSON.stringify({ schema_version: 1, source_files: [], tasks: [] }, null, 2)}\n`,

  parse(file, text) {
    const { tasks, context_files, source_files } = parseJson(file, text, File);
    const tree = jsonTree(text);
    const entries = tasks.map((task, position) => {
      const node = tree && findNodeAtLocation(tree, ["tasks", position, "status"]);
      if (!node) throw new Error(`${file} has a repeated key around task ${task.id}.`);
      return { task, offset: node.offset, length: node.length };
    });
    return { entries, contextFiles: [...(context_files ?? []), ...(source_files ?? [])], checks: [] };
  },

  spell: (status) => `"${status}"`,

  explain: (text, position, blockers) => edit(text, ["tasks", position, "blockers"], blockers),

  append: (text, tasks) =>
    tasks.reduce((sofar, { id, title, priority, details, depends_on }) => {
      const optional = { details: details || undefined, depends_on: depends_on?.length ? depends_on : undefined };
      return edit(sofar, ["tasks", -1], { id, title, priority, status: "todo", ...optional });
    }, text),
};
