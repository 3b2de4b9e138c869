import fs from "node:fs";
import { expect, test } from "vitest";
import { exposedAmong } from "../../src/engine/ignored.ts";
import { sandbox } from "../support/sandbox.js";

test("a file in a folder that was ignored stays the user's when the work edits it", ({ skip }) => {
  const world = sandbox({ git: false, files: { "private/keys.txt": "mine" } });
  const file = world.path("private/keys.txt");
  const { birthtimeMs } = fs.statSync(file);
  const base = { ignored: ["private"], at: Date.now() + 60_000 };
  const edited = new Date(base.at + 60_000);
  fs.utimesSync(file, edited, edited);
  skip(!birthtimeMs, "this file system does not know when a file was made");
  expect(exposedAmong(world.dir, base, ["private/keys.txt", "other.txt"])).toEqual(["private/keys.txt"]);
});
