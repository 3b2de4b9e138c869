import { z } from "zod";
import { type Handler, type Tool, tool } from "../tool.ts";
import type * as Answers from "./answers.ts";

const file = z.string().min(1).describe("A file in the project, absolute or relative to the working folder.");
const limit = z.int().min(1).max(500).optional().describe("Most results to show; 100 by default.");
const at = {
  file,
  line: z.int().min(1).describe("From 1."),
  column: z.int().min(1).describe("From 1, in characters. A tab is one."),
};
const READS = { readOnlyHint: true, openWorldHint: false };

let endsOnExit = false;

const answer =
  <Input>(pick: (answers: typeof Answers) => (call: Answers.Call, input: Input) => Promise<string>) =>
  async (): Promise<Handler<Input>> => {
    const [answers, { endServers }] = await Promise.all([import("./answers.ts"), import("./pool.ts")]);
    return (input, { cwd, signal, onExit }) => {
      if (!endsOnExit) onExit(endServers);
      endsOnExit = true;
      return pick(answers)({ cwd, signal }, input);
    };
  };

export const LSP_TOOLS: Tool[] = [
  tool({
    name: "lsp_goto_definition",
    description: "Find where the symbol at a position is defined. Gives file:line:column, counted from 1.",
    input: z.object(at),
    annotations: READS,
    load: answer((answers) => answers.definition),
  }),
  tool({
    name: "lsp_find_references",
    description: "Find every use of the symbol at a position. Gives file:line:column, counted from 1.",
    input: z.object({ ...at, include_declaration: z.boolean().optional().describe("True by default."), limit }),
    annotations: READS,
    load: answer((answers) => answers.references),
  }),
  tool({
    name: "lsp_symbols",
    description: "Outline a file, or with a query search the symbols of that file's whole workspace.",
    input: z.object({
      file,
      query: z.string().optional().describe("Part of a name to look for in the workspace."),
      limit,
    }),
    annotations: READS,
    load: answer((answers) => answers.symbols),
  }),
  tool({
    name: "lsp_diagnostics",
    description: "List the errors and warnings of a file as it is now on disk.",
    input: z.object({
      file,
      severity: z.enum(["error", "warning", "information", "hint"]).optional().describe("The mildest to show."),
      limit,
    }),
    annotations: READS,
    load: answer((answers) => answers.diagnostics),
  }),
  tool({
    name: "lsp_prepare_rename",
    description: "Check whether the symbol at a position can be renamed.",
    input: z.object(at),
    annotations: READS,
    load: answer((answers) => answers.prepareRename),
  }),
  tool({
    name: "lsp_rename",
    description: "Rename the symbol at a position across the project. Writes every file or none.",
    input: z.object({ ...at, new_name: z.string().max(200).regex(/^\S+$/, "expected a name without spaces") }),
    annotations: { readOnlyHint: false, destructiveHint: true, openWorldHint: false },
    load: answer((answers) => answers.rename),
  }),
];
