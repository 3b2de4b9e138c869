import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeIssues } from "../../../src/workflows/santa/verdict.ts";

const merged = (a, b) =>
  mergeIssues(
    Object.entries({ A: a, B: b }).map(([reviewer, critical_issues]) => ({
      reviewer,
      answer: { verdict: "PASS", checks: [], critical_issues },
    })),
  );

test.each([
  ["db.js:4: The query is not escaped.", "db.js:4 the query is not escaped here", ["A,B"]],
  ["db.js:4: the query is not escaped", "db.js:90: the query is not escaped", ["A", "B"]],
  ["db.js:4: the query is not escaped", "db.js:4: a connection leaks on errors", ["A", "B"]],
])("%j and %j are found by %j", (a, b, finders) => {
  expect(merged([a], [b]).map(({ foundBy }) => foundBy.join())).toEqual(finders);
});

test("merging loses no wording and repeats none", () => {
  const words = fc.array(fc.constantFrom("a.js:1", "a.js:2", "leak", "null", "is", "!"), { maxLength: 5 });
  const issues = fc.array(words.map((list) => list.join(" ")));
  fc.assert(
    fc.property(issues, issues, (a, b) => {
      const wordings = merged(a, b).flatMap(({ text, also }) => [text, ...also]);
      expect(wordings.sort()).toEqual([...new Set([...a, ...b])].sort());
    }),
  );
});
