import { promptOf } from "./content.js";

const STATUSES = { 400: "INVALID_ARGUMENT", 401: "UNAUTHENTICATED", 429: "RESOURCE_EXHAUSTED" };

/** Google's Gemini API. */
export const gemini = {
  name: "gemini",
  route: /:(streamG|g)enerateContent$/,
  read: ({ contents, tools = [] }, pathname) => ({
    model: /models\/([^:]+)/.exec(pathname)[1],
    prompt: promptOf(contents),
    turn: contents.filter(({ role }) => role === "model").length,
    tools: tools.flatMap(({ functionDeclarations = [] }) => functionDeclarations.map(({ name }) => name)),
    results: contents
      .flatMap(({ parts }) => parts.flatMap(({ functionResponse }) => functionResponse?.response ?? []))
      .map(({ output, error }) => output ?? error ?? ""),
  }),
  write: ({ path, content }) => ({ tool: "write_file", input: { file_path: path, content } }),
  shell: (command) => ({ tool: "run_shell_command", input: { command } }),
  error: (code, message) => ({ error: { code, message, status: STATUSES[code] ?? "INTERNAL" } }),
  reply({ text, tool, input }, _request, _id, tokens, pathname) {
    const parts = [tool ? { functionCall: { name: tool, args: input } } : { text }];
    const reply = {
      candidates: [{ content: { role: "model", parts }, finishReason: "STOP" }],
      usageMetadata: {
        promptTokenCount: tokens.input + tokens.cached,
        cachedContentTokenCount: tokens.cached,
        candidatesTokenCount: tokens.output,
        totalTokenCount: tokens.input + tokens.cached + tokens.output,
      },
    };
    return pathname.includes(":stream") ? [reply] : reply;
  },
};
