import { expect, onTestFinished, test } from "vitest";
import { installPlugin } from "../support/install-plugin.js";
import { PLUGIN } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const PLAN = ".claude/plans/greet.plan.md";
const TEXT = "## Tasks\n- [ ] Greet\n\n## Validation\n- `grep -q hello greeting.txt`\n";

/** Calls the CLI as the command's own text spells it, which is what its allowed tools match. */
const work =
  (args) =>
  ({ body }) => ({
    shell: `node "${/node \\"([^"]+pawl\.cjs)\\" work start/.exec(JSON.stringify(body.messages))[1]}" work ${args}`,
  });

const START = work(`start ${PLAN}`);
const FINISHING = [
  START,
  () => ({ text: "That will do." }),
  work("done T1"),
  () => ({ text: "All done." }),
  () => ({ write: { path: "greeting.txt", content: "hello\n" } }),
];

async function project(host, steps, files) {
  const world = sandbox({ files: { [PLAN]: TEXT, ...files } });
  const model = await startModel((request) => steps[request.turn]?.(request) ?? { text: "Finished." });
  onTestFinished(model.close);
  useHosts(world, model, [host]);
  const heard = (turn) => JSON.stringify(model.requests.find((request) => request.turn === turn).body.messages);
  return { world, heard, status: async () => (await world.pawl("work", "status", "--json")).json };
}

async function inClaude(steps) {
  const { world, ...rest } = await project("claude", steps);
  await installPlugin(world);
  const flags = ["-p", "--allowedTools", "Write", "--output-format", "stream-json", "--verbose"];
  return { world, ...rest, run: await world.exec("claude", flags, { input: `/pawl:start-work ${PLAN}` }) };
}

async function expectFinished({ world, heard, status }) {
  expect(await status()).toMatchObject({ state: "finished", continuations: 2 });
  expect(heard(2)).toMatch(/continuation 1 .*T1: Greet/);
  expect(heard(4)).toMatch(/continuation 2 .*greeting.txt` exited with 2/);
  expect([world.read(PLAN), world.read("greeting.txt")]).toEqual([TEXT.replace("[ ]", "[x]"), "hello\n"]);
}

test("real Claude Code is sent back for an open task, then for a failing check, and finishes", async () => {
  await expectFinished(await inClaude(FINISHING));
});

test("real Claude Code is let go after five continuations with no progress, and the user is told", async () => {
  const { run, status } = await inClaude([START]);
  expect(await status()).toMatchObject({ state: "gave-up", continuations: 5, open: ["T1: Greet"] });
  expect(run.stdout).toContain(`Gave up on ${PLAN}`);
});

test("real OpenCode is sent back until the plan is finished", async () => {
  const found = await project("opencode", FINISHING, { "opencode.json": { plugin: [PLUGIN] } });
  const run = await found.world.exec("opencode", ["run", "--title=t", "--command=start-work", PLAN]);
  expect(run.code, run.stderr).toBe(0);
  await expectFinished(found);
  expect(run.stderr).toContain(`${PLAN} is finished`);
});
