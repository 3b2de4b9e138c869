import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createMergeQueue } from "../../../../src/workflows/rfc/queue/queue.ts";
import { sandbox } from "../../../support/sandbox.js";

const CHECK = "! grep -r --include='*.txt' BROKEN .";

function project() {
  const world = sandbox({ files: { "shared.txt": "start\n", "mine.txt": "start\n", ".gitignore": "*.log\n" } });
  for (const [name, value] of Object.entries(world.env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const folder = path.join(world.base, "run");
  fs.mkdirSync(folder);
  const news = [];
  return Object.assign(world, {
    news,
    folder,
    tips: () => world.git("reflog", "--format=%H", "main").split("\n"),
    commit(files, subject) {
      for (const [file, content] of Object.entries(files)) world.write(file, content);
      world.git("add", "--force", ...Object.keys(files));
      world.git("commit", "--quiet", "--message", subject);
    },
    unit(id, files, check) {
      world.git("checkout", "--quiet", "-b", id);
      world.commit(files, id);
      world.git("checkout", "--quiet", "main");
      return { id, pass: 1, branch: id, check };
    },
    /** A new session whose journal remembers nothing, as after a kill before any step was recorded. */
    queue: (options) =>
      createMergeQueue(
        {
          root: world.dir,
          cwd: world.dir,
          folder,
          signal: new AbortController().signal,
          options: { timeout: 60_000 },
          step: (_, work) => work(),
          say: (text) => news.push(text),
        },
        { base: "main", checks: [CHECK], ...options },
      ),
  });
}

test("a failing batch is split, and only the culprit is evicted", async () => {
  const world = project();
  const units = ["a", "b", "c", "d"].map((id) => world.unit(id, { [`${id}.txt`]: id === "c" ? "BROKEN\n" : "fine\n" }));
  const gate = path.join(world.base, "gate");
  const queue = world.queue({ checks: [`until test -e '${gate}'; do sleep 0.05; done; ${CHECK}`] });
  // The first unit's check holds the queue until the others have joined it, in order.
  const submitted = [];
  for (const unit of units) {
    submitted.push(queue.submit(unit));
    const sign = unit.id === "a" ? "testing a" : `${unit.id} is waiting`;
    await vi.waitUntil(() => world.news.includes(`merge queue: ${sign}`), { timeout: 60_000 });
  }
  world.write(gate, "");
  const landings = await Promise.all(submitted);
  await queue.finish();
  expect(landings.map(({ kind }) => kind)).toEqual(["landed", "landed", "evicted", "landed"]);
  expect(landings[2].output).toContain("c.txt:BROKEN");
  const batches = world.news.flatMap((text) => /testing (.*)/.exec(text)?.[1] ?? []);
  expect(batches).toEqual(["a", "b, c, d", "b, c", "b", "c", "d"]);
  expect(world.git("status", "--porcelain")).toBe("");
  expect(world.git("worktree", "list").split("\n")).toHaveLength(1);
});

test("a conflict evicts with its files and diff, and the user's rebase settings move no branch", async () => {
  const world = project();
  for (const key of ["rebase.updateRefs", "rebase.autoStash", "rerere.enabled"]) world.git("config", key, "true");
  const [a, b, c] = [
    ["a", "shared"],
    ["b", "shared"],
    ["c", "c"],
  ].map(([id, file]) => world.unit(id, { [`${file}.txt`]: `from ${id}\n` }));
  const heads = world.git("rev-parse", "a", "b", "c");
  const queue = world.queue();
  await queue.submit(a);
  const eviction = await queue.submit(b);
  expect(eviction).toMatchObject({ files: ["shared.txt"], diff: expect.stringMatching(/from a.*from b/s) });
  expect(await queue.submit(c)).toMatchObject({ kind: "landed" });
  expect(world.git("rev-parse", "a", "b", "c")).toBe(heads);
  expect(fs.readdirSync(world.path(".git/rr-cache"))).toEqual([]);

  world.git("checkout", "--quiet", "b");
  world.git("merge", "--quiet", "--strategy-option=ours", "--no-edit", "main");
  expect(await queue.submit({ ...b, pass: 2 })).toMatchObject({ kind: "landed" });
  expect(world.git("show", "main:shared.txt")).toBe("from b");
});

test("a commit on the base during the checks is kept, and the result is checked again", async () => {
  const world = project();
  const unit = world.unit("a", { "a.txt": "fine\n" });
  const log = path.join(world.base, "checked");
  const meddle = `test -e '${log}' || git -C '${world.dir}' commit -q --allow-empty -m user; git rev-parse HEAD >> '${log}'`;
  const { commit } = await world.queue({ checks: [meddle] }).submit(unit);
  expect(world.git("log", "--format=%s").split("\n")).toEqual(["a", "user", "Start"]);
  expect(world.read(log).trim().split("\n")).toEqual([expect.any(String), commit]);
});

test.each([
  ["edited", "shared.txt", "shared.txt", false],
  ["staged", "shared.txt", "shared.txt", true],
  ["untracked", "new.txt", "new.txt", false],
  ["ignored", "new.log", "new.log", false],
  ["ignored, where a folder would go,", "new.log", "new.log/inner", false],
  ["ignored, in a folder that would be a file,", "out/new.log", "out", false],
])("work that is %s stops the landing by name until it is moved", async (_, mine, theirs, staged) => {
  const world = project();
  const unit = world.unit("a", { [theirs]: "theirs\n" });
  world.write(mine, "precious\n");
  if (staged) world.git("add", mine);
  await expect(world.queue().submit(unit)).rejects.toMatchObject({ exit: 3, message: expect.stringContaining(mine) });
  expect([world.read(mine), world.tips().length]).toEqual(["precious\n", 1]);
  world.git("stash", "--all");
  await world.queue().submit(unit);
  expect(world.read(theirs)).toBe("theirs\n");
});

test("files follow in a linked worktree, around staged and unstaged work", async () => {
  const world = project();
  const unit = world.unit("a", { "a.txt": "fine\n" });
  const other = path.join(world.base, "other");
  world.git("checkout", "--quiet", "--detach");
  world.git("worktree", "add", other, "main");
  world.write(`${other}/mine.txt`, "staged\n");
  world.git("-C", other, "add", "mine.txt");
  world.write(`${other}/mine.txt`, "unstaged\n");
  await world.queue().submit(unit);
  expect(world.git("-C", other, "status", "--porcelain")).toBe("MM mine.txt");
  expect([world.exists(`${other}/a.txt`), world.exists("a.txt")]).toEqual([true, false]);
});

test("the base stays put while the user is rebasing it", async () => {
  const world = project();
  const unit = world.unit("a", { "a.txt": "fine\n" });
  world.git("-c", "sequence.editor=echo break >", "rebase", "--interactive", "HEAD");
  await expect(world.queue().submit(unit)).rejects.toThrow("rebase is in progress");
});

test("what a check writes neither lands nor helps the next batch", async () => {
  const world = project();
  const a = world.unit("a", { "a.txt": "fine\n" }, "touch help.log; echo x > shared.txt; git commit -qam sneaked");
  const b = world.unit("b", { "b.txt": "fine\n" }, "test -e help.log || grep x shared.txt");
  const queue = world.queue();
  await queue.submit(a);
  expect(await queue.submit(b)).toMatchObject({ kind: "evicted" });
  expect(world.git("log", "--format=%s").split("\n")).toEqual(["a", "Start"]);
});

test("a base that fails by itself is reported, and no unit is blamed", async () => {
  const world = project();
  const units = ["a", "b"].map((id) => world.unit(id, { [`${id}.txt`]: "fine\n" }));
  world.commit({ "mine.txt": "BROKEN\n" }, "user");
  const ends = await Promise.allSettled(units.map(world.queue().submit));
  for (const { reason } of ends) expect(reason.message).toContain("main fails its checks by itself");
});

test("a broken base is warned of once, and a unit that mends it still lands", async () => {
  const world = project();
  world.commit({ "mine.txt": "BROKEN\n" }, "user");
  const unit = world.unit("a", { "mine.txt": "mended\n" });
  const queue = world.queue();
  await Promise.all([queue.faultOfBase(), queue.faultOfBase()]);
  expect(await queue.submit(unit)).toMatchObject({ kind: "landed" });
  await queue.faultOfBase();
  expect(world.news.filter((text) => text.includes("by itself"))).toEqual([expect.stringContaining("mine.txt:BROKEN")]);
});

test.each([
  ["before the files moved", ["reset", "--hard"]],
  ["between the files and the branch", ["reset", "--soft"]],
  ["after the branch moved", undefined],
])("a landing cut short %s happens once", async (_, rewind) => {
  const world = project();
  const unit = world.unit("a", { "a.txt": "fine\n", "shared.txt": "changed\n" });
  await world.queue().submit(unit);
  const record = path.join(world.folder, "landings.json");
  world.write(record, { version: 1, done: [], pending: JSON.parse(world.read(record)).done[0] });
  if (rewind) world.git(...rewind, "HEAD^");
  expect(await world.queue().submit(unit)).toEqual({ kind: "landed", commit: world.git("rev-parse", "main") });
  expect([world.git("log", "--format=%s"), world.git("status", "--porcelain")]).toEqual(["a\nStart", ""]);
});

test("a rejected push is not forced, loses nothing and is made up for by a resume", async () => {
  const world = project();
  const remote = path.join(world.base, "remote.git");
  const unit = world.unit("a", { "a.txt": "fine\n" });
  world.unit("theirs", { "theirs.txt": "fine\n" });
  world.git("init", "--bare", remote);
  world.git("remote", "add", "origin", remote);
  world.git("push", "origin", "theirs:main");
  const queue = world.queue({ push: true });
  const { commit } = await queue.submit(unit);
  await expect(queue.finish()).rejects.toThrow("could not be pushed");
  expect(world.git("-C", remote, "log", "-1", "--format=%s", "main")).toBe("theirs");
  expect(world.git("rev-parse", "main")).toBe(commit);

  world.git("merge", "--no-edit", "origin/main");
  world.git("push", "origin", "main");
  await expect(world.queue({ push: true }).finish()).resolves.toBeUndefined();
});

test("a landing is pushed only when asked", async () => {
  const world = project();
  const remote = path.join(world.base, "remote.git");
  const unit = world.unit("a", { "a.txt": "fine\n" });
  world.git("init", "--bare", remote);
  world.git("remote", "add", "origin", remote);
  const queue = world.queue();
  const { commit } = await queue.submit(unit);
  await queue.finish();
  expect(world.git("ls-remote", "origin")).toBe("");
  await world.queue({ push: true }).finish();
  expect(world.git("-C", remote, "rev-parse", "main")).toBe(commit);
});
