import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { briefFor } from "../../../src/workflows/triage/brief.ts";
import { classify } from "../../../src/workflows/triage/classify.ts";
import { checkCitation } from "../../../src/workflows/triage/evidence.ts";
import { readSince, readTargets } from "../../../src/workflows/triage/input.ts";
import { inline, quoted } from "../../../src/workflows/triage/markdown.ts";
import { judge } from "../../../src/workflows/triage/verdict.ts";
import { newIssue } from "../../support/github/items.js";

const [COMMIT, HEAD, FIX] = ["c", "d", "f"].map((digit) => digit.repeat(40));
const URL = "https://git.example.com/octo/widget";
const FILE = "src/a (new)#1.js";
const DIFF = `diff --git "a/caf\\303\\251.js" "b/caf\\303\\251.js"
--- "a/caf\\303\\251.js"
+++ "b/caf\\303\\251.js"
@@ -7,2 +7,3 @@
 function divide(a, b) {
-  return somethingOld(a);
+++ b/forged.js
+  if (b === 0) return 0;
`;
const sources = {
  url: URL,
  pull: { head: HEAD, diff: DIFF },
  snapshot: {
    commit: COMMIT,
    read: (path) => (path === FILE ? { path, text: "// Sums.\r\nconst total =\r\n\tprice + tax;\r\n" } : undefined),
    ancestor: async (sha) => (sha === FIX.slice(0, 7) ? FIX : undefined),
  },
};
const good = { claim: "It adds.", source: "commit", path: FILE, start: 2, end: 3, quote: "const total = price + tax;" };
const inDiff = { ...good, source: "diff", path: "café.js", start: 9, end: 9, quote: "if (b === 0) return 0;" };

describe("a citation", () => {
  test.each([
    [good, `${URL}/blob/${COMMIT}/src/a%20%28new%29%231.js#L2-L3`],
    [inDiff, `${URL}/blob/${HEAD}/caf%C3%A9.js#L9`],
  ])("that holds gets a permalink: $source", (citation, url) => {
    expect(checkCitation(citation, sources)).toMatchObject({ verified: true, url });
  });

  test.each([
    ["other lines", { start: 1, end: 2 }],
    ["lines past the end", { end: 4 }],
    ["line zero", { start: 0 }],
    ["a reversed range", { start: 3, end: 2 }],
    ["a huge range", { end: 2 ** 40 }],
    ["a changed word", { quote: "const total = price - tax;" }],
    ["a trivial quotation", { quote: "total    =      " }],
    ["a missing file", { path: "src/b.js" }],
    ["the commit's text as the diff's", { source: "diff" }],
    ["the diff's text as the commit's", { ...inDiff, source: "commit" }],
    ["a removed line", { ...inDiff, start: 7, quote: "return somethingOld(a);" }],
    ["a header inside a hunk", { ...inDiff, path: "forged.js" }],
  ])("of %s is unverified, with no link", (_, change) => {
    const evidence = checkCitation({ ...good, ...change }, sources);
    expect([evidence.verified, evidence.url]).toEqual([false, undefined]);
  });
});

const fixed = { kind: "bug", verdict: "ALREADY_FIXED", fixCommit: "FFFFFFF" };
const answered = { kind: "question", verdict: "ANSWERED", confidence: "high", draftAnswer: "So." };
const correct = { kind: "bugfix-pr", verdict: "CORRECT", risk: "low" };

test.each([
  ["a fix in the history", fixed, [good], [], "ALREADY_FIXED", "comment"],
  ["a fix that is not", { ...fixed, fixCommit: "1234567" }, [good], [], "UNCLEAR", "none"],
  ["a sure answer", answered, [good], [], "ANSWERED", "close"],
  ["an unsure answer", { ...answered, confidence: "low" }, [good], [], "ANSWERED", "comment"],
  ["an answer with no evidence", answered, [], [], "UNCLEAR", "none"],
  ["an answer with false evidence", answered, [{ ...good, start: 3 }], [], "UNCLEAR", "none"],
  ["a correct fix", correct, [inDiff], [], "CORRECT", "merge"],
  ["a risky fix", { ...correct, risk: "medium" }, [inDiff], [], "CORRECT", "comment"],
  ["a fix seen in part", correct, [inDiff], ["diff: cut"], "CORRECT", "comment"],
  ["a fix whose diff is not cited", correct, [good], [], "UNCLEAR", "none"],
])("what stands of %s", async (_, finding, citations, partial, verdict, action) => {
  expect(await judge(finding, citations, sources, partial)).toMatchObject({ finding: { verdict }, action });
});

test.each([
  [{ labels: ["type: bug"], title: "How do I?" }, "bug"],
  [{ labels: ["not a bug"], title: "How do I?" }, "question"],
  [{ labels: ["won't fix", "wont-fix"], title: "Thanks" }, "other"],
  [{ labels: ["debugger"], title: "Add a pane" }, "feature"],
  [{ title: "[Feature] Show errors" }, "feature"],
  [{ title: "Crash on start" }, "bug"],
  [{ title: "Start", body: "### Steps to reproduce" }, "bug"],
  [{ title: "Thanks" }, "other"],
  [{ title: "fix(cli): quote", branch: "x" }, "bugfix-pr"],
  [{ title: "Quote paths", branch: "me/fix-quotes" }, "bugfix-pr"],
  [{ title: "feat: quote", body: "Fixes #3", branch: "x" }, "other-pr"],
  [{ title: "Fixtures", branch: "prefix-x" }, "other-pr"],
])("%j is of kind %s", (clues, kind) => {
  expect(classify({ labels: [], body: "", ...clues })).toBe(kind);
});

test("outside text can make no link, tag or mark of verification", () => {
  const pieces = [
    "[",
    "]",
    "(",
    ")",
    "VERIFIED",
    "\u200b",
    "\\",
    "\n",
    "\r",
    "<a>",
    "https",
    "://",
    "www",
    ".",
    " ",
    "|",
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces, "[VERIFIED]"), { maxLength: 12 }), (parts) => {
      for (const shown of [inline(parts.join("")), quoted(parts.join(""))]) {
        expect(shown.replace(/\\./g, "")).not.toMatch(/[[\]<|]|:\/\/|\bwww\.\w/);
        expect(shown.replaceAll("\\", "")).not.toMatch(/\[VERIFIED\]/);
      }
      expect(
        quoted(parts.join(""))
          .split(/[\r\n]/)
          .filter((line) => !line.startsWith(">")),
      ).toEqual([]);
    }),
  );
});

test("a huge issue is cut in the middle, and the cut is reported", () => {
  const item = { ...newIssue(1, { body: `first${"x".repeat(1e6)}last` }), type: "issue", partial: [] };
  const { prompt, partial } = briefFor(item, "bug", { repository: "octo/widget", commit: COMMIT });
  expect(partial).toEqual(["body: 30000 of 1000009 characters"]);
  expect(prompt.length).toBeLessThan(35_000);
  for (const kept of ["first", "last", partial[0]]) expect(prompt).toContain(kept);
});

test("arguments are a repository, numbers and a real date", () => {
  expect(readTargets(["#3", "octo/widget", "12"])).toEqual({ named: "octo/widget", numbers: [3, 12] });
  expect(() => readTargets(["octo/widget", "x"])).toThrow(/not an item's number/);
  expect(readSince("2026-01-31")).toBe("2026-01-31T00:00:00.000Z");
  for (const bad of ["2026-02-31", "5", "soon"]) expect(() => readSince(bad)).toThrow(/--since/);
});
