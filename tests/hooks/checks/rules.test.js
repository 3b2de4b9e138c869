import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { hookProject } from "../../support/hook-project.js";

const project = (files) => hookProject("post:file:rules", { files: { "a/b/c.ts": "", ...files } });
const sources = (said) => said.match(/(?<=rules from )[^,]+/g) ?? [];
const NESTED = { "AGENTS.md": "1", "CLAUDE.md": "2", "a/AGENTS.md": "3", "a/CLAUDE.md": "4", "a/b/.rules": "5" };

test.each([
  ["claude", ["a/b/.rules", "a/AGENTS.md", "AGENTS.md"]],
  ["opencode", ["a/b/.rules", "a/CLAUDE.md", "CLAUDE.md"]],
])("gives %s what it does not load itself, nearest first, once until a compaction", async (host, expected) => {
  const { opened, heard, event } = project(NESTED);
  expect(sources(await opened("a/b/c.ts", { host }))).toEqual(expected);
  expect(await opened("a/b/c.ts", { host })).toBe("");
  await heard(event("session:start", { source: "compacted" }));
  expect(sources(await opened("a/b/c.ts", { host }))).toEqual(expected);
});

test("a write with no read brings the nested CLAUDE.md, but not what the root one imports", async () => {
  const { wrote } = project({ "CLAUDE.md": "See @AGENTS.md.", "AGENTS.md": "1", "a/CLAUDE.md": "2" });
  expect(sources(await wrote("a/new.css", ""))).toEqual(["a/CLAUDE.md"]);
});

test.each([
  ["globs: *.ts", true],
  ["globs: src/**, **/*.{ts,tsx}", true],
  ["paths:\r\n  - b/**", true],
  ["paths: [a/**]", false],
  ["paths: ['**/*.ts', '!b/**']", false],
  ["globs: '*.py'\nalwaysApply: true", true],
])("honours %j", async (head, applies) => {
  const said = await project({ "a/.rules/x.md": `---\n${head}\n---\nBe kind.` }).opened("a/b/c.ts");
  expect(said).toMatch(applies ? /:\nBe kind\.$/ : /^$/);
});

test("says that a rule with a script for front matter was not loaded", async () => {
  const { opened } = project({ ".rules/x.md": "---js\n{}\n---\nBe kind." });
  expect(await opened("a/b/c.ts")).toContain(".rules/x.md were not loaded");
});

test("reads nothing outside the project, not even through a link", async () => {
  const { root, write, opened } = project();
  fs.symlinkSync(write("../AGENTS.md", "outside"), path.join(root, "AGENTS.md"));
  fs.symlinkSync(path.dirname(root), path.join(root, "a/.rules"));
  expect(await opened("a/b/c.ts")).toBe("");
  expect(await opened(write("../other.ts", ""))).toBe("");
});

test("cuts a rule to the context window, and keeps the next for later", async () => {
  const { opened } = project({ "CLAUDE.md": "0", "a/AGENTS.md": "word ".repeat(2000), "AGENTS.md": "short" });
  const said = await opened("a/b/c.ts", { contextWindow: 32_000 });
  expect(said).toContain("read a/AGENTS.md for the rest");
  expect(said.length).toBeLessThan(1500);
  expect(sources(await opened("a/b/c.ts", { contextWindow: 32_000 }))).toEqual(["AGENTS.md"]);
});

test("Claude Code loads AGENTS.md by itself in a project with no CLAUDE.md", async () => {
  const { opened } = project({ "AGENTS.md": "1", "a/AGENTS.md": "2", "a/.rules": "Be brief." });
  expect(sources(await opened("a/b/c.ts"))).toEqual(["a/.rules"]);
});
