import fc from "fast-check";
import { expect, test } from "vitest";
import { addEntry, hasEntry, removeEntry, removeIfEmpty } from "../../src/hosts/install/json-config.ts";

const gap = fc.constantFrom("", " ", "\n  ", "\r\n\t", " // a, b\n", "/* } */");
const member = fc.constantFrom(
  '"url": "http://x"',
  '"a": {}',
  '"a": {"b": [1,]}',
  '"a": {"b": [ // c\n]}',
  '"a": {\n}',
);
const config = fc
  .tuple(gap, gap, fc.option(member), gap, fc.constantFrom("", ","), gap)
  .map(([a, b, inner, c, comma, d]) => `${a}{${b}${inner ? inner + c + comma : ""}${d}}`);
const entry = fc.constantFrom(
  { kind: "item", path: ["a", "b"], value: { x: ["y"] } },
  { kind: "key", path: ["a", "c", "d"], value: "http://z" },
  { kind: "key", path: ["top"], value: 1 },
);

test("removing what was added gives back the same text", () => {
  fc.assert(
    fc.property(config, entry, (before, one) => {
      const { text, created } = addEntry("f", before, one);
      expect(hasEntry(text, one)).toBe(true);
      expect(created.reduceRight(removeIfEmpty, removeEntry(text, one))).toBe(before);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['{"a": 1, "k": 2}', '{"a": 1}'],
  ['{"a": 1, // why\n "k": 2}', '{"a": 1 // why\n }'],
  ['{"a": 1,\n "k": 2,\n "b": 3}', '{"a": 1,\n "b": 3}'],
  ['{"k": 3}', '{"k": 3}'],
])("an entry is removed from wherever it was moved, unless changed: %j", (before, after) => {
  expect(removeEntry(before, { kind: "key", path: ["k"], value: 2 })).toBe(after);
});
