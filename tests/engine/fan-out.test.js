import fc from "fast-check";
import { expect, test } from "vitest";
import { NoAnswer } from "../../src/engine/agent.ts";
import { fanOut } from "../../src/engine/fan-out.ts";

const run = { signal: new AbortController().signal };
const ticks = async (count) => {
  for (let left = count; left > 0; left--) await null;
};

test("every item is done once, in place, with all slots used and no more", async () => {
  const jobs = fc.array(fc.record({ delay: fc.nat(20), fails: fc.boolean() }), { maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(jobs, fc.integer({ min: 1, max: 8 }), async (items, concurrency) => {
      let [busy, peak] = [0, 0];
      const results = await fanOut(run, items, concurrency, async ({ delay, fails }, position) => {
        peak = Math.max(peak, ++busy);
        await ticks(delay + 1);
        busy--;
        if (fails) throw new NoAnswer("silent");
        return position;
      });
      expect(results.map(({ value, problem }) => value ?? problem)).toEqual(
        items.map(({ fails }, at) => (fails ? "silent" : at)),
      );
      expect(peak).toBe(Math.min(concurrency, items.length));
    }),
  );
});

test("any other failure starts nothing more, and waits for what is under way", async () => {
  const finished = [];
  const work = async (item) => {
    if (item === "fatal") throw new Error("out of money");
    await ticks(50);
    finished.push(item);
  };
  await expect(fanOut(run, ["slow", "fatal", "later"], 2, work)).rejects.toThrow("out of money");
  expect(finished).toEqual(["slow"]);
});
