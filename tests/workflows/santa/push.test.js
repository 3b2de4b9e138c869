import { expect, test } from "vitest";
import { agents, fixMessage, project } from "./project.js";

function changed(options) {
  const world = project(options);
  agents(world);
  world.write("app.js", "new\n");
  return world;
}

async function expectRefusal(world, cause, exit = 1) {
  const { code, stderr } = await world.santa("push");
  expect([code, stderr]).toEqual([exit, expect.stringContaining(cause)]);
  expect(world.origin("log", "--all", "--format=%s")).toBe("Start");
}

test("push commits the reviewed content once", async () => {
  const world = changed();
  await world.santa("review");
  for (const _ of [1, 2]) expect((await world.santa("push", "-m", "It's new")).code).toBe(0);
  expect(world.origin("log", "--format=%s", "main")).toBe("It's new\nStart");
});

test.each(["app.js", "added.js"])("push refuses once %s is written after the verdict", async (file) => {
  const world = changed();
  await world.santa("review");
  world.write(file, "later\n");
  await expectRefusal(world, file);
});

test("an edit made while the reviewers ran is not shipped", async () => {
  const world = changed();
  agents(world, ({ write, answer }) => write("app.js", "meanwhile\n") ?? answer());
  expect((await world.santa("review")).stdout).toContain("changed during the review");
  await expectRefusal(world, "app.js");
});

test("what a commit hook rewrites is pushed only after another review", async () => {
  const world = changed();
  world.hook("pre-commit", "echo formatted > app.js; git add app.js");
  await world.santa("review");
  await expectRefusal(world, "commit hook changed app.js");
  await world.santa("review");
  expect((await world.santa("push")).code).toBe(0);
});

test.each(["pre-commit", "pre-push"])("a %s hook that says no is could-not-run", async (hook) => {
  const world = changed();
  world.hook(hook, "echo not today >&2; exit 1");
  await world.santa("review");
  await expectRefusal(world, "not today", 3);
});

test("a path scope ships its files and its fixes, and leaves other work as it was", async () => {
  const world = changed();
  world.write("app.js", "BUG\n");
  world.write("lib/other.js", "staged work\n");
  world.git("add", "lib/other.js");
  world.write("notes.txt", "private\n");
  await world.santa("review", "app.js");
  world.write("app.js", "fixed\n");
  world.write("app.test.js", "a test\n");
  world.write("notes.txt", "still private\n");
  expect((await world.santa("review", "--json")).json.result.files).toEqual(["app.js", "app.test.js"]);
  expect((await world.santa("push")).code).toBe(0);
  expect(world.origin("show", "--name-only", "--format=%s", "main")).toBe(`${fixMessage(1)}\n\napp.js\napp.test.js`);
  expect(world.git("status", "--short")).toBe("M  lib/other.js\n?? notes.txt");
});

test("unpushed commits beneath the change stop the push until they are reviewed too", async () => {
  const world = changed();
  world.commit("Beneath", { "old.js": "old\n" });
  expect((await world.santa("review")).stdout).toContain("Beneath");
  await expectRefusal(world, "Beneath");
  await world.santa("review", "--unpushed");
  expect((await world.santa("push")).code).toBe(0);
});

test("commits outside a path scope go along only when the user allows it, and that is said", async () => {
  const world = changed();
  world.commit("Both", { "app.js": "new\n", "lib/other.js": "unseen\n" });
  await world.santa("review", "app.js");
  await expectRefusal(world, "lib/other.js");
  const { code, stdout } = await world.santa("push", "--allow-unreviewed");
  expect([code, stdout]).toEqual([0, expect.stringContaining("without a review: committed changes to lib/other.js")]);
});

test("a merge in progress is left for the user to conclude", async () => {
  const world = project();
  agents(world);
  world.git("switch", "--quiet", "--create", "side");
  world.commit("Side", { "side.js": "side\n" });
  world.git("switch", "--quiet", "main");
  world.git("merge", "--quiet", "--no-ff", "--no-commit", "side");
  await world.santa("review");
  await expectRefusal(world, "merge is in progress", 2);
  world.git("commit", "--quiet", "--no-edit");
  expect((await world.santa("push")).code).toBe(0);
});

test("a detached HEAD is reviewed but not pushed", async () => {
  const world = changed();
  world.git("switch", "--quiet", "--detach");
  expect((await world.santa("review")).code).toBe(0);
  await expectRefusal(world, "detached", 2);
});

test("with no remote it commits and ends cleanly", async () => {
  const world = changed({ remote: false });
  await world.santa("review");
  const { code, json } = await world.santa("push", "--json");
  expect([code, json.shipped]).toEqual([0, { commit: world.git("rev-parse", "HEAD"), remote: null }]);
  expect(world.git("status", "--short")).toBe("");
});

test("a repository with no commits goes through a fix to its first push", async () => {
  const world = changed({ commit: false });
  world.write("app.js", "BUG\n");
  await world.santa("review");
  world.write("app.js", "fixed\n");
  await world.santa("review");
  expect((await world.santa("push")).code).toBe(0);
  expect(world.origin("log", "--format=%s", "main")).toBe(fixMessage(1));
});
