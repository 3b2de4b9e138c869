import { expect, test } from "vitest";
import { readCatalog } from "../../src/catalog/catalog.ts";
import { parseFrontMatter } from "../../src/catalog/front-matter.ts";
import { splitFrontMatter } from "../../src/platform/front-matter.ts";
import { sandbox } from "../support/sandbox.js";

function read(text) {
  const { yaml, body, conventional } = splitFrontMatter("a.md", text);
  return [parseFrontMatter("a.md", yaml), body, conventional];
}

test.each([
  ["---\nname: a\n---\nBody\n---\n", { name: "a" }, "Body\n---\n", true],
  ["--- \r\nname: a\r\n--- \r\nBody", { name: "a" }, "Body", true],
  ["---\rname: a\r---\rBody", { name: "a" }, "Body", true],
  ["---\n---\nBody", {}, "Body", true],
  ["---\nname: a\n---", { name: "a" }, "", true],
  ["\ufeff\n---yaml\nname: a\n...\nBody", { name: "a" }, "Body", false],
  ["----\nBody", {}, "----\nBody", false],
])("splits %j", (text, ...parts) => expect(read(text)).toEqual(parts));

test.each(["---js", "--- javascript", "\ufeff---JS"])("never runs front matter that opens with %j", (opening) => {
  expect(() => read(`${opening}\n{ a: (globalThis.ran = true) }\n---\n`)).toThrow("not YAML");
  expect(globalThis.ran).toBeUndefined();
});

test.each([
  ["---\na: [\n---\n", /^a\.md: .*not valid YAML/],
  ["---\nname: a\n----\ntools: Read\n---\n", /^a\.md: .*not valid YAML/],
  ["---\nname: a\n", /^a\.md: .*never ends/],
])("names the file whose front matter is %j", (text, cause) => expect(() => read(text)).toThrow(cause));

test("the catalog refuses an agent whose restrictions a host would not see", () => {
  const files = { "agents/a.md": "\n---\nname: a\ndescription: A.\ntools: Read\n---\nBody\n" };
  expect(readCatalog(sandbox({ files, git: false }).dir).faults).toEqual([expect.stringContaining("first line")]);
});
