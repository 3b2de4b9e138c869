import { execFileSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { consult } from "../../../src/hooks/dispatch.ts";
import { shellWord } from "../../../src/platform/quoting.ts";
import { hookWorld } from "../../support/hook-events.js";

// The commands are data, and are never run. In the tables, ⏎ stands for a line break.
const table = (name) =>
  fs
    .readFileSync(new URL(name, import.meta.url), "utf8")
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.replaceAll("⏎", "\n"));
const [BLOCKED, PASSED] = [table("blocked.txt"), table("passed.txt")];

function guard() {
  const { bash } = hookWorld({ profile: "minimal" });
  const finding = async (command, facts) => (await consult(bash(command, facts)))[0];
  const verdict = async (command, facts) => (await finding(command, facts))?.kind ?? "pass";
  const otherThan = async (expected, commands) => {
    const verdicts = await Promise.all(commands.map(async (command) => [command, await verdict(command)]));
    return verdicts.filter(([, kind]) => kind !== expected);
  };
  return { finding, verdict, otherThan };
}

test("every destructive command is blocked", async () => {
  expect(await guard().otherThan("block", BLOCKED)).toEqual([]);
});

test("every look-alike passes without a word", async () => {
  expect(await guard().otherThan("pass", PASSED)).toEqual([]);
});

test("a cd into a folder that is there is taken to succeed", async () => {
  const { bash } = hookWorld({ profile: "minimal", files: { "dist/a.js": "" } });
  expect(await consult(bash("cd dist; rm -rf *"))).toEqual([]);
  expect(await consult(bash("cd dist/a.js; rm -rf *"))).toMatchObject([{ kind: "block" }]);
});

test("a forced removal of a worktree or submodule is blocked only if it holds uncommitted work", async () => {
  const { bash, root, write } = hookWorld({ profile: "minimal" });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args], { cwd: root, stdio: "pipe" });
  write(".gitignore", "dist\n");
  git("init");
  git("add", ".");
  git("commit", "-m", "One");
  for (const name of ["busy", "built"]) git("worktree", "add", name);
  for (const file of ["busy/draft.js", "built/dist/a.js"]) write(file, "");
  const verdicts = {
    "git worktree remove --force busy": "block",
    "git -C built worktree remove ../busy -ff": "block",
    "git submodule deinit -f built busy": "block",
    "git worktree remove busy": "pass",
    "git worktree remove --force built": "pass",
    "git worktree add --force busy": "pass",
    "git submodule deinit -f .": "pass",
    "git -C busy stash -u && git worktree remove --force busy": "pass",
  };
  for (const [command, verdict] of Object.entries(verdicts))
    expect((await consult(bash(command)))[0]?.kind ?? "pass", command).toBe(verdict);
  expect((await consult(bash("git worktree remove -f busy")))[0].reason).toContain("draft.js");
});

test("whatever a block suggests passes", async () => {
  const { finding, otherThan } = guard();
  const advice = (await Promise.all(BLOCKED.map((command) => finding(command)))).map((block) => block?.instead);
  const suggested = [...new Set(advice.join().match(/`[^`]+`/g))].map((code) => code.slice(1, -1));
  expect(suggested.length).toBeGreaterThan(6);
  expect(await otherThan("pass", suggested)).toEqual([]);
});

test.each([
  ["git add 'oops", "does not parse"],
  ["$TOOL --hard", "name of a program"],
  ['eval "$(cat script)"', "known only when it runs"],
  ["cat script | sh", "reads its commands"],
  ["bash <(cat script)", "reads its commands"],
  ['rm -rf "$DIR"/*', "what it removes"],
  ['cd "$DIR" && rm -rf *', "what it removes"],
  [`${"eval ".repeat(300)}git add a`, "too deeply"],
  [`git add a${";:".repeat(150_000)}`, "too many parts"],
])("what cannot be judged gets a warning that says why (%#)", async (command, why) => {
  expect(await guard().finding(command)).toMatchObject({ kind: "warn", text: expect.stringContaining(why) });
});

test("a command is found after megabytes of data", async () => {
  const data = `cat > big <<'END'\n${"rm -rf / is only text\n".repeat(300_000)}END\n`;
  expect(await guard().otherThan("pass", [data])).toHaveLength(0);
  expect(await guard().verdict(`${data}git stash clear`)).toBe("block");
});

test("a project on a Windows drive is known in any spelling", async () => {
  const { verdict } = guard();
  const where = { cwd: "D:\\Work\\My App", root: "D:\\Work\\My App" };
  for (const target of ["..", "*", "'d:/work/my app'", "/d/Work", ".git"]) {
    expect(await verdict(`rm -rf ${target}`, where), target).toBe("block");
  }
  expect(await verdict("rm -rf 'D:\\Work\\My App\\dist'", where)).toBe("pass");
});

const WRAPS = [
  (line) => `bash -c ${shellWord(line)}`,
  (line) => `sudo env A=1 timeout 5 sh -lc "${line.replace(/["$`\\]/g, "\\$&")}"`,
  (line) => `eval ${shellWord(line)}`,
  (line) => `echo ${shellWord(line)} | sh`,
  (line) => `sh <<< ${shellWord(line)}`,
  (line) => `( ${line}\n)`,
  (line) => `true && { ${line}\n}`,
  (line) => `if true; then ${line}\nfi`,
  (line) => `x="$( ${line}\n)"`,
];
const wrapped = (commands) =>
  fc
    .tuple(fc.constantFrom(...commands), fc.array(fc.constantFrom(...WRAPS), { maxLength: 4 }))
    .map(([command, wraps]) => wraps.reduce((line, wrap) => wrap(line), command));

test("wrapping never changes a verdict, and quoting makes anything data", async () => {
  const { verdict } = guard();
  const commands = PASSED.filter((line) => !line.startsWith("#")); // A subshell of only a comment does not parse.
  await fc.assert(
    fc.asyncProperty(wrapped(BLOCKED), wrapped(commands), async (harmful, harmless) => {
      expect(await verdict(harmful)).toBe("block");
      expect(await verdict(harmless)).toBe("pass");
      expect(await verdict(`git commit -m ${shellWord(harmful)}`)).toBe("pass");
    }),
  );
});
