import fc from "fast-check";
import { expect, test } from "vitest";
import { PawlError } from "../../../src/platform/errors.ts";
import { menuOf } from "../../../src/workflows/team/menu.ts";
import { select } from "../../../src/workflows/team/selection.ts";

const agents = Object.entries({
  Engineering: ["api-designer", "C++ expert", "code-reviewer", "security-engineer"],
  Marketing: ["copy-reviewer", "seo-specialist"],
  Sales: ["sales-coach"],
}).flatMap(([domain, names]) => names.map((name) => ({ name, domain, subagentTypes: {} })));
const menu = menuOf(agents);
const names = (...selection) => select(menu, ...selection).members.map(({ name }) => name);

test.each([
  ["2,3", ["copy-reviewer", "seo-specialist", "sales-coach"]],
  ["3 1.1", ["sales-coach", "api-designer"]],
  ["security + seo", ["security-engineer", "seo-specialist"]],
  ["secuirty and sal", ["security-engineer", "sales-coach"]],
  ["c++ expert + Code Reviewer", ["C++ expert", "code-reviewer"]],
  ["all from market", ["copy-reviewer", "seo-specialist"]],
  ["first 1", ["api-designer"]],
  ["first 1 from marketing", ["copy-reviewer"]],
])("%s selects %j", (text, expected) => expect(names(text)).toEqual(expected));

test.each(["", "9", "1.9", "first 0", "plumber", "all from seo"])("%j is refused", (text) => {
  expect(() => select(menu, text)).toThrow(PawlError);
});

test("an ambiguous word asks, and takes the answer", () => {
  expect(select(menu, "reviewer")).toMatchObject({
    status: "ambiguous",
    choices: [{ number: "1.3" }, { number: "2.1" }],
  });
  expect(names("reviewer", new Map([["reviewer", "2.1"]]))).toEqual(["copy-reviewer"]);
});

test("names select exactly those agents, once each, and more than five must be narrowed", () => {
  const picks = fc.array(fc.constantFrom(...agents.map(({ name }) => name)), {
    minLength: 1,
    maxLength: 20,
    size: "max",
  });
  fc.assert(
    fc.property(picks, fc.constantFrom(",", " + "), (picked, separator) => {
      const { status, members, choices } = select(menu, picked.join(separator));
      expect((members ?? choices).map(({ name }) => name)).toEqual([...new Set(picked)]);
      expect(status).toBe(new Set(picked).size > 5 ? "too-many" : "picked");
    }),
  );
});

test("any words give one to five members, a question or a clear error", () => {
  const word = fc.oneof(fc.constantFrom("all", "from", "first", "1", "2.1", "+", ",", "seo"), fc.string());
  fc.assert(
    fc.property(fc.array(word), (words) => {
      try {
        const { members, choices } = select(menu, words.join(" "));
        return members ? members.length >= 1 && members.length <= 5 : choices.length > 1;
      } catch (error) {
        return error instanceof PawlError;
      }
    }),
  );
});
