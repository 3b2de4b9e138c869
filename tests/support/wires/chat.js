import { promptOf, textOf } from "./content.js";

/** OpenAI's Chat Completions API. */
export const chat = {
  name: "opencode",
  route: /\/chat\/completions$/,
  read: ({ model, messages, tools = [] }) => ({
    model,
    prompt: promptOf(messages),
    turn: messages.filter(({ role }) => role === "assistant").length,
    tools: tools.map((tool) => tool.function.name),
    results: messages.filter(({ role }) => role === "tool").map(({ content }) => textOf(content)),
  }),
  write: ({ path, content }) => ({ tool: "write", input: { filePath: path, content } }),
  shell: (command) => ({ tool: "bash", input: { command } }),
  error: (status, message) => ({ error: { type: "api_error", code: String(status), message } }),
  reply({ text, tool, input }, _request, id, tokens) {
    const call = {
      index: 0,
      id: `call_${id}`,
      type: "function",
      function: { name: tool, arguments: JSON.stringify(input) },
    };
    const delta = { role: "assistant", ...(tool ? { tool_calls: [call] } : { content: text }) };
    const usage = {
      prompt_tokens: tokens.input + tokens.cached,
      prompt_tokens_details: { cached_tokens: tokens.cached },
      completion_tokens: tokens.output,
    };
    return [
      { id: `chat_${id}`, choices: [{ index: 0, delta }] },
      { id: `chat_${id}`, choices: [{ index: 0, delta: {}, finish_reason: tool ? "tool_calls" : "stop" }], usage },
      "[DONE]",
    ];
  },
};
