import fc from "fast-check";
import { expect, test } from "vitest";
import { hiddenIn } from "../../src/secrets/encodings.ts";
import { hintFinder } from "../../src/secrets/hints.ts";
import { SIZE } from "../../src/secrets/pieces.ts";

/** Lengths that put what follows near the seam of two pieces. */
const nearSeam = fc.integer({ min: SIZE - 90, max: SIZE + 10 });

test("every hint is found at every place, in order, and nothing else", () => {
  const hint = fc.string({ unit: fc.constantFrom(..."abA"), minLength: 2, maxLength: 7 });
  const text = fc.string({ unit: fc.constantFrom(..."aabbA á\u0161\0"), minLength: 1, maxLength: 120, size: "max" });
  fc.assert(
    fc.property(
      fc.uniqueArray(hint, { minLength: 1 }),
      fc.oneof(fc.constant(0), nearSeam),
      text,
      (hints, lead, tail) => {
        const { found } = hintFinder({ found: hints.map((one) => ({ hints: [one] })) })(" ".repeat(lead) + tail);
        const shortestFirst = hints.toSorted((a, b) => a.length - b.length);
        expect(found.map(([at, rule]) => [at - lead, rule.hints[0]])).toEqual(
          [...tail].flatMap((_, at) => shortestFirst.filter((one) => tail.startsWith(one, at)).map((one) => [at, one])),
        );
      },
    ),
  );
});

test("base64 is decoded whole wherever it stands, and whatever stands before it", () => {
  const before = fc.constantFrom(" ", '"', "\u0141", "\\n");
  const said = fc.string({ minLength: 18, maxLength: 40 });
  fc.assert(
    fc.property(nearSeam, before, said, fc.constantFrom("utf8", "utf16le"), (lead, edge, words, encoding) => {
      const text = `${" ".repeat(lead)}${edge}${Buffer.from(words, encoding).toString("base64")}`;
      expect([...hiddenIn(text)].map((hidden) => hidden.text)).toEqual([words]);
    }),
    { numRuns: 500 },
  );
});
