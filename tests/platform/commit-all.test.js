import path from "node:path";
import { expect, test } from "vitest";
import { commitAll } from "../../src/platform/commit-all.ts";
import { status } from "../../src/platform/git.ts";
import { sandbox } from "../support/sandbox.js";

function project() {
  const world = sandbox({ files: { "a.txt": "old\n", "to-do.md": "done\n" } });
  const hook = (name, script) => world.write(`.git/hooks/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { world, hook, repo: { root: world.dir, env: world.env } };
}

const SWITCH = "git branch elsewhere && git symbolic-ref HEAD refs/heads/elsewhere";

test.each([
  ["on a branch", () => {}],
  ["on a detached HEAD", ({ world }) => void world.git("checkout", "--detach")],
  ["when a hook switches branch", ({ hook }) => hook("pre-commit", SWITCH)],
  ["when a hook packs the refs", ({ hook }) => hook("post-commit", "git pack-refs --all")],
  [
    "in a linked worktree, when a hook switches branch",
    ({ world, hook, repo }) => {
      repo.root = path.join(world.home, "linked");
      world.git("worktree", "add", repo.root);
      hook("pre-commit", SWITCH);
    },
  ],
])("the status that a commit hands on is git's own %s", async (_, arrange) => {
  const { world, hook, repo } = project();
  arrange({ world, hook, repo });
  world.write(path.join(repo.root, "new.txt"), "new\n");
  const { after } = await commitAll(repo, await status(repo), "Work", []);
  expect(after).toEqual(await status(repo));
});

test("a conflict that was resolved but not staged is over once it is committed", async () => {
  const { world, repo } = project();
  world.write("a.txt", "stashed\n");
  world.git("stash");
  world.write("a.txt", "committed\n");
  world.git("commit", "-am", "Other");
  expect(() => world.git("stash", "pop")).toThrow();
  world.write("a.txt", "both\n");
  const { after } = await commitAll(repo, await status(repo), "Work", []);
  expect(after).toEqual(await status(repo));
});

test("work that a failing hook has stashed was refused, although the tree is clean", async () => {
  const { world, hook, repo } = project();
  hook("pre-commit", "git stash --quiet; exit 1");
  world.write("a.txt", "new\n");
  world.write("new.txt", "new\n");
  const result = await commitAll(repo, await status(repo), "Work", []);
  expect([result, world.read("a.txt")]).toEqual([
    { kind: "rejected", output: expect.stringContaining("hook") },
    "old\n",
  ]);
});

test("there is nothing to commit when only Pawl's own file differed, and no longer does", async () => {
  const { world, repo } = project();
  world.write("to-do.md", "doing\n");
  const before = await status(repo);
  world.write("to-do.md", "done\n");
  expect(await commitAll(repo, before, "Work", ["to-do.md"])).toEqual({ kind: "nothing" });
});
