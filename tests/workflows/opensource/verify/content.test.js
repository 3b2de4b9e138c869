import fc from "fast-check";
import { expect, test } from "vitest";
import { contentOf } from "../../../../src/workflows/opensource/verify/content.ts";

test("a binary file gives each of its strings, narrow or wide", () => {
  const part = fc.oneof(
    fc.constantFrom("\0", "\x01", "\xff"),
    fc.string({ maxLength: 14 }),
    fc.string({ maxLength: 14 }).map((text) => text.replace(/./g, "$&\0")),
  );
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const raw = `SQLite format 3\0${parts.join("")}`;
      const strings = raw.match(/[ -~]{10,}|(?:[ -~]\0){10,}/g).map((found) => `${found.replaceAll("\0", "")}\n`);
      expect(contentOf(Buffer.from(raw, "latin1")).text).toBe(strings.join(""));
    }),
    { numRuns: 500 },
  );
});
