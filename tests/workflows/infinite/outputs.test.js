import fs from "node:fs";
import { expect, test } from "vitest";
import { readSeries } from "../../../src/workflows/infinite/input.ts";
import { chooseNaming } from "../../../src/workflows/infinite/naming.ts";
import { publisher } from "../../../src/workflows/infinite/outputs.ts";
import { survey } from "../../../src/workflows/infinite/survey.ts";
import { sandbox } from "../../support/sandbox.js";

test.each([
  ["file", "a1", "a2"],
  ["folder", "a1/index.html", "a2/main.html"],
])("a %s is published once, replaces nothing and has no twin", (_, first, second) => {
  const world = sandbox({ git: false, files: { [first]: "one two", [second]: "one\r\n  two\n" } });
  const publish = (name) => publisher(world.path("out"))(world.path(name));
  expect([publish("a1"), publish("a1")]).toEqual([{ kind: "published" }, { kind: "published" }]);
  expect(publish("a2")).toEqual({ kind: "refused", reason: "it is a duplicate of a1" });
  world.write(second, " \n");
  expect(publish("a2")).toEqual({ kind: "refused", reason: "it is empty" });
  world.write(first, "other");
  expect(publish("a1")).toEqual({ kind: "taken" });
  expect(world.read(`out/${first}`)).toBe("one two");
  expect(fs.readdirSync(world.path("out"))).toEqual(["a1"]);
});

test("a link is not published", () => {
  const world = sandbox({ git: false });
  fs.symlinkSync("README.md", world.path("a1"));
  expect(publisher(world.path("out"))(world.path("a1")).kind).toBe("refused");
});

test("the digest stays bounded, and starts with the newest", () => {
  const files = Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`a${n}.md`, "word ".repeat(999)]));
  const { dir } = sandbox({ git: false, files });
  const { digest } = survey({ dir, naming: chooseNaming("a{n}.md", [], "") }, []);
  expect(digest).toMatch(/^a119.md: word.*and 80 older ones$/s);
  expect(digest.length).toBeLessThan(13_000);
});

test.each(["README.md", "README.md/out"])("%s cannot hold the outputs", (dir) => {
  const world = sandbox({ git: false, files: { "README.md": "A poem." } });
  expect(() => readSeries(world.path("README.md"), world.path(dir))).toThrow("README.md is not a folder");
});
