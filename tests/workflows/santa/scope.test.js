import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { sandbox } from "../../support/sandbox.js";
import { agents, project } from "./project.js";

async function reviewed(world, ...args) {
  const agent = agents(world);
  const { json } = await world.santa("review", "--json", ...args);
  return { ...json.result, prompt: agent.calls.at(-1)?.prompt };
}

test("a clean tree has its unpushed commits reviewed, with or without an upstream", async () => {
  const world = project();
  world.git("switch", "--quiet", "--create", "feature");
  world.commit("One", { "one.js": "1\n" });
  world.commit("Two", { "two.js": "2\n" });
  expect((await reviewed(world)).files).toEqual(["one.js", "two.js"]);
});

test("with no remote, they are the commits that the main branch lacks", async () => {
  const world = project({ remote: false });
  world.git("switch", "--quiet", "--create", "feature");
  world.commit("One", { "one.js": "1\n" });
  expect((await reviewed(world)).files).toEqual(["one.js"]);
});

test.each([
  [["lib"], ["lib/[id].js", "lib/deep/b.ts"]],
  [["lib/[id].js"], ["lib/[id].js"]],
  [["*.ts"], ["a b.ts", "lib/deep/b.ts"]],
  [["lib/**/*.js"], ["lib/[id].js"]],
  [["a b.ts"], ["a b.ts"]],
  [["app.js lib/deep"], ["app.js", "lib/deep/b.ts"]],
  [["."], ["a b.ts", "app.js", "lib/[id].js", "lib/deep/b.ts"]],
  [["the user's new lib/ code"], ["a b.ts", "app.js", "lib/[id].js", "lib/deep/b.ts"]],
  [["app.js now retries"], ["a b.ts", "app.js", "lib/[id].js", "lib/deep/b.ts"]],
])("the scope %j covers %j", async (words, files) => {
  const world = project();
  for (const file of ["app.js", "a b.ts", "lib/[id].js", "lib/deep/b.ts"]) world.write(file, "new\n");
  expect((await reviewed(world, ...words)).files).toEqual(files);
});

test("a path with no changes is reviewed whole, from the folder where it was named", async () => {
  const { files, prompt } = await reviewed(project(), "lib");
  expect([files, prompt]).toEqual([["lib/other.js"], expect.stringContaining("+other")]);
  const world = project();
  expect((await reviewed(world, "other.js", { cwd: world.path("lib") })).files).toEqual(["lib/other.js"]);
});

test.each([
  [[], "nothing to review"],
  [["src/typo.js"], "No file"],
  [["../outside"], "No file"],
  [["--base", "nowhere"], "not a commit"],
  [["--reviewer", "gpt"], "not a reviewer"],
])("%j is refused before anything is spent", async (args, cause) => {
  const world = project();
  const agent = agents(world);
  const { code, stderr } = await world.santa("review", ...args);
  expect([code, stderr, agent.calls]).toEqual([2, expect.stringContaining(cause), []]);
});

test("a folder outside git is refused", async () => {
  expect((await sandbox({ git: false }).pawl("santa", "review")).code).toBe(2);
});

test("an oversized change is refused rather than cut", async () => {
  const world = project();
  const agent = agents(world);
  world.write("big.js", "a line of code\n".repeat(30_000));
  const { code, stderr } = await world.santa("review");
  expect([code, stderr, agent.calls]).toEqual([2, expect.stringContaining("too large"), []]);
});

test("attributes, diff drivers, settings and odd encodings hide nothing", async () => {
  const world = project();
  world.write(".gitattributes", "app.js -diff\n*.txt diff=blank\n");
  world.git("config", "diff.blank.textconv", "true");
  world.git("config", "diff.external", "true");
  world.git("config", "color.ui", "always");
  world.write("app.js", "behind an attribute\n");
  world.write("notes.txt", "behind a driver\n");
  world.write("nul.js", "/*\0*/ behind a NUL\n");
  world.write("wide.ps1", Buffer.from("first\nin UTF-16\n", "utf16le"));
  const { prompt } = await reviewed(world);
  for (const line of ["+behind an attribute", "+behind a driver", "+/*␀*/ behind a NUL", "+in UTF-16"]) {
    expect(prompt).toContain(line);
  }
});

test("binary files and submodules are named as unseen", async () => {
  const world = project();
  const noise = Array.from({ length: 20_000 }, (_, at) => createHash("sha256").update(`${at}`).digest());
  world.write("logo.png", Buffer.concat(noise));
  world.git("clone", "--quiet", ".", "vendor");
  world.git("config", "diff.ignoreSubmodules", "all");
  const { verdict, warnings, prompt } = await reviewed(world);
  expect(verdict).toBe("NICE");
  expect(warnings).toContainEqual(expect.stringContaining("logo.png, vendor"));
  expect(prompt).toContain("+Subproject commit");
});
