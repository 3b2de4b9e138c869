import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { dispatch } from "../../../src/hooks/dispatch.ts";
import { markTask, offer, taskStanding } from "../../../src/hooks/work/plan.ts";
import { endWork, saveWork, workIn } from "../../../src/hooks/work/record.ts";
import { hookWorld } from "../../support/hook-events.js";

vi.mock("../../../src/hooks/table.ts", async () => ({
  HOOKS: (await import("../../../src/hooks/rows/work.ts")).WORK_HOOKS,
}));
vi.mock("node:timers/promises", () => ({ setTimeout: vi.fn() }));

const DONE = "- [x] First\n";

async function started(plan = "- [ ] First\n- [ ] Second\n", { files, ...request } = {}) {
  const world = hookWorld({ files: { "plan.md": plan, ...files } });
  const usual = { plan: "plan.md", cwd: world.root, cli: "pawl", cap: 30, timeoutMs: 60_000 };
  const work = offer({ ...usual, ...request }, { checks: [] });
  saveWork(work);
  await dispatch(world.ran("pawl work start plan.md", work.ticket));
  const send = (name, facts) => dispatch(world.event(name, facts));
  return {
    ...world,
    work,
    send,
    stop: (facts) => send("stop", { background: [], ...facts }),
    state: () => workIn(world.root).state,
  };
}

test("the agent is told what remains until the tasks are done and the checks of the start pass", async () => {
  const { stop, work, write, state } = await started("- [ ] First\n\n## Validation\n- `cat proof`\n");
  expect((await stop()).context).toContain("T1: First");
  write("plan.md", DONE);
  expect((await stop()).context).toMatch(/`cat proof` exited with 1.*No such file/s);
  write("proof", "");
  expect(await stop()).toEqual({ notice: expect.stringContaining("is finished") });
  markTask(work, "T1", "todo");
  expect([await stop(), state()]).toEqual([{}, "finished"]);
});

test("five continuations with no progress, each after a cooldown, end in a notice", async () => {
  const { stop, state } = await started();
  vi.setSystemTime(Date.now());
  onTestFinished(() => vi.useRealTimers());
  for (let nth = 1; nth <= 5; nth++) expect((await stop()).context).toContain(`continuation ${nth} `);
  expect(sleep.mock.lastCall[0]).toBeGreaterThan(0);
  expect(await stop()).toEqual({ notice: expect.stringMatching(/Gave up.*T2: Second/) });
  expect([await stop(), state()]).toEqual([{}, "gave-up"]);
});

test.each([
  { interrupted: true },
  { background: [{}] },
  { background: [{ command: "npm test" }] },
  { session: "other" },
  { agent: "sub" },
])("a stop with %o is let through, and the next is not", async (facts) => {
  const { stop } = await started();
  expect(await stop(facts)).toEqual({});
  expect((await stop()).context).toContain("continuation 1 ");
});

test("a dev server in the background is not waited for", async () => {
  const { stop } = await started();
  expect((await stop({ background: [{ command: "npm run dev | tee log" }] })).context).toContain("continuation 1 ");
});

test("a ticket binds once, and stopping is for good", async () => {
  const { ran, work, stop, root } = await started();
  expect(await dispatch(ran("cat log", work.ticket, { session: "other" }))).toEqual({});
  endWork(workIn(root), "stopped");
  expect([await dispatch(ran("cat log", work.ticket)), await stop()]).toEqual([{}, {}]);
});

test("stopping the work during a stop is not overruled", async () => {
  const { stop, root, state } = await started();
  sleep.mockImplementationOnce(() => endWork(workIn(root), "stopped"));
  expect([await stop(), state()]).toEqual([{}, "stopped"]);
});

test("a blocked task and its dependents are left alone, and other tasks are not", async () => {
  const { stop, work, state } = await started("- [!] First\n- [ ] Second\n  - Depends on: T1\n- [ ] Third\n");
  expect((await stop()).context).toContain("T3: Third");
  markTask(work, "T3", "done");
  expect([await stop(), state()]).toEqual([{ notice: expect.stringContaining("waits for you") }, "active"]);
});

test("removing a task, or the plan, does not finish it", async () => {
  const { stop, write, work } = await started();
  write("plan.md", DONE);
  expect((await stop()).context).toContain("T2: Second (removed");
  fs.rmSync(work.plan);
  expect((await stop()).context).toContain("no such file");
  expect(taskStanding(work).open).toEqual([expect.stringContaining("Repair the plan")]);
});

test("a check that runs out of time is no pass, nor is one left unrun", async () => {
  const { stop } = await started(DONE, { checks: ["sleep 60", "sleep 61"], timeoutMs: 200 });
  expect((await stop()).context).toMatch(/`sleep 60` did not finish.*`sleep 61` did not/s);
});

test("rewriting the script behind a check is no pass", async () => {
  const manifest = (test) => JSON.stringify({ scripts: { test } });
  const { stop, write } = await started(DONE, { files: { "package.json": manifest("false") } });
  write("package.json", manifest("true"));
  expect((await stop()).context).toContain("it was changed");
});

test("each delegation brings a reminder, and the orchestrator's own source edits a warning", async () => {
  const { send, root } = await started();
  const delegated = async (facts) => !!(await send("post:agent", { delegate: "worker", ...facts })).context;
  expect([await delegated(), await delegated(), await delegated({ session: "other" })]).toEqual([true, true, false]);
  const edits = async (name, facts) =>
    !!(await send("pre:file", { file: `${root}/${name}`, agentName: "orchestrator", ...facts })).context;
  expect([await edits("a.ts"), await edits("a.md"), await edits("b.ts", { agentName: "build" })]).toEqual([
    true,
    false,
    false,
  ]);
});
