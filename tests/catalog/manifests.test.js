import { expect, test } from "vitest";
import { loadManifests, resolveModules } from "../../src/catalog/manifests.ts";
import { ROOT } from "../support/paths.js";

const module = (id, dependencies, targets = ["claude", "codex"]) => ({ id, dependencies, targets });
const manifests = {
  modules: [module("top", ["mid", "base"]), module("mid", ["base"]), module("base", []), module("own", [], ["claude"])],
  profiles: [
    { id: "small", modules: ["mid"] },
    { id: "all", modules: ["*"] },
  ],
};
const ids = (modules) => modules.map(({ id }) => id).join(" ");

test.for([
  [{ target: "claude", profile: "small" }, "base mid", ""],
  [{ target: "claude", profile: "small", with: ["own", "mid"] }, "base mid own", ""],
  [{ target: "codex", profile: "all" }, "base mid top", "own"],
])("%j gives each module once, after its dependencies", ([choice, installed, left]) => {
  const { modules, skipped } = resolveModules(manifests, choice);
  expect([ids(modules), ids(skipped)]).toEqual([installed, left]);
});

test("an unknown profile is refused with the choices", () => {
  expect(() => resolveModules(loadManifests(ROOT), { target: "claude", profile: "huge" })).toThrow(
    expect.objectContaining({ exit: 2, next: "Choose from: minimal, core, full." }),
  );
});
