import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { vi } from "vitest";
import { dispatch } from "../../../src/hooks/dispatch.ts";
import { hookWorld } from "../../support/hook-events.js";

export const SECRET = ["gh", "p_", "Zk3vQ9xLm2Rt7Yb1Nc8Hd5Jf4Wg6Ps0AeUiO"].join("");

export const user = (content, more) => ({ type: "user", uuid: randomUUID(), message: { content }, ...more });

export function assistant(content, { id = randomUUID(), model = "claude-sonnet-4-6", ...usage } = {}) {
  const blocks = typeof content === "string" ? [{ type: "text", text: content }] : content;
  const message = { id, model, content: blocks, usage: { input_tokens: 1000, output_tokens: 100, ...usage } };
  return { type: "assistant", timestamp: new Date().toISOString(), message };
}

export function call(name, input, error) {
  const id = randomUUID();
  return [
    assistant([{ type: "tool_use", id, name, input }]),
    user([{ type: "tool_result", tool_use_id: id, content: error ?? "ok", is_error: !!error }]),
  ];
}

export const jsonLines = (lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join("");

/** A project in which conversations can be had, with only the session's own hooks to hear them. */
export function sessionWorld(options) {
  const world = hookWorld(options);
  for (const name of ["DISPLAY", "WAYLAND_DISPLAY"]) vi.stubEnv(name, undefined);
  vi.stubEnv("PAWL_DISABLED_HOOKS", "stop:desktop-notify");
  function conversation(origin) {
    const session = randomUUID();
    const transcript = path.join(world.base, `${session}.jsonl`);
    const send = (name, facts) => dispatch(world.event(name, { session, transcript, ...origin, ...facts }));
    return {
      session,
      transcript,
      send,
      add: (...lines) => fs.appendFileSync(transcript, jsonLines(lines.flat())),
      stop: (facts) => send("stop", { continued: false, lastMessage: "", ...facts }),
      start: async (source = "new") => (await send("session:start", { source })).context,
    };
  }
  const stored = () =>
    fs
      .readdirSync(world.home, { recursive: true, withFileTypes: true })
      .flatMap((entry) => (entry.isFile() ? [fs.readFileSync(path.join(entry.parentPath, entry.name), "utf8")] : []))
      .join("\n");
  return { ...world, conversation, stored };
}
