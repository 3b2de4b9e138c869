import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDuration, parseDuration } from "../../src/platform/duration.ts";

const LONGEST = 24 * 86_400_000;

test.for([
  ["90", 90_000],
  ["250ms", 250],
  ["1.5h", 5_400_000],
  [" 1H 30m ", 5_400_000],
  ["24d", LONGEST],
])("%j is %d ms", ([text, ms]) => {
  expect(parseDuration(text)).toBe(ms);
});

test.for(["", "0", "-5s", "1h30", "1.2.3s", "5 minutes", "1e3", "h", "25d"])("%j is not a duration", (text) => {
  expect(parseDuration(text)).toBeUndefined();
});

test("a printed duration reads back to the nearest second", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: LONGEST }), (ms) => {
      expect(parseDuration(formatDuration(ms))).toBe(ms < 1000 ? ms : Math.round(ms / 1000) * 1000);
    }),
  );
});

test("whatever is accepted fits a timer", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0199.dhms ") }), (text) => {
      const ms = parseDuration(text);
      return ms === undefined || (Number.isInteger(ms) && ms >= 1 && ms < 2 ** 31);
    }),
  );
});
