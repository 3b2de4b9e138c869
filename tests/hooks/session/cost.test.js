import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { costsOf } from "../../../src/hooks/session/costs.ts";
import { assistant, jsonLines, sessionWorld, user } from "./transcripts.js";

test("however a transcript is cut into reads, each message counts once, with its final output", async () => {
  const world = sessionWorld({ profile: "minimal" });
  const replies = fc.array(fc.record({ id: fc.constantFrom("a", "b", "c"), output_tokens: fc.nat(99) }));
  const property = fc.asyncProperty(replies, fc.array(fc.nat(3000), { maxLength: 4 }), async (usages, cuts) => {
    const root = fs.mkdtempSync(path.join(world.base, "project-"));
    const talk = world.conversation({ root });
    usages.sort((a, b) => a.output_tokens - b.output_tokens);
    const bytes = Buffer.from(jsonLines(usages.map((usage) => assistant("né 🙂", usage))).replaceAll("\n", "\r\n"));
    for (const cut of [...cuts.sort((a, b) => a - b), bytes.length]) {
      fs.writeFileSync(talk.transcript, bytes.subarray(0, cut));
      await talk.stop();
    }
    const last = new Map(usages.map(({ id, output_tokens }) => [id, output_tokens]));
    const output = [...last.values()].reduce((a, b) => a + b, 0);
    expect(costsOf(root, {}).total).toMatchObject({ messages: last.size, tokens: { output } });
  });
  await fc.assert(property, { numRuns: 25 });
});

test("huge lines, broken lines and a rewritten transcript lose no message", async () => {
  const world = sessionWorld();
  const talk = world.conversation();
  const first = assistant("long ".repeat(200_000));
  talk.add(user("x".repeat(9 << 20)), first, null, { type: "assistant", message: 7 });
  fs.appendFileSync(talk.transcript, '{"message": \n');
  await talk.stop();
  fs.writeFileSync(talk.transcript, jsonLines([assistant("new"), first]));
  expect(await talk.stop()).toEqual({});
  expect(costsOf(world.root, {}).total.messages).toBe(2);
});

test("a stop reads only what is new, and once for all hooks", async () => {
  const world = sessionWorld();
  const talk = world.conversation();
  talk.add(Array.from({ length: 2500 }, () => assistant("Done")));
  await talk.stop();
  talk.add(assistant("word ".repeat(2000)));
  const reads = vi.spyOn(fs, "readSync");
  onTestFinished(() => reads.mockRestore());
  await talk.stop();
  const bytes = reads.mock.results.reduce((sum, { value }) => sum + value, 0);
  expect(bytes).toBeGreaterThan(10_000);
  expect(bytes).toBeLessThan(15_000);
  expect(costsOf(world.root, {}).total.messages).toBe(2501);
});

const MILLION = 1_000_000;
const CACHED = {
  cache_read_input_tokens: MILLION,
  cache_creation_input_tokens: 2 * MILLION,
  cache_creation: { ephemeral_1h_input_tokens: MILLION },
};

test.each([
  [{ model: "claude-opus-4-1-20250805" }, {}, 0.0225],
  [{ model: "us.anthropic.claude-opus-4-5-20251101-v1:0" }, {}, 0.0075],
  [{ model: "claude-sonnet-4-20250514", ...CACHED }, {}, 10.0545],
  [{ model: "claude-haiku-5-5", input_tokens: MILLION }, {}, 0.50025],
  [{ model: "claude-opus-5-9" }, {}, null],
  [{ model: "claude-opus-5-5", speed: "fast" }, {}, null],
  [{ model: "constructor" }, {}, null],
  [{ model: "claude-opus-5-5" }, { "claude-opus-5-5": { input: 1, output: 10 } }, 0.002],
])("%j with prices %j costs %s", async (usage, prices, costUsd) => {
  const world = sessionWorld();
  const talk = world.conversation();
  talk.add(assistant("Done", usage), assistant("API Error", { model: "<synthetic>" }));
  await talk.stop();
  expect(costsOf(world.root, prices).total).toMatchObject({ costUsd, unpricedMessages: costUsd ? 0 : 1 });
});
