import fs from "node:fs";
import { expect, test } from "vitest";
import { isInside, replaceFile } from "../../src/platform/files.ts";
import { sandbox } from "../support/sandbox.js";

test("a replaced file keeps its mode, a link to it stays a link, and no draft is left", () => {
  const world = sandbox({ git: false, files: {} });
  world.write("real", "old", { mode: 0o750 });
  fs.symlinkSync("real", world.path("link"));

  replaceFile(world.path("link"), "new");
  expect(world.read("real")).toBe("new");
  expect(fs.statSync(world.path("real")).mode & 0o777).toBe(0o750);
  expect(fs.readdirSync(world.dir)).toEqual(["link", "real"]);
});

test("a link that stands where the draft goes is not written through", () => {
  const world = sandbox({ git: false, files: { tasks: "old", other: "mine" } });
  fs.symlinkSync("other", world.path(".tasks.pawl-draft"));

  replaceFile(world.path("tasks"), "new");
  expect([world.read("tasks"), world.read("other")]).toEqual(["new", "mine"]);
});

test.for([
  ["/a/b", true],
  ["/a/b/..c", true],
  ["/a/bc", false],
  ["/a/b/../c", false],
  ["/a", false],
])("%s is inside /a/b: %s", ([file, inside]) => {
  expect(isInside("/a/b", file)).toBe(inside);
});
