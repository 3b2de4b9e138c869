import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { newAccount } from "../../src/backends/account.ts";
import { Usage } from "../../src/backends/contract.ts";
import { splitLines } from "../../src/backends/lines.ts";
import { BACKENDS } from "../../src/backends/table.ts";
import { STREAMS } from "./streams.js";

function read(backend, events) {
  const account = newAccount();
  const activity = [];
  events.forEach(BACKENDS[backend].parser(account, (text) => activity.push(text)));
  return { ...account, activity };
}

describe.for(Object.keys(STREAMS))("%s", (backend) => {
  test("finds the answer and the usage amid any garbage, and no cost where none was reported", () => {
    fc.assert(
      fc.property(fc.string(), fc.jsonValue(), (text, garbage) => {
        const { outcome, usage } = read(
          backend,
          STREAMS[backend](text).flatMap((event) => [event, garbage]),
        );
        expect(outcome).toEqual({ kind: "finished", text });
        expect(usage).toEqual({ inputTokens: 10, cachedTokens: 5, outputTokens: 3 });
      }),
    );
  });

  test("a stream cut short has no outcome", () => {
    const events = STREAMS[backend]("Done.");
    for (const length of events.keys()) expect(read(backend, events.slice(0, length)).outcome).toBeUndefined();
  });

  test("a known event with a field of the wrong shape never spoils the usage", () => {
    const events = STREAMS[backend]("Done.");
    const field = fc.constantFrom(...new Set(events.flatMap(Object.keys)));
    fc.assert(
      fc.property(field, fc.jsonValue(), (key, value) => {
        const { usage } = read(
          backend,
          events.map((event) => ({ ...event, [key]: value })),
        );
        expect(Usage.safeParse(usage).success).toBe(true);
      }),
    );
  });

  test("the model's prose about limits and logins is only prose", () => {
    const text = "status 429: rate limit, usage limit, RESOURCE_EXHAUSTED. status 401: Not logged in.";
    const { outcome, hopeless } = read(backend, STREAMS[backend](text));
    expect([outcome.kind, hopeless]).toEqual(["finished", undefined]);
  });
});

const claudeError = (fields) => ({ type: "result", subtype: "success", is_error: true, result: "No.", ...fields });
const codexError = (message) => ({ type: "turn.failed", error: { message } });
const geminiError = (message) => ({ type: "result", status: "error", error: { message } });

test.for([
  ["claude", "login", claudeError({ api_error_status: 401 })],
  ["claude", "rate-limit", claudeError({ api_error_status: 429 })],
  ["claude", "error", claudeError({ api_error_status: 529 })],
  ["claude", "error", claudeError({ subtype: "error_during_execution" })],
  ["codex", "rate-limit", codexError("exceeded retry limit, last status: 429 Too Many Requests")],
  ["codex", "error", codexError("unexpected status 500, request 401")],
  ["gemini", "login", geminiError("[API Error: API key not valid. Please pass a valid API key.]")],
  ["gemini", "error", geminiError("[API Error: Set a quota project.]")],
  ["opencode", "login", { type: "error", error: { name: "ProviderAuthError" } }],
  ["opencode", "error", { type: "error", error: { name: "APIError", data: { statusCode: 400 } } }],
])("%s: a late error of cause %s overrules an earlier success", ([backend, cause, event]) => {
  expect(read(backend, [...STREAMS[backend]("Done."), event]).outcome).toMatchObject({ kind: "failed", cause });
});

test.for([
  ["gemini", geminiError("You exceeded your current quota\nSuggested retry after 3600s.")],
  [
    "opencode",
    {
      type: "error",
      error: { name: "APIError", data: { statusCode: 429, responseHeaders: { "retry-after": "3600" } } },
    },
  ],
])("%s turns a delay into the time of the reset", ([backend, event]) => {
  const before = Date.now();
  const asked = read(backend, [event]).outcome.resetAt - 3_600_000;
  expect(asked).toBeGreaterThanOrEqual(before);
  expect(asked).toBeLessThanOrEqual(Date.now());
});

test("codex gives a reset later today as a bare local time", () => {
  const { outcome } = read("codex", [codexError("You’ve hit your usage limit. Try again at 11:09 PM.")]);
  expect(outcome.resetAt).toBe(new Date().setHours(23, 10, 0, 0));
});

test("claude is left to refresh a token once, and to wait out a limit in the middle of its work", () => {
  const retry = (error_status, attempt) => ({ type: "system", subtype: "api_retry", error_status, attempt });
  const [, work] = STREAMS.claude("Working.");
  expect(read("claude", [retry(401, 1)]).hopeless).toBeUndefined();
  expect(read("claude", [work, retry(401, 2)]).hopeless.cause).toBe("login");
  expect(read("claude", [retry(429, 2)]).hopeless.cause).toBe("rate-limit");
  expect(read("claude", [work, retry(429, 2)]).hopeless).toBeUndefined();
});

test("claude's usage without a result counts each message once", () => {
  const block = (id) => ({ type: "assistant", message: { id, content: [], usage: { input_tokens: 7 } } });
  expect(read("claude", ["a", "a", "b"].map(block)).usage.inputTokens).toBe(14);
});

test("activity is one short line without control characters", () => {
  const parameters = { command: `\u001b[31mls\n\u0007${"x".repeat(500)}` };
  const { activity } = read("gemini", [{ type: "tool_use", tool_name: "shell", parameters }]);
  expect(activity).toEqual([`shell ls ${"x".repeat(70)}…`]);
});

test("lines come out the same wherever the chunks are cut", () => {
  const line = fc.string({ unit: "grapheme", minLength: 1 });
  fc.assert(
    fc.property(fc.array(line), fc.integer({ min: 1, max: 40 }), (lines, size) => {
      const seen = [];
      const splitter = splitLines(20, (text) => seen.push(text));
      const bytes = Buffer.from(lines.join("\n"));
      for (let at = 0; at < bytes.length; at += size) splitter.add(bytes.subarray(at, at + size));
      splitter.end();
      expect(seen).toEqual(lines.map((text) => (Buffer.byteLength(text) > 20 ? undefined : text)));
    }),
  );
});
