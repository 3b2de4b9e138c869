import { expect, test, vi } from "vitest";
import { fakeAgent } from "../../support/fake-agent.js";
import { CHECK, diligent, loopProject, task } from "../../support/loop-project.js";
import { isRunning, killedAt, processesOf } from "../../support/processes.js";

/** T1 passes on its retry, T2 never does, and the first review adds T3. */
const eventful = ({ task, prompt, write, done }) => {
  if (!task) return { tasks: prompt.includes("T3:") ? [] : [{ title: "Found in review" }] };
  const retry = prompt.includes(`${task}.txt:BROKEN`);
  write(`${task}.txt`, task === "T2" || (task === "T1" && !retry) ? "BROKEN" : "fine");
  return done();
};

const SCENARIOS = {
  "a retry and a review": {
    tasks: [task("T1"), task("T2", { status: "done" })],
    calls: 5,
    exit: 0,
    commits: ["T1: Write T1", "T3: Found in review"],
  },
  "a blocked task": { tasks: [task("T2"), task("T4")], calls: 3, exit: 1, commits: ["T4: Write T4"] },
};

const cases = Object.keys(SCENARIOS).flatMap((name) => ["torn", "after"].map((moment) => [moment, name]));

test.each(cases)(
  "killed at every journal write (%s) in %s, a resume loses and repeats nothing",
  { timeout: 600_000 },
  async (moment, name) => {
    const { tasks, calls, exit, commits } = SCENARIOS[name];
    let kills = 0;
    for (; ; kills++) {
      const world = loopProject({ tasks, script: eventful });
      const first = await world.pawl("loop", ...CHECK, "--attempts", "2", killedAt(moment, kills + 1));
      if (first.signal !== "SIGKILL") break;
      const { code, json } = await world.pawl("resume", "--json");
      expect({
        kill: kills + 1,
        code,
        calls: world.agent.calls.length,
        cost: json.spent.costUsd.toFixed(2),
        commits: world.subjects().slice(1),
        open: world.statuses().filter((status) => status === "todo" || status === "doing"),
        dirty: world.git("status", "--porcelain"),
        kept: world.refs().map((ref) => world.git("show", `${ref}:T2.txt`)),
      }).toEqual({
        kill: kills + 1,
        code: exit,
        calls,
        cost: (calls / 100).toFixed(2),
        commits,
        open: [],
        dirty: "",
        kept: exit ? ["BROKEN"] : [],
      });
    }
    expect(kills).toBeGreaterThan(calls * 3);
  },
);

async function killedMidTask(script) {
  const world = loopProject({ script });
  const running = world.loop();
  await vi.waitFor(() => expect(world.exists("half.txt")).toBe(true), 30_000);
  running.child.kill("SIGKILL");
  await running;
  fakeAgent(world, diligent);
  return world;
}

test.each(["resume", "loop"])(
  "`%s` ends the agent that a killed run left behind and finishes its task",
  async (command) => {
    const world = await killedMidTask(({ write, hang }) => {
      process.on("SIGTERM", () => {});
      return write("half.txt", "begun") ?? hang();
    });
    const [{ pid }] = world.agent.calls;
    expect([isRunning(pid), (await world.pawl("status", "--json")).json.status]).toEqual([true, "crashed"]);
    expect((await (command === "loop" ? world.loop() : world.pawl("resume"))).code).toBe(0);
    expect(isRunning(pid)).toBe(false);
    expect(world.filesIn("HEAD~1")).toEqual(["T1.txt", "half.txt", "to-do.json"]);
  },
);

test("an agent does not work on after its run is killed, and what changes from then on is the user's", async () => {
  const world = await killedMidTask(({ write, hang }) => write("half.txt", "begun") ?? hang());
  await vi.waitFor(() => expect(processesOf(world)).toEqual([]), 30_000);
  expect((await world.pawl("status", "--json")).json.status).toBe("crashed");
  world.write("README.md", "mine");
  world.write("notes.md", "mine too");
  expect((await world.pawl("resume")).code).toBe(0);
  expect(world.filesIn("HEAD~1")).toEqual(["T1.txt", "half.txt", "to-do.json"]);
  expect(world.git("status", "--porcelain")).toBe(" M README.md\n?? notes.md");
});

test("statuses that an agent forged just before a kill do not count", async () => {
  const world = await killedMidTask(({ fs, write, hang }) => {
    write("to-do.json", fs.readFileSync("to-do.json", "utf8").replace(/"todo"|"doing"/g, '"done"'));
    write("half.txt", "begun");
    return hang();
  });
  expect((await world.loop()).code).toBe(2);
  expect((await world.pawl("resume")).code).toBe(0);
  expect(world.subjects()).toEqual(["Start", "T1: Write T1", "T2: Write T2"]);
});
