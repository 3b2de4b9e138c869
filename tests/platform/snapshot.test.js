import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { changedPaths, commitPaths, status } from "../../src/platform/git.ts";
import { graft, keep, restore, snapshot } from "../../src/platform/snapshot.ts";
import { sandbox } from "../support/sandbox.js";

const ODD_NAMES = [
  "a b",
  " lead",
  "-n",
  "*",
  "[x]",
  ":(top)x",
  'q"uote',
  "back\\slash",
  "new\nline",
  "t\tab",
  "日本語",
];

/** Makes the work tree hold `layout`, besides files named `mine*`. A value is text, a link `{to}`, or `{script}`. */
function lay(world, layout) {
  for (const name of fs.readdirSync(world.dir)) {
    if (!/^(\.git$|mine)/.test(name)) fs.rmSync(world.path(name), { recursive: true });
  }
  for (const [file, content] of Object.entries(layout)) {
    fs.mkdirSync(path.dirname(world.path(file)), { recursive: true });
    if (content.to) fs.symlinkSync(content.to, world.path(file));
    else world.write(file, content.script ?? content, { mode: content.script ? 0o755 : 0o644 });
  }
}

/** A commit of `before`, with `after` on disk, and a staged and an untracked file of the user's throughout. */
async function changed(before, after) {
  const world = sandbox({ files: {} });
  const repo = { root: world.dir, env: world.env };
  lay(world, before);
  world.git("add", "--all");
  world.git("commit", "--allow-empty", "--message", "Before");
  world.write("mine-staged", "staged");
  world.git("add", "mine-staged");
  world.write("mine/x", "untracked");
  const from = await snapshot(repo);
  lay(world, after);
  const to = await snapshot(repo);
  return { world, repo, from, to, paths: await changedPaths(repo, from, to) };
}

const USERS_OWN = "A  mine-staged\n?? mine/";

// Each is done twice, as after a crash between the effect and its record.
async function expectRestored(before, after) {
  const { world, repo, from, paths } = await changed(before, after);
  for (const _ of [1, 2]) {
    await restore(repo, from, paths);
    expect(await snapshot(repo)).toBe(from);
  }
  expect(world.git("status", "--short")).toBe(USERS_OWN);
}

async function expectCommitted(before, after) {
  const { world, repo, to, paths } = await changed(before, after);
  expect(await commitPaths(repo, paths, "After")).toEqual({ kind: paths.length ? "committed" : "nothing" });
  expect(await commitPaths(repo, paths, "After")).toEqual({ kind: "nothing" });
  expect(await changedPaths(repo, "HEAD", to)).toEqual(["mine-staged", "mine/x"]);
  expect(world.git("status", "--short")).toBe(USERS_OWN);
}

const CHANGES = [
  ["odd names and none", {}, Object.fromEntries(ODD_NAMES.map((name) => [name, "text"]))],
  ["a file and a folder", { a: "file" }, { "a/b/c": "inside" }],
  ["a file and a link", { a: "file" }, { a: { to: "nowhere" } }],
  ["a folder and a link to the user's folder", { "a/x": "inside" }, { a: { to: "mine" } }],
  ["plain and executable", { a: "text" }, { a: { script: "text" } }],
].flatMap(([name, one, other]) => [
  [name, one, other],
  [`${name}, the other way`, other, one],
]);

describe.for(CHANGES)("a change between %s", ([, before, after]) => {
  test("is undone by restore, which leaves the user's files alone", () => expectRestored(before, after));
  test("is committed without the user's files", () => expectCommitted(before, after));
});

test("any change can be undone, or committed", async () => {
  const file = fc
    .array(fc.constantFrom("a", "*", "b c"), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join("/"));
  const content = fc.constantFrom("one", "two", { script: "one" }, { to: "a" }, { to: "../mine" });
  const isFolderIn = (layout, name) => Object.keys(layout).some((other) => other.startsWith(`${name}/`));
  const layout = fc
    .dictionary(file, content, { maxKeys: 5 })
    .map((all) => Object.fromEntries(Object.entries(all).filter(([name]) => !isFolderIn(all, name))));
  for (const holds of [expectRestored, expectCommitted]) {
    await fc.assert(fc.asyncProperty(layout, layout, holds), { numRuns: 8, endOnFailure: true });
  }
});

test("status spells odd names as they are", async () => {
  const { repo } = await changed({ "a b": "old" }, Object.fromEntries(ODD_NAMES.map((name) => [name, "new"])));
  expect((await status(repo)).dirty.sort()).toEqual([...ODD_NAMES, "mine-staged", "mine/x"].sort());
});

test("a snapshot holds an ignored file only when it is named", async () => {
  const { repo, to } = await changed({ ".gitignore": "*.env" }, { ".gitignore": "*.env", "a.env": "1", "b.env": "2" });
  expect(await changedPaths(repo, to, await snapshot(repo, ["a.env"]))).toEqual(["a.env"]);
});

test("a part of a change can be kept on a ref, off the branch", async () => {
  const { world, repo, to } = await changed({ a: "old", b: "old" }, { a: "new", b: "new" });
  await keep(repo, "refs/pawl/kept", await graft(repo, "HEAD", to, ["a"]), "HEAD", "Kept");
  expect(await changedPaths(repo, "HEAD", "refs/pawl/kept")).toEqual(["a"]);
  expect(world.git("log", "-1", "--format=%s")).toBe("Before");
});

test("a commit that a hook rejects is reported with the hook's words, and nothing is lost", async () => {
  const { world, repo, to, paths } = await changed({}, { a: "new" });
  world.write(".git/hooks/pre-commit", "#!/bin/sh\necho not today\nexit 1\n", { mode: 0o755 });
  expect(await commitPaths(repo, paths, "After")).toEqual({ kind: "rejected", output: "not today" });
  expect(await snapshot(repo)).toBe(to);
  expect(world.git("diff", "--cached", "--name-only")).toContain("mine-staged");
});
