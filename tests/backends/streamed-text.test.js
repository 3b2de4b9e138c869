import { expect, test } from "vitest";
import { newAccount } from "../../src/backends/account.ts";
import { BACKENDS } from "../../src/backends/table.ts";

const delta = (text, parent) => ({
  type: "stream_event",
  parent_tool_use_id: parent,
  event: { delta: { type: "text_delta", text } },
});

test.each([
  ["claude", [delta("h"), delta("a subagent", "tool-1"), delta("i")], "hi"],
  ["codex", [{ type: "item.completed", item: { type: "agent_message", text: "hi" } }], "hi\n"],
  ["gemini", ["user", "assistant"].map((role) => ({ type: "message", role, content: "hi" })), "hi"],
  ["opencode", [{ type: "text", part: { text: "hi" } }], "hi\n"],
])("%s passes on the agent's own words as they come", (backend, events, expected) => {
  const heard = [];
  events.forEach(
    BACKENDS[backend].parser(
      newAccount(),
      () => {},
      (text) => heard.push(text),
    ),
  );
  expect(heard.join("")).toBe(expected);
});
