import { spawnSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { leftoversIn } from "../../../src/hooks/source/leftovers.ts";
import { layersOf } from "../../../src/hooks/source/lexer.ts";
import { runProgram } from "../../../src/hooks/tools/run.ts";
import { hookProject } from "../../support/hook-project.js";

test.each([
  ["console", "console.log(1)", 1],
  ["console", "a(`${console.log(1)}`)", 1],
  ["console", "a(/['`]/); console.log(1)", 1],
  ["console", "a('//'); console.log(b / 2, c / 2)", 1],
  ["console", "a(`${{ b }}\nconsole.log(1)`)", 0],
  ["console", "/*\nconsole.log(1)\n*/", 0],
  ["console", "myconsole.log(1)", 0],
  ["debugger", "if (a) debugger\r\n", 1],
  ["debugger", "a.debugger; b({ debugger: 1 })", 0],
  ["todo", "a(); // FIXME", 1],
  ["todo", "a('// TODO', TODO)", 0],
])("looks for %s in %j", (sign, text, count) => expect(leftoversIn(text, "a.ts", sign)).toHaveLength(count));

test("the layers of any text keep its lines and never overlap", () => {
  const pieces = fc.constantFrom(..."`'\"/*\\{}#a \n", "${", '"""');
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 40 }), fc.constantFrom("a.js", "a.py", "a.go"), (text, file) => {
      const { code, comments } = layersOf(text, file);
      for (const layer of [code, comments]) expect(layer.replace(/./g, "x")).toBe(text.replace(/./g, "x"));
      expect([...code].filter((letter, at) => letter.trim() && comments[at].trim())).toEqual([]);
    }),
  );
});

test("warns only of stray new documents", async () => {
  const { willWrite } = hookProject("pre:write:doc-file-warning", { files: { "old.md": "" } });
  const fine = "old.md README.md a/AGENTS.md docs/a.md skills/a/b.md requirements-dev.txt plans/a.md ../a.md";
  for (const name of fine.split(" ")) expect(await willWrite(name), name).toBe("");
  for (const name of ["SUMMARY.md", "src/notes.txt"]) expect(await willWrite(name)).toContain(name);
});

test("suggests compacting at every fiftieth edit", async () => {
  const { willWrite } = hookProject("pre:edit:suggest-compact");
  const spoke = [];
  for (let nth = 1; nth <= 101; nth++) if (await willWrite("a.js")) spoke.push(nth);
  expect(spoke).toEqual([50, 100]);
});

test("blocks only a new source file of more than 800 lines", async () => {
  const { willWrite } = hookProject("pre:write:large-file", { profile: "strict", files: { "old.ts": "" } });
  expect(await willWrite("a.ts", "a\n".repeat(801))).toMatch(/Blocked.*801/);
  expect(await willWrite("a.ts", "a\n".repeat(800))).toBe("");
  for (const name of ["old.ts", "a.json"]) expect(await willWrite(name, "a\n".repeat(801))).toBe("");
});

test("finds a test beside a file or in a test folder", async () => {
  const files = { "src/a.test.ts": "", "tests/deep/test_b.py": "", "c_test.go": "" };
  const { willWrite } = hookProject("pre:write:missing-test", { profile: "strict", files });
  for (const name of ["src/a.ts", "pkg/b.py", "c.go", "d.test.ts"]) expect(await willWrite(name), name).toBe("");
  expect(await willWrite("src/e.ts")).toContain("src/e.ts");
});

test.each([
  ["post:edit:console-warn", "console.log(1);", "/*\nconsole.log(1);\n*/"],
  ["post:edit:todo", "// TODO more", "a(`\n// TODO more\n`)"],
])("%s speaks only of what an edit adds", async (id, added, asData) => {
  const { wrote } = hookProject(id, { profile: "strict" });
  expect(await wrote("a.js", `a();\r\n${added}\r\n`, { how: "edit", added })).toContain("a.js:2");
  expect(await wrote("b.js", `b();\n${added}`, { how: "edit", removed: added })).toBe("");
  expect(await wrote("c.js", asData, { how: "edit", added })).toBe("");
});

test("formats with the real Biome, and only once the project is set up for it", async () => {
  const { install, wrote, write, read } = hookProject("post:edit:format");
  install("biome");
  expect(await wrote("-a b.js", "a( 1 )")).toBe("");
  write("biome.json", "{}");
  expect(await wrote("-a b.js", "a( 1 )")).toContain("reformatted");
  expect(read("-a b.js")).toBe("a(1);\n");
}, 30_000);

test.runIf(!spawnSync("gofmt").error)("formats with the real gofmt", async () => {
  const { wrote, read } = hookProject("post:edit:format", { files: { "go.mod": "module a\n" } });
  await wrote("a.go", "package   a");
  expect(read("a.go")).toBe("package a\n");
});

test.each([
  ["prettier", ".prettierrc", "{}", "a.css", "--write --ignore-unknown ./a.css"],
  ["ruff", "pyproject.toml", "[tool.ruff]", "a.py", "format --no-cache --force-exclude ./a.py"],
  ["rustfmt", "Cargo.toml", 'edition = "2024"', "a.rs", "--edition 2024 --config=skip_children=true ./a.rs"],
])("runs %s from the folder that configures it", async (program, marker, settings, file, args) => {
  const { standIn, wrote, read } = hookProject("post:edit:format", { files: { [`pkg/${marker}`]: settings } });
  standIn(program, 'echo "$@" >> calls');
  await wrote(`pkg/${file}`, "");
  expect(read("pkg/calls").split("\n")[0]).toBe(args);
});

test("runs Prettier where it sees the project's ignore file", async () => {
  const files = { "pkg/.prettierrc": "{}", ".prettierignore": "pkg/made\n" };
  const { standIn, wrote, read } = hookProject("post:edit:format", { files });
  standIn("prettier", 'echo "$@" >> calls');
  await wrote("pkg/made/a.js", "");
  expect(read("calls")).toContain("./pkg/made/a.js");
});

test("skips a formatter that is not installed", async () => {
  const { wrote } = hookProject("post:edit:format", { files: { ".prettierrc": "{}" } });
  vi.stubEnv("PATH", "");
  expect(await wrote("a.js", "a( 1 )")).toBe("");
});

test("a tool that hangs gives no verdict", async () => {
  const result = await runProgram(["sleep", "60"], { cwd: hookProject("").root, timeoutMs: 50 });
  expect(result).toMatchObject({ kind: "failed", why: expect.stringContaining("timed out") });
});

test("reports a fast check's findings and broken JSON", async () => {
  const { standIn, wrote } = hookProject("post:edit:quality-gate", { files: { "ruff.toml": "" } });
  standIn("ruff", '[ "$1" = format ] || { echo "a.py:1:1: F821"; exit 1; }');
  expect(await wrote("a.py", "b\n")).toContain("> a.py:1:1: F821");
  expect(await wrote("a.json", '{\n"a" 1}')).toContain("line 2");
  expect(await wrote("b.json", "// fine\n{}")).toBe("");
});

test("the real tsc checks the referenced project at a stop, writes nothing there, and lets the agent go", async () => {
  const files = {
    "tsconfig.json": '{ "files": [], /* a list */ "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json":
      '{ "compilerOptions": { "composite": true, "types": [], "lib": ["es5"] }, "include": ["src"] }',
    "src/old.ts": "export const old: number = '';",
  };
  const { root, install, wrote, stop } = hookProject("post:edit:typecheck", { files });
  install("tsc");
  const breakIt = (line) => wrote("src/a.ts", `${"\n".repeat(line - 1)}export const a: string = 1;`);
  await breakIt(1);
  const before = fs.readdirSync(root, { recursive: true });
  expect(await stop()).toMatch(/a\.ts\(1,14\): error TS2322[\s\S]*old\.ts/);
  expect(fs.readdirSync(root, { recursive: true })).toEqual(before);
  expect(await stop(true)).toBe("");
  const rounds = [];
  for (const line of [2, 3, 4]) rounds.push(await breakIt(line).then(() => stop(true)));
  expect(rounds.map((said) => said.match(/\w+\.ts\(\d/g))).toEqual([["a.ts(2"], ["a.ts(3"], null]);
  await wrote("src/a.ts", "export const a = 1;");
  expect(await stop()).toBe("");
}, 60_000);

test("clean turns that another hook continues do not use up the type check's rounds", async () => {
  const { standIn, wrote, stop } = hookProject("post:edit:typecheck", { files: { "tsconfig.json": "{}" } });
  const turn = () => wrote("a.ts", "").then(() => stop(true));
  standIn("tsc", "");
  for (let nth = 0; nth < 3; nth++) expect(await turn()).toBe("");
  standIn("tsc", "echo 'a.ts(1,1): error TS1: wrong'; exit 2");
  expect(await turn()).toContain("TS1");
});

test("audits the conversation's own console.log lines, once", async () => {
  const project = hookProject("stop:console-audit", { files: { "a.js": "console.log(0);\n" } });
  const { git, write, stop, heard, event } = project;
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "first");
  fs.utimesSync(write("users.js", "console.log(1);\n"), 1, 1);
  await heard(event("session:start", { source: "new" }));
  write("a.js", "console.log(0);\nconsole.log(2);\n");
  for (const name of ["b.js", "b.test.js"]) write(name, "console.log(3);\n");
  expect(await stop(true)).toBe("");
  expect((await stop()).match(/\S+\.js:\d/g)).toEqual(["a.js:2", "b.js:1"]);
  expect(await stop()).toBe("");
});

test("a dependency on Prettier is not yet a configuration", async () => {
  const files = { "package.json": '{ "devDependencies": { "prettier": "^3.0.0" } }' };
  const { standIn, wrote, write } = hookProject("post:edit:format", { files });
  standIn("prettier", "echo > a.js");
  expect(await wrote("a.js", "a( 1 )")).toBe("");
  write("package.json", '{ "prettier": {} }');
  expect(await wrote("a.js", "a( 1 )")).toContain("reformatted");
});
