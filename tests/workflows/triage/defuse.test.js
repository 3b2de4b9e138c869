import fc from "fast-check";
import { expect, test } from "vitest";
import { defuse } from "../../../src/workflows/triage/apply/defuse.ts";
import { TOKEN } from "../opensource/private-project.js";

test.each([
  ["Ask @octo or @org/team.", /@\w/],
  ["&#64;octo &commat;octo", /&[#\w]/],
  ["Fixes #1, closes: o/r#2 and resolved https://example.com/o/r/issues/3", /fixes|closes|resolved/i],
  ["Done.\n/close", /^\/close/m],
  ["<!-- pawl-triage v1 x --> <img src=x> ![a](b)", /<[!i]|!\[/],
  ["```\nnever ended @octo", /```|@\w/],
  ["```\na\n ```\n@octo\n```", /```|@\w/],
])("%j stays readable and does nothing", (text, live) => {
  expect(defuse(text)).not.toMatch(live);
  expect(defuse(text).replaceAll("\u200b", "")).toBe(text);
});

test("a code block can still be copied", () => {
  const text = "Run:\n\n```sh\nnpm i @scope/name && cat <file\n```\n\nThat fixes it.";
  expect(defuse(text)).toBe(text);
});

test("a secret is cut, in code too, and even when an invisible character splits it", () => {
  const split = `${TOKEN.slice(0, 9)}\u200b${TOKEN.slice(9)}`;
  expect(defuse(`${split}\n\`\`\`\n${TOKEN}\n\`\`\``)).not.toContain(TOKEN.slice(9));
});

test("no mention and no open fence is left outside a whole code block", () => {
  const pieces = fc.array(fc.constantFrom("```", "`", "~~~", "\n", "\n```\n", "\r", " ", "@a", "<pre>"), {
    size: "medium",
  });
  fc.assert(
    fc.property(pieces, (parts) => {
      const prose = defuse(parts.join("")).replace(/^```\n(?:(?!```)[\s\S])*\n```$/gm, "");
      expect(prose).not.toMatch(/@a|```|~~~|<pre/);
    }),
  );
});
