import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { readAnswer } from "../../src/engine/answer.ts";
import { fence, fill } from "../../src/engine/prompt.ts";

const Verdict = z.object({ verdict: z.enum(["PASS", "FAIL"]), note: z.string().optional() });
const read = (text) => readAnswer({ text }, Verdict);

test("an answer is found bare, in a fence or amid prose, whatever its strings hold", () => {
  const prose = fc.constantFrom(
    "",
    "Here it is:",
    "I read `if (x) { y }` and {braces}.",
    'The config is {"port": 80}.',
    'A stray `{"a": ` too.',
  );
  fc.assert(
    fc.property(
      fc.string({ unit: "binary" }),
      prose,
      prose,
      fc.boolean(),
      fc.nat(2),
      (note, before, after, fenced, indent) => {
        const json = JSON.stringify({ verdict: "FAIL", note }, null, indent);
        expect(read(`${before}\n${fenced ? fence(json, "json") : json}\n${after}`)).toEqual({
          kind: "answer",
          value: { verdict: "FAIL", note },
        });
      },
    ),
  );
});

test.each([
  ["nothing", ""],
  ["prose", "Verdict: PASS"],
  ["a wrong value", '{"verdict": "OK"}'],
  ["a truncated object", '{"verdict": "PASS", "note": "and'],
  ["an answer nested in something else", '{"example": {"verdict": "PASS"}}'],
  ["two different answers", 'The file says {"verdict": "PASS"}. Mine: {"verdict": "FAIL"}'],
  ["a quoted answer and a broken one", 'The file says {"verdict": "PASS"}. Mine: {"verdict": "FAIL",}'],
  ["a flood of openings", '{"'.repeat(500_000)],
])("%s is a bad answer", (_, text) => {
  expect(read(text).kind).toBe("bad-answer");
});

test("a structured answer is validated too, and the text beside it is not consulted", () => {
  expect(readAnswer({ text: '{"verdict": "PASS"}', structured: { verdict: "maybe" } }, Verdict).kind).toBe(
    "bad-answer",
  );
});

test("text in a prompt can neither close its fence nor bring placeholders", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("`", "```", "\n", "{{b}}", "$&", "x")), (parts) => {
      const text = `${parts.join("")}.`;
      const [edge] = /^`+/.exec(fence(text));
      expect(text).not.toContain(edge);
      expect(fill("{{a}}|{{b}}", { a: text, b: "B" })).toBe(`${text}|B`);
    }),
  );
});
