import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PLUGIN } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const RUN = {
  claude: { args: ["-p"], input: "/task-loop" },
  codex: { args: ["exec", "-"], input: "hello" },
  gemini: { args: ["--skip-trust"], input: "hello", env: { GEMINI_CLI_TRUST_WORKSPACE: "true" } },
  opencode: { args: ["run", "--title", "t"], input: "hello" },
};

/** Installs from a copy that is then deleted, as an npx cache may be. */
async function installed(target, flags, script) {
  const world = sandbox();
  const model = await startModel(script);
  onTestFinished(() => model.close());
  useHosts(world, model, [target]);
  const source = path.join(world.base, "cache");
  fs.cpSync(PLUGIN, source, { recursive: true, verbatimSymlinks: true });
  const result = await world.exec("node", [`${source}/scripts/pawl.cjs`, "install", "--target", target, ...flags]);
  expect(result.code, result.stderr).toBe(0);
  fs.rmSync(source, { recursive: true });
  const { args, ...options } = RUN[target];
  await world.exec(target, args, options);
  return model.requests;
}

const SCOPES = [
  ["the user", []],
  ["a project", ["--project"]],
];

test.for(SCOPES)("claude runs a skill's CLI, and the hooks, installed for %s", async ([, flags]) => {
  const requests = await installed("claude", flags, ({ turn, body }) => {
    const cli = /node \\"([^"]+pawl\.cjs)\\"/.exec(JSON.stringify(body.messages))?.[1];
    return [{ shell: `node "${cli}" loop --help` }, { shell: "git commit --no-verify -m x" }][turn] ?? { text: "done" };
  });
  const results = JSON.stringify(requests.at(-1).results);
  expect(results).toContain("Usage: pawl");
  expect(results).toContain("PreToolUse");
});

for (const target of ["codex", "gemini", "opencode"]) {
  test.for(SCOPES)(`${target} offers the model a skill installed for %s`, async ([, flags]) => {
    const [first] = await installed(target, flags, () => ({ text: "done" }));
    expect(JSON.stringify(first.body)).toContain("santa-loop");
  });
}
