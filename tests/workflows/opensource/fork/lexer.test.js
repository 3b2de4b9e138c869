import fc from "fast-check";
import { expect, test } from "vitest";
import { Ledger } from "../../../../src/workflows/opensource/fork/ledger.ts";
import { languageOf } from "../../../../src/workflows/opensource/fork/rewrite/languages/table.ts";
import { lex, skeleton } from "../../../../src/workflows/opensource/fork/rewrite/lexer.ts";
import { rewriteSecrets } from "../../../../src/workflows/opensource/fork/rewrite/rewrite.ts";
import { madeUp } from "./project.js";

const MARKS = [..."\"'`\\/*#{}()$ \nfa=", "${", "#{", "//", "/*", "*/", '"""', "<<A\n", "\nA\n"];
const noise = fc.string({ unit: fc.constantFrom(...MARKS), maxLength: 30, size: "max" });
const quote = fc.constantFrom('"', "'", "`");
const quoted = (text, mark) =>
  mark +
  text.replace(/[\\\n"'`$]/g, (c) =>
    c === "\n" ? "\\n" : c === mark || c === "\\" || (mark === "`" && c === "$") ? `\\${c}` : c,
  ) +
  mark;

test("in any text of any language, regions are in order and either nest or stay apart", () => {
  const file = fc.constantFrom("a.js", "a.py", "a.go", "a.rb", "a.sh", "a.yml", "a.php", "a.rs", "a.toml");
  fc.assert(
    fc.property(file, noise, (name, text) => {
      const regions = lex(text, languageOf(name, "").syntax);
      expect(skeleton(text, regions)).toHaveLength(text.length);
      const reached = new Map();
      for (const { start, end, parent } of regions) {
        expect(start).toBeGreaterThanOrEqual(reached.get(parent) ?? parent?.start ?? 0);
        expect(end).toBeLessThanOrEqual(parent?.end ?? text.length);
        reached.set(parent, end);
      }
    }),
    { numRuns: 1000 },
  );
});

test("finds exactly the strings of a program, whatever they and the comments between them hold", () => {
  const between = fc.constantFrom(", ", ", /* ' */ ", ', // "\n', ', /["/]/, ', ", 4 / 2, ");
  fc.assert(
    fc.property(fc.array(fc.tuple(noise, quote, between)), (items) => {
      const text = `[${items.map(([body, mark, gap]) => quoted(body, mark) + gap).join("")}]`;
      const strings = lex(text, languageOf("a.js", "").syntax).filter(({ kind }) => kind === "string");
      expect(strings.map(({ start, end }) => text.slice(start, end))).toEqual(
        items.map(([body, mark]) => quoted(body, mark)),
      );
    }),
  );
});

test("a rewritten string has the same value at run time, whatever stands around the secret", () => {
  const secret = madeUp("property");
  const ledger = new Ledger(new Set(), String);
  ledger.add(secret, { file: "a", rule: "test", variable: "KEY", lead: "" });
  fc.assert(
    fc.property(noise, noise, quote, fc.constantFrom("a.js", "a.ts"), (before, after, mark, file) => {
      const { text } = rewriteSecrets(`return ${quoted(before + secret + after, mark)};`, file, [], ledger);
      expect(new Function("process", text)({ env: { KEY: "other" } })).toBe(`${before}other${after}`);
    }),
    { numRuns: 500 },
  );
});
