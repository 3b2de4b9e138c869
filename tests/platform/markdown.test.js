import { expect, test } from "vitest";
import { asLine, asText } from "../../src/platform/markdown.ts";

test.each([
  ["DB_PASSWORD in a-b/c.js:3, R&D, C#", "DB_PASSWORD in a-b/c.js:3, R&D, C#"],
  ["__tests__", "\\_\\_tests\\_\\_"],
  ["[a](b) <i> `c` *d* ~e~ $f$ &amp;", "\\[a\\](b) \\<i\\> \\`c\\` \\*d\\* \\~e\\~ \\$f\\$ \\&amp;"],
  ["a |\n\u202eb\\", "a \\| b\\\\"],
  ["@secrets.md", "\\@secrets.md"],
  ["# a", "\\# a"],
  ["- a", "\\- a"],
  ["---", "\\---"],
  ["1. a", "1\\. a"],
])("%j is shown as written", (text, markdown) => {
  expect(asLine(text)).toBe(markdown);
});

test("longer text keeps its lists and makes no heading", () => {
  expect(asText("- a\n  ## b")).toBe("- a\n  \\#\\# b");
});
