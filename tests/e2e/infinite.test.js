import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

test("the real claude adds to the example's badges, and cannot write over the one that is there", async () => {
  const world = sandbox({ git: false });
  fs.cpSync(path.join(import.meta.dirname, "../../examples/badges"), world.dir, { recursive: true });
  const first = world.read("out/badge-01.svg");
  const model = await startModel(({ prompt, turn }) => {
    const name = /`(badge-\d+\.svg)`/.exec(prompt)?.[1];
    if (!name) return { answer: { directions: ["A river", "Pines at night"] } };
    const content = `<svg viewBox="0 0 64 64"><title>${name}</title></svg>`;
    const file = [world.path("out/badge-01.svg"), world.path("out/stray.svg"), name][turn];
    return file ? { write: { path: file, content } } : { answer: { summary: "Drawn." } };
  });
  onTestFinished(model.close);
  useHosts(world, model, ["claude"]);
  const { code, stderr } = await world.pawl("infinite", "spec.md", "out", "2", "--check", "node check.mjs");

  expect(code, stderr).toBe(0);
  expect(fs.readdirSync(world.path("out"))).toEqual(["badge-01.svg", "badge-02.svg", "badge-03.svg"]);
  expect(world.read("out/badge-01.svg")).toBe(first);
});
