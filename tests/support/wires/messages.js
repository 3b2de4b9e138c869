import { promptOf, textOf } from "./content.js";

const ERRORS = { 400: "invalid_request_error", 401: "authentication_error", 429: "rate_limit_error" };

/** Anthropic's Messages API. */
export const messages = {
  name: "claude",
  route: /\/v1\/messages$/,
  read: ({ model, messages, tools = [] }) => ({
    model,
    prompt: promptOf(messages),
    turn: messages.filter(({ role }) => role === "assistant").length,
    tools: tools.map(({ name }) => name),
    results: messages
      .flatMap(({ content }) => content)
      .filter(({ type }) => type === "tool_result")
      .map(({ content }) => textOf(content)),
  }),
  write: ({ path, content }) => ({ tool: "Write", input: { file_path: path, content } }),
  shell: (command) => ({ tool: "Bash", input: { command } }),
  error: (status, message) => ({ type: "error", error: { type: ERRORS[status] ?? "api_error", message } }),
  reply({ text, tool, input }, { model, body }, id, tokens) {
    const usage = { input_tokens: tokens.input, cache_read_input_tokens: tokens.cached, output_tokens: tokens.output };
    const message = { id: `msg_${id}`, type: "message", role: "assistant", model, content: [], usage };
    const stop_reason = tool ? "tool_use" : "end_turn";
    const block = tool ? { type: "tool_use", id: `toolu_${id}`, name: tool, input } : { type: "text", text };
    if (!body.stream) return { ...message, content: [block], stop_reason };
    const delta = tool
      ? { type: "input_json_delta", partial_json: JSON.stringify(input) }
      : { type: "text_delta", text };
    return [
      { type: "message_start", message },
      { type: "content_block_start", index: 0, content_block: { ...block, ...(tool ? { input: {} } : { text: "" }) } },
      { type: "content_block_delta", index: 0, delta },
      { type: "content_block_stop", index: 0 },
      { type: "message_delta", delta: { stop_reason }, usage },
      { type: "message_stop" },
    ];
  },
};
