import { expect, test } from "vitest";
import { localProject, SIGNAL, statuses } from "../../support/continuous-project.js";

test("only signals in the structured answer, and in a row, end the project", async () => {
  const refusal = `I will not print ${SIGNAL} yet`;
  const world = localProject(
    ({ call }, { signals, refusal }) => ({
      status: "done",
      subject: "",
      summary: refusal,
      completion_signal: signals[call - 1],
    }),
    { signals: [SIGNAL, refusal, SIGNAL, SIGNAL], refusal },
  );
  const { code, json } = await world.continuous("--disable-commits", "--completion-threshold=2");
  expect([code, ...json.result.iterations.map(({ complete }) => complete)]).toEqual([0, true, false, true, true]);
});

test("iterations that change only the notes pause the run, and a resume goes on", async () => {
  const world = localProject(({ call, write }) => {
    write("SHARED_TASK_NOTES.md", `Looked ${call} times\n`);
    if (call > 2) write(`${call}.txt`, "work\n");
    return { status: "done", subject: "Look", summary: "Looked around." };
  });
  const paused = await world.continuous("--disable-branches", "--stall-threshold=2", "-m2");
  expect([paused.code, ...statuses(paused)]).toEqual([4, "unchanged", "unchanged"]);
  expect(world.read("SHARED_TASK_NOTES.md")).toContain("Looked around.");

  expect(statuses(await world.pawl("resume", "--json")).slice(2)).toEqual(["succeeded", "succeeded"]);
  expect(world.agent.calls[3].prompt).toContain("Looked 3 times");
  expect(world.git("status", "--short")).toBe("");
});

test("--max-runs counts successful iterations, on a resume too", async () => {
  const world = localProject();
  const first = await world.continuous("--disable-branches", "-m1", "--check", "test ! -f step-1.txt");
  expect([first.code, ...statuses(first)]).toEqual([0, "failed", "succeeded"]);
  expect(statuses(await world.pawl("resume", "--max-runs=2", "--json"))).toEqual(["failed", "succeeded", "succeeded"]);
});

test("the clean-up and the reviewer are fresh agents, and all get the arguments after --", async () => {
  const world = localProject(({ call, write }) => {
    write("a.txt", ["work\ndebug\n", "work\n", "reviewed work\n"][call - 1]);
    return { status: "done", subject: "Add a", summary: "Added." };
  });
  await world.continuous("--disable-branches", "-m1", "--desloppify", "-r", "Mind the tabs", "--", "--add-dir", "a b");
  expect(world.agent.calls.map(({ args }) => args.slice(-2))).toEqual(Array(3).fill(["--add-dir", "a b"]));
  expect(world.agent.calls[2].prompt).toContain("Mind the tabs");
  expect(world.git("show", "HEAD:a.txt")).toBe("reviewed work");
});

test("--max-calls-per-hour holds back the next call", async () => {
  const world = localProject();
  const { json } = await world.continuous("--disable-commits", "--max-calls-per-hour=1", "--max-duration=30m");
  expect(json).toMatchObject({ exitCode: 4, spent: { runs: 1 }, summary: expect.stringContaining("1 call an hour") });
});

test("a dry run shows the script's defaults and a finite limit, and calls no agent", async () => {
  const world = localProject();
  world.git("remote", "add", "origin", "git@github.localhost:octo/widget.git");
  const { json } = await world.continuous("--dry-run", "--auto-update", "--disable-updates", "--provider=codex");
  expect(json).toMatchObject({
    agents: ["codex"],
    plan: expect.arrayContaining([expect.stringContaining("10 successful")]),
  });
  expect(json.input).toMatchObject({
    delivery: {
      origin: "github.localhost/octo/widget",
      prefix: "continuous-claude/",
      strategy: "squash",
      ciFixes: 1,
      commentRounds: 1,
    },
    signal: SIGNAL,
    thresholds: { completion: 3, error: 3 },
  });
  expect(world.agent.calls).toEqual([]);
});

test.each([
  [["stray"], "belongs to no flag"],
  [[], "no remote named origin"],
  [["--disable-commits", "--notes-file=../notes.md"], "not a file in the project"],
  [["--codex-input-cost-per-million=1"], "incomplete"],
])("refuses %j", async (flags, cause) => {
  const { json } = await localProject().continuous(...flags);
  expect(json).toMatchObject({ exitCode: 2, summary: expect.stringContaining(cause) });
});
