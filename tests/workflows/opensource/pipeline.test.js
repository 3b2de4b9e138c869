import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { holdOnStage } from "../../../src/platform/stage-hold.ts";
import { privateProject, TOKEN } from "./private-project.js";

afterEach(() => vi.unstubAllEnvs());

test("fork needs no flag, gh, git identity or terminal, and states its defaults", async () => {
  const world = privateProject({ ".gitignore": ".env*\nCLAUDE.md\n" });
  fs.writeFileSync(path.join(world.home, ".gitconfig"), "[commit]\ngpgSign = true\n");
  const out = path.join(world.base, "deep", "out");
  const { code, stdout, stderr } = await world.opensource("fork", ".", "--out", out);

  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/--license +MIT +\(default\)/);
  expect(stdout + stderr).not.toContain(TOKEN.slice(0, 8));
  const git = (...args) => world.git("-C", out, ...args);
  expect(git("log", "--all", "--format=%ae")).toBe("noreply@example.com");
  expect(git("ls-files").split("\n")).toEqual(expect.arrayContaining([".env.example", "CLAUDE.md", "LICENSE"]));
  expect(git("status", "--porcelain", "--ignored")).toBe("!! FORK_REPORT.md\n!! SANITIZATION_REPORT.md");
  expect(world.git("status", "--porcelain", "--ignored")).toBe("");

  const { json } = await world.opensource("list", "--json");
  expect(json.stages).toMatchObject([{ folder: out, source: world.dir, state: "ready" }]);
  expect((await world.opensource("status", "out", "--json")).json).toMatchObject({ folder: out });
  expect(await world.opensource("package", ".")).toMatchObject({ code: 2, stderr: expect.stringContaining(out) });
});

test("package folds edits into the one commit, and a leak holds the stage until it is gone without trace", async () => {
  const world = privateProject();
  vi.stubEnv("PAWL_HOME", path.join(world.home, ".local/state/pawl"));
  const { json: forked } = await world.opensource("fork", ".", "--json");
  const pack = () => world.opensource("package", "my project", "--json");
  expect((await pack()).json.commit).toBe(forked.commit);
  expect(holdOnStage(world.stage)).toBeUndefined();

  world.write(world.staged("src/app.js"), "// Later.\n");
  world.stageGit("stash");
  expect(await pack()).toMatchObject({ code: 2, json: { summary: expect.stringContaining("refs/stash") } });
  world.stageGit("stash", "pop");

  world.write(world.staged("notes.md"), `Use ${TOKEN}\n`);
  expect((await world.opensource("status", "my project", "--json")).json.state).toBe("edited");
  expect(await pack()).toMatchObject({ code: 1, json: { verdict: "FAIL" } });
  expect(holdOnStage(world.stage)).toContain("failed");
  const leak = world.stageGit("rev-parse", "HEAD:notes.md");

  world.write(world.staged("notes.md"), "Use your own token.\n");
  expect(await pack()).toMatchObject({ code: 0 });
  expect(holdOnStage(world.stage)).toBeUndefined();
  expect(world.stageGit("rev-list", "--all", "--reflog", "--count")).toBe("1");
  expect(world.stageGit("show", "HEAD:notes.md")).toBe("Use your own token.");
  expect(world.stageGit("cat-file", "--batch-all-objects", "--batch-check")).not.toContain(leak);
});

test("only --force replaces a stage, and nothing replaces what is not one", async () => {
  const world = privateProject();
  const fork = async (...flags) => (await world.opensource("fork", ".", ...flags)).code;
  await fork();
  world.write(world.staged("mine.txt"), "Mine\n");
  expect([await fork(), await fork("--force", "--license", "none")]).toEqual([2, 2]);
  expect(world.exists(world.staged("mine.txt"))).toBe(true);
  expect(await fork("--force")).toBe(0);
  expect(world.exists(world.staged("mine.txt"))).toBe(false);

  fs.rmSync(world.stage, { recursive: true });
  world.write(world.staged("mine.txt"), "Mine\n");
  expect(await fork("--force")).toBe(2);
  expect(fs.readdirSync(world.stage)).toEqual(["mine.txt"]);
});

test("package adds files to a folder that is no stage, and leaves its history alone", async () => {
  const world = privateProject({ "src/app.js": "" });
  const head = world.git("rev-parse", "HEAD");
  const { json } = await world.opensource("package", ".", "--json");
  expect(json).toMatchObject({ report: null, packaged: { release: { name: "widget" } } });
  expect([world.exists("CLAUDE.md"), world.git("rev-parse", "HEAD")]).toEqual([true, head]);
});
