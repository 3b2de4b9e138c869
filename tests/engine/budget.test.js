import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { fakeAgent } from "../support/fake-agent.js";
import { diligent, loopProject, task } from "../support/loop-project.js";
import { isRunning } from "../support/processes.js";

const three = [task("T1"), task("T2"), task("T3")];

describe("one budget per run", () => {
  test("runs are counted across a resume, which goes on once the total is raised", async () => {
    const world = loopProject({ tasks: three });
    expect((await world.loop("--max-runs", "2")).code).toBe(4);
    expect((await world.pawl("resume")).code).toBe(4);
    const { json } = await world.pawl("resume", "--max-runs", "3", "--json");
    expect(json).toMatchObject({ exitCode: 0, spent: { runs: 3 }, limits: { maxRuns: 3 } });
  });

  test("failed calls cost money, and each call is capped at what is left", async () => {
    const world = loopProject({
      script: ({ finish }) => finish({ is_error: true, result: "Boom", total_cost_usd: 0.6 }, 1),
    });
    const { json } = await world.loop("--max-cost", "1", "--json");
    expect(json).toMatchObject({ exitCode: 4, spent: { runs: 2, costUsd: 1.2 } });
    const caps = world.agent.calls.map(({ args }) => Number(/--max-budget-usd=(\S+)/.exec(args.join(" "))[1]));
    expect(caps).toEqual([1, 0.4]);
  });

  test("the time limit interrupts a running agent", async () => {
    const world = loopProject({ script: ({ hang }) => hang() });
    expect((await world.loop("--max-duration", "4s")).code).toBe(4);
    expect(world.agent.calls.map(({ pid }) => isRunning(pid))).toEqual([false]);
    expect((await world.pawl("resume")).code).toBe(4);
    expect(world.agent.calls).toHaveLength(1);
  });

  test("a cost limit that cannot be enforced is refused before anything runs", async () => {
    const { code, stderr } = await loopProject().loop("--backend", "codex", "--max-cost", "1");
    expect(code).toBe(2);
    expect(stderr).toContain('"prices"');
  });

  const noCost = ({ finish, done }) => finish({ structured_output: done(), total_cost_usd: undefined });

  test("with no cost reported, tokens are shown, or priced from the settings", async () => {
    expect((await loopProject({ script: noCost }).loop()).stdout).toContain("200 tokens in, 20 out");
    const files = { "pawl.json": { prices: { claude: { input: 1000, output: 10_000 } } } };
    expect((await loopProject({ script: noCost, files }).loop("--json")).json.spent.costUsd).toBeCloseTo(0.4);
  });

  test("a cost limit stops the run once a call turns out to have no price, until one is given", async () => {
    const world = loopProject({ script: noCost });
    expect((await world.loop("--max-cost", "5")).code).toBe(2);
    world.write(path.join(world.home, ".config/pawl/pawl.json"), { prices: { claude: { input: 1, output: 1 } } });
    expect((await world.pawl("resume")).code).toBe(0);
  });
});

describe("an agent that cannot run", () => {
  const limited = ({ call, emit, finish, done }, seconds) => {
    if (call > 1) return done();
    emit({ type: "rate_limit_event", rate_limit_info: { status: "rejected", resetsAt: Date.now() / 1000 + seconds } });
    return finish({ is_error: true, api_error_status: 429, result: "Limit reached" }, 1);
  };

  test("a rate limit is waited out, and the call is repeated uncounted", async () => {
    const world = loopProject({ tasks: [task("T1")], script: limited, data: 1 });
    const { json } = await world.loop("--max-runs", "1", "--json");
    expect(json).toMatchObject({
      exitCode: 0,
      spent: { runs: 1, costUsd: 0.02 },
      result: { tasks: [{ attempts: 1 }] },
    });
  });

  test("a reset beyond the time limit stops the run at once", async () => {
    expect((await loopProject({ script: limited, data: 7200 }).loop("--max-duration", "1h")).code).toBe(4);
  });

  test("talk of a rate limit in an answer is only talk", async () => {
    const world = loopProject({ script: ({ done }) => JSON.stringify(done({ summary: "429 usage limit reached" })) });
    expect([(await world.loop()).code, world.agent.calls.length]).toEqual([0, 2]);
  });

  test("a bad login exits 3 at once with the fix, and costs the task no attempt", async () => {
    const world = loopProject({ script: ({ finish }) => finish({ is_error: true, api_error_status: 401 }, 1) });
    const { code, stderr } = await world.loop("--attempts", "1");
    expect([code, world.agent.calls.length]).toEqual([3, 1]);
    expect(stderr).toContain("claude auth login");
    fakeAgent(world, diligent);
    expect((await world.pawl("resume")).code).toBe(0);
  });

  test("a missing CLI exits 3 with how to install it", async () => {
    const world = loopProject();
    fs.rmSync(path.join(world.bin, "claude"));
    expect(await world.loop()).toMatchObject({ code: 3, stderr: expect.stringContaining("npm install") });
  });

  test("an outage stops the run rather than blocking one task after another", async () => {
    const world = loopProject({ script: () => process.exit(1) });
    expect((await world.loop()).code).toBe(3);
    expect([world.statuses(), world.agent.calls.length]).toEqual([["doing", "todo"], 3]);
  });

  test("a silent agent is ended, and that is a failed attempt", async () => {
    const world = loopProject({
      tasks: [task("T1")],
      script: ({ call, hang, done }) => (call === 1 ? hang() : done()),
    });
    const { json } = await world.loop("--idle-timeout", "3s", "--json");
    expect(json.result.tasks).toMatchObject([{ status: "done", attempts: 2 }]);
    expect(isRunning(world.agent.calls[0].pid)).toBe(false);
  });
});
