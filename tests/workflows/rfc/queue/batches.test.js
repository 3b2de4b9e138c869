import fc from "fast-check";
import { expect, test } from "vitest";
import { landOrSplit, nextBatch } from "../../../../src/workflows/rfc/queue/batches.ts";

const units = fc
  .array(fc.record({ files: fc.subarray([..."abcdefgh"], { maxLength: 3 }), weight: fc.nat(6) }), { maxLength: 12 })
  .map((list) => list.map((unit, id) => ({ id, ...unit })));

const overlap = (a, b) => a.files.some((file) => b.files.includes(file));
const weigh = (list) => list.reduce((sum, { weight }) => sum + weight, 0);

test("a unit is in the batch exactly when it overlaps with none ahead of it", () => {
  fc.assert(
    fc.property(units, (waiting) => {
      const free = waiting.filter((unit) => !waiting.slice(0, unit.id).some((ahead) => overlap(ahead, unit)));
      expect(nextBatch(waiting)).toEqual(free);
    }),
  );
});

test("where units pass alone and fail together, each ends once, and only one that does not fit is evicted", async () => {
  await fc.assert(
    fc.asyncProperty(units, fc.nat(30), async (all, limit) => {
      const [landed, evicted] = [[], []];
      const land = async (batch) => (weigh([...landed, ...batch]) > limit ? "too heavy" : void landed.push(...batch));
      const evict = async (unit) => {
        expect(weigh([...landed, unit])).toBeGreaterThan(limit);
        evicted.push(unit);
      };
      for (let waiting = all; waiting.length > 0; ) {
        const batch = nextBatch(waiting);
        await landOrSplit(batch, land, evict);
        waiting = waiting.filter((unit) => !batch.includes(unit));
      }
      expect([...landed, ...evicted].sort((a, b) => a.id - b.id)).toEqual(all);
    }),
  );
});

test("one culprit among 64 is found in 13 trials", async () => {
  const batch = Array.from({ length: 64 }, (_, id) => id);
  for (const culprit of batch) {
    const evicted = [];
    let trials = 0;
    const land = async (some) => {
      trials++;
      return some.includes(culprit) ? "broken" : undefined;
    };
    await landOrSplit(batch, land, async (unit) => void evicted.push(unit));
    expect({ trials, evicted }).toEqual({ trials: 13, evicted: [culprit] });
  }
});
