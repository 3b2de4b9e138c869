import fs from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { fakeAgent } from "../support/fake-agent.js";
import { diligent, loopProject } from "../support/loop-project.js";
import { isRunning } from "../support/processes.js";

const hangsWithAChild = ({ require, write, hang }) => {
  const { pid } = require("node:child_process").spawn("sleep", ["600"], { stdio: "ignore" });
  write("../child.pid", String(pid));
  return hang();
};

async function agentAndChild(world) {
  await vi.waitFor(() => expect(world.read("../child.pid")).not.toBe(""), 30_000);
  return [world.agent.calls[0].pid, Number(world.read("../child.pid"))];
}

describe("a detached run", () => {
  test("can be waited for, listed and read", async () => {
    const world = loopProject();
    const started = await world.loop("--detach", "--json");
    const { id } = started.json;
    expect(started.code).toBe(0);
    expect((await world.pawl("logs", "--follow")).stdout).toMatch(/T1: done[\s\S]*2 of 2 tasks done/);
    expect(await world.pawl("wait", id.slice(-6))).toMatchObject({ code: 0, stdout: expect.stringContaining(id) });
    expect((await world.pawl("runs", "--json")).json.runs).toMatchObject([{ id, workflow: "loop", status: "passed" }]);
    const [call] = (await world.pawl("logs", "--json")).json.calls;
    expect(fs.readdirSync(call)).toEqual(expect.arrayContaining(["prompt.md", "events.jsonl", "reply.json"]));
  });

  test("keeps a second run out, outlasts a wait, and is cancelled with all its processes", async () => {
    const world = loopProject({ script: hangsWithAChild });
    await world.loop("--detach");
    const pids = await agentAndChild(world);
    expect([(await world.loop()).code, (await world.pawl("resume")).code]).toEqual([3, 3]);
    expect((await world.pawl("wait", "--timeout", "200ms", "--json")).json).toMatchObject({
      status: "running",
      exitCode: null,
    });
    expect((await world.pawl("cancel", "--json")).json.status).toBe("interrupted");
    expect([pids.map(isRunning), (await world.pawl("wait")).code]).toEqual([[false, false], 130]);

    fakeAgent(world, diligent);
    await world.pawl("resume", "--detach", "--max-runs", "7");
    expect((await world.pawl("wait", "--json")).json).toMatchObject({ exitCode: 0, limits: { maxRuns: 7 } });
  });
});

test("Ctrl-C ends the whole process group and exits 130", async () => {
  const world = loopProject({ script: hangsWithAChild });
  const running = world.loop();
  const pids = await agentAndChild(world);
  running.child.kill("SIGINT");
  expect([(await running).code, ...pids.map(isRunning)]).toEqual([130, false, false]);
});

test("waiting for a killed run is no pass, and cancelling it ends what it left", async () => {
  const world = loopProject({ script: hangsWithAChild });
  const running = world.loop();
  const pids = await agentAndChild(world);
  running.child.kill("SIGKILL");
  await running;
  expect((await world.pawl("wait")).code).toBe(3);
  await world.pawl("cancel");
  expect(pids.map(isRunning)).toEqual([false, false]);
});

test("state is outside the work tree and for its owner alone", async () => {
  const world = loopProject();
  const home = path.join(world.base, "state");
  await world.loop({ env: { PAWL_HOME: home } });
  const modes = ["", ...fs.readdirSync(home, { recursive: true })].map(
    (name) => fs.statSync(path.join(home, name)).mode & 0o077,
  );
  expect(new Set(modes)).toEqual(new Set([0]));
  expect(modes.length).toBeGreaterThan(10);
});

test.each([
  ["damaged in the middle", (text) => text.replace('"type":"step"', '"type":"st'), /journal\.jsonl:\d+/],
  ["from a newer Pawl", (text) => text.replace('"version":1', '"version":2'), /newer Pawl/],
])("a journal %s is refused and left as it is", async (_, damage, message) => {
  const world = loopProject();
  const journal = path.join((await world.loop("--max-runs", "1", "--json")).json.folder, "journal.jsonl");
  const damaged = damage(world.read(journal));
  world.write(journal, damaged);
  expect(await world.pawl("resume")).toMatchObject({ code: 3, stderr: expect.stringMatching(message) });
  expect([world.read(journal), (await world.pawl("runs")).code]).toEqual([damaged, 0]);
});

test.each([
  [["status"], "no runs"],
  [["loop", "--max-cost", "lots"], "--max-cost"],
  [["loop", "--backend", "other"], "--backend"],
  [["loop", "--frobnicate"], "--frobnicate"],
])("`pawl %s` exits 2 with one JSON value and no stack", async (args, cause) => {
  const { code, stderr, json } = await loopProject().pawl(...args, "--json");
  expect([code, json.exitCode]).toEqual([2, 2]);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("an agent's text cannot drive the terminal", async () => {
  const world = loopProject({
    script: ({ done }) => done({ status: "blocked", blockers: ["\x1b]0;title\x07\x1b[2Jhello"] }),
  });
  const { stdout, stderr } = await world.loop();
  expect(stdout).toContain("hello");
  expect(stdout + stderr).not.toContain("\x1b");
});
