import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/catalog.ts";
import { CLI_FILE, CLI_SENTENCE } from "../../src/catalog/skill-cli.ts";
import { publish, succeed } from "../support/install-plugin.js";
import { CHECK, loopProject } from "../support/loop-project.js";
import { PLUGIN, ROOT } from "../support/paths.js";

const SOURCES = {
  "npm pack": async (world) => {
    const { stdout } = await succeed(world, "npm", ["pack", PLUGIN, "--offline"], { cwd: world.base });
    return path.join(world.base, stdout.trim());
  },
  "a git URL": async (world) => `git+${pathToFileURL(await publish(world)).href}`,
};

test.for(Object.keys(SOURCES))("installed from %s, pawl loops, forks and installs its skills", async (source) => {
  const world = loopProject();
  const prefix = path.join(world.base, "prefix");
  const flags = ["--prefix", prefix, "--offline", "--no-audit", "--no-fund"];
  await succeed(world, "npm", ["install", ...flags, await SOURCES[source](world)], { cwd: world.base });
  const pawl = (...args) => succeed(world, path.join(prefix, "node_modules/.bin/pawl"), args);

  await pawl("loop", ...CHECK, "--no-review");
  expect(world.statuses()).toEqual(["done", "done"]);

  const stage = path.join(world.base, "stage");
  await pawl("opensource", "fork", ".", "--out", stage);
  expect(fs.readdirSync(stage)).toEqual(expect.arrayContaining(["T1.txt", "LICENSE"]));

  // The package has lost each skill's link to the CLI, so what is installed must still lead to one.
  await pawl("install", "--target", "codex", "--profile", "full");
  const installed = fs.readdirSync(world.home, { recursive: true }).map((file) => path.join(world.home, file));
  for (const { name, body } of loadCatalog(ROOT).skills) {
    const file = installed.find((candidate) => candidate.endsWith(path.join(name, "SKILL.md")));
    expect(file, name).toBeDefined();
    if (!body.includes(CLI_SENTENCE)) continue;
    const cli = /node "([^"$]+pawl\.cjs)"/.exec(world.read(file))?.[1] ?? path.join(path.dirname(file), CLI_FILE);
    await succeed(world, "node", [cli, "runs"]);
  }
});
