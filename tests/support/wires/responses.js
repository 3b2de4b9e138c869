import { promptOf, textOf } from "./content.js";

const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;
const shell = (cmd) => ({ tool: "exec_command", input: { cmd } });

/** OpenAI's Responses API. */
export const responses = {
  name: "codex",
  route: /\/responses$/,
  read: ({ model, input, tools = [] }) => ({
    model,
    prompt: promptOf(input),
    turn: input.filter(({ role, type }) => role === "assistant" || type === "function_call").length,
    tools: tools.map(({ name, type }) => name ?? type),
    results: input.filter(({ type }) => type === "function_call_output").map(({ output }) => textOf(output)),
  }),
  // Codex offers a model that it does not know no file tool.
  write: ({ path, content }) =>
    shell(`mkdir -p "$(dirname ${quote(path)})" && printf %s ${quote(content)} > ${quote(path)}`),
  shell,
  error: (status, message) => ({ error: { type: "api_error", code: String(status), message } }),
  reply({ text, tool, input, namespace }, _request, id, tokens) {
    const item = tool
      ? { type: "function_call", call_id: `call_${id}`, namespace, name: tool, arguments: JSON.stringify(input) }
      : { type: "message", role: "assistant", content: [{ type: "output_text", text }] };
    const usage = {
      input_tokens: tokens.input + tokens.cached,
      input_tokens_details: { cached_tokens: tokens.cached },
      output_tokens: tokens.output,
      total_tokens: tokens.input + tokens.cached + tokens.output,
    };
    return [
      { type: "response.created", response: { id: `resp_${id}` } },
      { type: "response.output_item.done", item },
      { type: "response.completed", response: { id: `resp_${id}`, usage } },
    ];
  },
};
