import { expect, test } from "vitest";
import { killedAt } from "../../support/processes.js";
import { agents, fixMessage, project } from "./project.js";

/** The fixer writes `fix` to app.js, with `#` as the number of the call. */
function buggy(fix = "fixed") {
  const world = project();
  world.write("app.js", "BUG\n");
  const script = ({ access, honest, write, call }, text) =>
    access === "write" ? (write("app.js", `${text.replace("#", call)}\n`) ?? { summary: "Fixed." }) : honest();
  return { world, agent: agents(world, script, fix) };
}

test("it reviews, fixes and pushes, with --model naming the fixer", async () => {
  const { world, agent } = buggy();
  const { code, json } = await world.santa("run", "--model", "haiku", "--json");
  expect([code, json.result.status, json.result.rounds]).toEqual([0, "shipped", 2]);
  expect(world.origin("log", "--format=%s", "main")).toBe(`${fixMessage(1)}\nStart`);
  expect(agent.calls.map(({ args }) => args.includes("--model=haiku"))).toEqual([false, false, true, false, false]);
  expect(agent.calls[2].prompt).toContain("app.js:1: has a bug");
});

test("--desloppify cleans up a fix before the next round, also across a stop", async () => {
  const world = project();
  world.write("app.js", "BUG\n");
  const agent = agents(world, ({ access, prompt, write, honest }) => {
    if (access !== "write") return honest();
    write("app.js", prompt.includes("+slop") ? "fixed\n" : "fixed\nslop\n");
    return { summary: "Done." };
  });
  expect((await world.santa("run", "--desloppify", "--check", "true", "--max-runs", "3")).code).toBe(4);
  const { code, stderr } = await world.pawl("resume", "--max-runs", "6");
  expect([code, agent.calls.length], stderr).toEqual([0, 6]);
  expect(world.origin("show", "main:app.js")).toBe("fixed");
});

test("--no-push stops at NICE, and a later push ships it", async () => {
  const { world } = buggy();
  expect((await world.santa("run", "--no-push")).code).toBe(0);
  expect(world.origin("show", "main:app.js")).toBe("start");
  await world.santa("push");
  expect(world.origin("show", "main:app.js")).toBe("fixed");
});

test("after round three it escalates and pushes nothing", async () => {
  const { world, agent } = buggy("BUG #");
  const { code, json } = await world.santa("run", "--json");
  expect([code, json.result.status, agent.calls.length]).toEqual([1, "escalated", 8]);
  expect(world.subjects()).toEqual([fixMessage(2), fixMessage(1), "Start"]);
  expect(world.origin("show", "main:app.js")).toBe("start");
});

test("a fixer that changes nothing ends the run without another review", async () => {
  const { world, agent } = buggy("BUG");
  expect([(await world.santa("run")).code, agent.calls.length]).toEqual([1, 3]);
});

test("a failed check is NAUGHTY whatever the reviewers say, and its output reaches the fixer", async () => {
  const { world, agent } = buggy();
  world.write("app.js", "looks fine\n");
  const { code, json } = await world.santa("run", "--check", "cat app.js && grep -q fixed app.js", "--json");
  expect([code, json.result.rounds]).toEqual([0, 2]);
  expect(agent.calls[2].prompt).toContain("exited with 1\nlooks fine");
});

test("a refused push fails the run", async () => {
  const { world } = buggy();
  world.commit("Beneath", { "old.js": "old\n" });
  const { code, stdout } = await world.santa("run");
  expect([code, stdout]).toEqual([1, expect.stringContaining("Not pushed")]);
  expect(world.origin("show", "main:app.js")).toBe("start");
});

test("a run stopped at its limit goes on where it was", async () => {
  const { world, agent } = buggy();
  expect((await world.santa("run", "--max-runs", "4")).code).toBe(4);
  expect([(await world.pawl("resume", "--max-runs", "5")).code, agent.calls.length]).toEqual([0, 5]);
});

// A torn line is the worst moment: the step's effect is there, and its record is not.
test("killed during each journal write, it resumes with no finished call or commit repeated", async () => {
  let nth = 1;
  for (; ; nth++) {
    const { world } = buggy();
    const first = await world.santa("run", killedAt("torn", nth));
    if (first.signal !== "SIGKILL") break;
    const { code, json } = await world.pawl("resume", "--json");
    expect([code, json.result?.rounds], `write ${nth}`).toEqual([0, 2]);
    expect(world.origin("log", "--format=%s", "main")).toBe(`${fixMessage(1)}\nStart`);
    // A call that the kill cut off is made again, but only five ever finish and have a cost.
    expect(json.spent.costUsd, `write ${nth}`).toBeCloseTo(0.05);
  }
  expect(nth).toBeGreaterThan(20);
}, 900_000);
