import { expect, test } from "vitest";
import { parseFrontMatter } from "../../src/catalog/front-matter.ts";

test.each([
  ["---\nname: a\n---\nBody", { name: "a" }, "Body"],
  ["---\r\nname: a\r\n---\r\nBody", { name: "a" }, "Body"],
  ["Body", {}, "Body"],
])("splits %j", (text, data, body) => expect(parseFrontMatter("a.md", text)).toEqual({ data, body }));

test.each(["---js", "--- javascript", "\ufeff---JS"])("never runs front matter that opens with %j", (opening) => {
  expect(() => parseFrontMatter("a.md", `${opening}\n{ a: (globalThis.ran = true) }\n---\n`)).toThrow("not YAML");
  expect(globalThis.ran).toBeUndefined();
});

test("names the file whose YAML is broken", () => {
  expect(() => parseFrontMatter("a.md", "---\na: [\n---\n")).toThrow(/^a\.md: .*not valid YAML/);
});
