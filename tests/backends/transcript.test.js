import { expect, test } from "vitest";
import { BACKENDS } from "../../src/backends/table.ts";

const EVENTS = {
  claude: [
    { type: "assistant", message: { content: [{ type: "tool_use", name: "ls", input: {} }] } },
    { type: "user", message: { content: [{ type: "tool_result", content: "a.js" }] } },
    { type: "assistant", message: { content: [{ type: "text", text: "One file." }] } },
  ],
  codex: [
    { type: "item.completed", item: { type: "command_execution", command: "ls {}", aggregated_output: "a.js" } },
    { type: "item.completed", item: { type: "agent_message", text: "One file." } },
  ],
  gemini: [
    { type: "message", role: "user", content: "List" },
    { type: "tool_use", tool_name: "ls", parameters: {} },
    { type: "tool_result", output: "a.js" },
    { type: "message", role: "assistant", content: "One " },
    { type: "message", role: "assistant", content: "file." },
  ],
  opencode: [
    { type: "tool_use", part: { tool: "ls", state: { input: {}, output: "a.js" } } },
    { type: "text", part: { text: "One file." } },
  ],
};

test.each(Object.keys(BACKENDS))("%s's log gives the same messages, past unknown and torn lines", (backend) => {
  const lines = [
    "null",
    '{"type":"constructor"}',
    ...EVENTS[backend].map((event) => JSON.stringify(event)),
    '{"type":',
  ];
  expect(BACKENDS[backend].transcript(lines.join("\n"))).toEqual([
    { kind: "tool", text: "ls {}" },
    { kind: "result", text: "a.js" },
    { kind: "assistant", text: "One file." },
  ]);
});
