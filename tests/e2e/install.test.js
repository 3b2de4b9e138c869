import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { installPlugin } from "../support/install-plugin.js";
import { ROOT } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const manifest = (file) => JSON.parse(fs.readFileSync(path.join(ROOT, file), "utf8"));
const { version, description, license } = manifest("package.json");

async function withClaude() {
  const world = sandbox();
  const model = await startModel(() => ({ text: "Hello." }));
  onTestFinished(model.close);
  useHosts(world, model, ["claude"]);
  return world;
}

test.for([".", ".claude-plugin/plugin.json"])("%s passes strict validation, as the directory asks", async (target) => {
  const world = await withClaude();
  for (const flags of [["--strict"], ["--strict", "--profile", "directory"]]) {
    const { code, stdout, stderr } = await world.exec("claude", [
      "plugin",
      "validate",
      path.join(ROOT, target),
      ...flags,
    ]);
    expect(code, stdout + stderr).toBe(0);
  }
});

test("an install from a git URL has a working CLI and fetches no packages", async () => {
  const world = await withClaude();
  const installed = await installPlugin(world);

  expect(installed).toBe(path.join(world.home, ".claude/plugins/cache/pawl/pawl", version));
  expect(fs.readdirSync(installed)).not.toContain("node_modules");
  const pawl = (...args) => world.exec("node", [path.join(installed, "scripts/pawl.cjs"), ...args]);
  expect(await pawl("--version")).toMatchObject({ code: 0, stdout: `${version}\n` });
  expect(await pawl("runs", "--json")).toMatchObject({ code: 0, stderr: "" });
});

test("the manifests agree with package.json", () => {
  expect(manifest(".claude-plugin/plugin.json")).toMatchObject({ version, description, license });
  expect(manifest(".claude-plugin/marketplace.json").plugins).toMatchObject([{ name: "pawl", description }]);
});
