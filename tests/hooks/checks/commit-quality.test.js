import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { findOnPath } from "../../../src/platform/process.ts";
import { hookProject } from "../../support/hook-project.js";

const TOKEN = ["ghp", "Zk3Qw8Lm2Xv7Rt5Yb9Nc4Hd6Fj1Gs0PaUe7W"].join("_");
const COMMIT = 'git commit -m "fix: a thing"';

function repository(files = { "src/a.js": "a();\n" }) {
  const project = hookProject("pre:bash:commit-quality", { files });
  project.git("init", "-qb", "main");
  project.write(".git/info/exclude", "node_modules\n");
  const save = () => project.git("add", "-A") + project.git("commit", "-qm", "save");
  const stage = (name, text) => project.git("add", project.write(name, text));
  return { ...project, save, stage, judge: (command = COMMIT) => project.heard(project.bash(command)) };
}

test("judges what each form of the command would commit, and leaves the repository alone", async () => {
  const { root, save, write, judge } = repository({ "src/a.js": "a();\n", "b.js": "b();\n" });
  save();
  write("src/a.js", "a();\ndebugger;\n");
  write("b.js", "b(1);\n");
  write("new ü.js", "debugger;\n");
  const state = () => [
    fs.readFileSync(path.join(root, ".git/index")),
    fs.readdirSync(path.join(root, ".git"), { recursive: true }),
  ];
  const before = state();
  for (const [command, ...files] of [
    [COMMIT],
    ["git commit -am 'fix: x'", "src/a.js:2"],
    [`${COMMIT} b.js`],
    [`cd src && ${COMMIT} -- a.js`, "src/a.js:2"],
    [`git add -A && ${COMMIT}`, "new ü.js:1", "src/a.js:2"],
    [`git add -A && ${COMMIT} b.js`],
    [`git -C src add . ; ${COMMIT}`, "src/a.js:2"],
    [`git add later.js 'new ü.js'\n${COMMIT}`, "new ü.js:1"],
    [`git add -u && git reset src && ${COMMIT}`],
    [`git add -n . && ${COMMIT}`],
    [`${COMMIT} && git add .`],
    [`git ls-files -m | xargs git add && ${COMMIT}`, "new ü.js:1", "src/a.js:2"],
    ["git commit -a --dry-run"],
    ["echo 'git commit -a'"],
  ]) {
    const said = await judge(command);
    expect(said.match(/(?<=^ {2}).*\.js:\d/gm) ?? [], command).toEqual(files);
    expect(said, command).toMatch(files.length > 0 ? /Blocked/ : /^$/);
  }
  expect(state()).toEqual(before);
}, 60_000);

test("judges the text that the same line writes before it stages", async () => {
  const { save, write, judge } = repository({ "a.js": "a();\n", ".gitignore": ".env\n" });
  save();
  const heredoc = (file) => `cat > ${file} <<'END'\nconst token = "${TOKEN}";\nEND\n`;
  for (const [command, found] of [
    [`${heredoc("new/b.js")}git add new/b.js && ${COMMIT}`, "new/b.js:1"],
    [`echo 'debugger;' >> a.js && ${COMMIT} -a`, "a.js:2"],
    [`${heredoc(".env")}git add -f .env && ${COMMIT}`, ".env:1"],
    [`${heredoc(".env")}git add . && ${COMMIT}`],
    [`${heredoc("b.js")}git add a.js && ${COMMIT} -a`],
    [`git add . && ${heredoc("a.js")}${COMMIT}`],
    [`echo 'b();' > b.js && git add b.js && ${COMMIT}`],
  ]) {
    expect(await judge(command), command).toMatch(found ? new RegExp(`Blocked.*${found}`, "s") : /^$/);
  }
  write("a.js", "debugger;\n");
  expect(await judge(`echo "$(cat a.js)" > a.js && ${COMMIT} -a`)).toContain("Blocked");
  expect(await judge(`echo 'a(1);' > a.js && ${COMMIT} -a`)).toBe("");
}, 60_000);

test("blocks a staged secret in a first commit, until the settings accept its fingerprint", async () => {
  const { stage, write, judge } = repository();
  stage("key.js", `const token = "${TOKEN}";\n`);
  write("key.js", "// gone from the work tree\n");
  const said = await judge();
  expect(said).toMatch(/Blocked[\s\S]*key\.js:1/);
  expect(said).not.toContain(TOKEN.slice(4));
  const accepted = [{ fingerprint: /fingerprint (\w{16})/.exec(said)[1], reason: "made up" }];
  write("pawl.json", JSON.stringify({ secrets: { accepted } }));
  expect(await judge()).toBe("");
});

test("finds a secret in UTF-16, and in the message", async () => {
  const { stage, judge } = repository();
  expect(await judge(`git commit -m "fix: use ${TOKEN}"`)).toContain("message holds a secret");
  stage("key.txt", Buffer.from(`\ufeff${TOKEN}\r\n`, "utf16le"));
  expect(await judge()).toMatch(/Blocked[\s\S]*key\.txt:1/);
});

test("counts only new lines, which an amend takes from the commit that it replaces", async () => {
  const { git, save, stage, judge } = repository({ "a.js": "debugger;\nconsole.log(1);\nmore();\n" });
  save();
  git("mv", "a.js", "moved.js");
  stage("b.js", 'say("debugger;"); // debugger\n// TODO(#4) later\n// TODO soon\nconsole.log(2);\n');
  expect((await judge()).match(/\w+\.js:\d/g)).toEqual(["b.js:4", "b.js:3"]);
  expect(await judge("git commit --amend --no-edit")).toMatch(/Blocked[\s\S]*moved\.js:1/);
});

test("does not blame a merge for what the other branch brought", async () => {
  const { git, save, write, judge } = repository();
  save();
  git("switch", "-qc", "side");
  write("side.js", "debugger;\n");
  save();
  git("switch", "-q", "main");
  git("merge", "--no-ff", "--no-commit", "side");
  expect(await judge()).toBe("");
});

test.each([
  ["git commit -m 'stuff'", true],
  ["git commit -m \"$(cat <<'EOF'\nstuff\n\nfix: no\nEOF\n)\"", true],
  ["git commit -m \"$(cat <<'EOF'\nfeat(a)!: drop debugger\nEOF\n)\"", false],
  ["git commit -F - <<EOF\nstuff\nEOF", true],
  ["git commit -F message", true],
  ['git commit -m "$SUBJECT"', false],
])("reads the message of %j", async (command, warned) => {
  const said = await repository({ message: "stuff\r\n" }).judge(command);
  expect(said).toMatch(warned ? /"stuff" is not a conventional/ : /^$/);
});

test("lints the staged content with the real Biome, whatever the work tree has", async () => {
  const { install, stage, write, judge } = repository({ "biome.json": "{}\n" });
  const [bad, good] = ["export const a = (b) => b == 1;\n", "export const a = 1;\n"];
  install("biome");
  stage("a.js", bad);
  expect(await judge()).toMatch(/Blocked[\s\S]*noDoubleEquals/);
  write("a.js", good);
  expect(await judge()).toMatch(/Blocked[\s\S]*noDoubleEquals/);
  stage("a.js", good);
  write("a.js", bad);
  expect(await judge()).toBe("");
}, 60_000);

test.runIf(!spawnSync("go", ["version"]).error)("blocks on the real go vet", { timeout: 90_000 }, async () => {
  const { stage, judge } = repository({ "go.mod": "module example.com/a\n\ngo 1.18\n" });
  stage("pkg/a.go", "package a\n\nfunc A(b int) int {\n\tb = b\n\treturn b\n}\n");
  expect(await judge()).toMatch(/Blocked[\s\S]*self-assignment/);
});

test("says so, without blocking, when the linter is broken or the repository unknown", async () => {
  const { stage, standIn, judge } = repository({ ".pylintrc": "" });
  stage("a.py", "a = 1\n");
  standIn("pylint", "echo bad settings; exit 32");
  expect(await judge()).toMatch(/^\S+ \S+ This commit is not linted[\s\S]*> bad settings/);
  standIn("pylint", "");
  expect(await judge()).toBe("");
  expect(await judge(`cd "$ELSEWHERE" && ${COMMIT}`)).toContain("was not checked");
});

// The outputs are those of ESLint 8 and 9.
test.each([
  ["eslint.config.js", "a.js", "a.js\n  1:1  error  x is not defined  no-undef\n\n✖ 1 problem (1 error)", /Blocked/],
  ["eslint.config.js", "a.js", "Oops! Something went wrong! :(\nOccurred while linting a.js", /not linted/],
  [".eslintrc.json", "a.ts", "a.ts\n  1:1  error  x is not defined  no-undef", /Blocked/],
  [".eslintrc.json", "a.js", "a.js\n  1:7  error  Parsing error: Unexpected token", /Blocked/],
  [".eslintrc.json", "a.vue", "a.vue\n  1:1  error  Parsing error: Unexpected token <", /not linted/],
])("with %s, only a finding in %s blocks, and no fault of the set-up (%#)", async (settings, file, output, verdict) => {
  const { stage, standIn, judge } = repository({ [settings]: "" });
  stage(file, "a();\n");
  standIn("eslint", `echo '${output}'; exit 1`);
  expect(await judge()).toMatch(verdict);
});

test("says that a configured linter is not installed", async () => {
  const { home, stage, judge } = repository({ "eslint.config.js": "" });
  stage("a.js", "a();\n");
  fs.symlinkSync(findOnPath("git"), path.join(home, "git"));
  vi.stubEnv("PATH", home);
  expect(await judge()).toMatch(/^\S+ \S+ This commit is not linted: eslint .* not installed/);
});

test("judges the first commit of a repository that the same line creates", async () => {
  const files = { ".env": `TOKEN=${TOKEN}\n`, "ignored.js": "debugger;\n", ".gitignore": "ignored.js\n" };
  const { root, heard, bash } = hookProject("pre:bash:commit-quality", { files });
  const said = await heard(bash(`git init -b main && git add . && ${COMMIT}`));
  expect(said).toMatch(/Blocked[\s\S]*\.env:1/);
  expect(said).not.toContain("ignored.js");
  expect(fs.readdirSync(root)).not.toContain(".git");
});
