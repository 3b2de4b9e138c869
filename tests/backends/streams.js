/** The shortest proper stream of each CLI that answers `text`, using 10 new, 5 cached and 3 output tokens. */
export const STREAMS = {
  claude: (text) => [
    { type: "system", subtype: "init", model: "m" },
    { type: "assistant", message: { id: "1", content: [{ type: "text", text }] } },
    {
      type: "result",
      subtype: "success",
      is_error: false,
      result: text,
      modelUsage: {
        main: { inputTokens: 4, cacheReadInputTokens: 5, outputTokens: 3 },
        sub: { cacheCreationInputTokens: 6 },
      },
    },
  ],
  codex: (text) => [
    { type: "item.completed", item: { type: "error", message: "A warning." } },
    { type: "item.completed", item: { type: "agent_message", text: "Let me look." } },
    { type: "item.completed", item: { type: "agent_message", text } },
    { type: "turn.completed", usage: { input_tokens: 15, cached_input_tokens: 5, output_tokens: 3 } },
  ],
  gemini: (text) => [
    { type: "message", role: "assistant", content: "Let me look." },
    { type: "tool_use", tool_name: "glob", parameters: { pattern: "*" } },
    { type: "message", role: "user", content: "The prompt." },
    ...[...text].map((content) => ({ type: "message", role: "assistant", content })),
    { type: "result", status: "success", stats: { input_tokens: 15, cached: 5, output_tokens: 1, total_tokens: 18 } },
  ],
  opencode: (text) => [
    { type: "step_start" },
    { type: "step_finish", part: { reason: "tool-calls", cost: 0, tokens: { input: 4, output: 1 } } },
    { type: "step_start" },
    { type: "text", part: { text } },
    { type: "step_finish", part: { reason: "stop", cost: 0, tokens: { reasoning: 2, cache: { read: 5, write: 6 } } } },
  ],
};
