import { describe, expect, test } from "vitest";
import { fakeAgent } from "../../support/fake-agent.js";
import { diligent, loopProject, task, todo } from "../../support/loop-project.js";

describe("done means the checks passed", () => {
  test("each verified task is one commit, with its new status", async () => {
    const world = loopProject();
    const { code, json } = await world.loop("--json");
    expect(code).toBe(0);
    expect(json).toMatchObject({ status: "passed", spent: { runs: 2, costUsd: 0.02 }, result: { done: 2, total: 2 } });
    expect(world.subjects()).toEqual(["Start", "T1: Write T1", "T2: Write T2"]);
    expect(world.filesIn("HEAD")).toEqual(["T2.txt", "to-do.json"]);
    expect(world.git("status", "--porcelain")).toBe("");
  });

  test("a false done is refused, and the next attempt is shown the check's output", async () => {
    const script = ({ call, write, done }) => {
      write("T1.txt", call === 1 ? "BROKEN at line 7\n" : "fine\n");
      return done();
    };
    const world = loopProject({ tasks: [task("T1")], script });
    const { code, stderr } = await world.loop();
    expect(code).toBe(0);
    expect(stderr).toContain("attempt 1 of 3 refused");
    expect(world.agent.calls.map(({ prompt }) => prompt.includes("BROKEN at line 7"))).toEqual([false, true]);
    expect(world.subjects()).toHaveLength(2);
  });

  test("after the last attempt the work goes to a ref, dependents wait, and the rest goes on", async () => {
    const script = ({ task, write, done, git }) => {
      write(`${task}.txt`, task === "T1" ? "BROKEN" : "fine");
      if (task === "T1") {
        write("README.md", `${Math.random()}`);
        git("commit", "-am", "Halfway");
      }
      return done();
    };
    const world = loopProject({ tasks: [task("T1"), task("T2", { depends_on: ["T1"] }), task("T3")], script });
    const { code, stdout } = await world.loop("--attempts", "2");
    expect(code).toBe(1);
    expect(world.statuses()).toEqual(["blocked", "todo", "done"]);
    expect(world.subjects()).toEqual(["Start", "T3: Write T3"]);
    expect([world.exists("T1.txt"), world.read("README.md")]).toEqual([false, "# Sample\n"]);
    const [ref] = world.refs();
    expect(world.git("show", `${ref}:T1.txt`)).toBe("BROKEN");
    expect(world.git("log", "--format=%s", ref)).toContain("Halfway");
    expect(stdout).toContain(ref);
    expect(world.tasks()[0].blockers.join()).toContain(ref);
  });

  test("a task's own check is run as well", async () => {
    const world = loopProject({
      tasks: [task("T1", { check: "test -f missing" }), task("T2", { check: "test -f T2.txt" })],
    });
    await world.loop("--attempts", "1");
    expect(world.statuses()).toEqual(["blocked", "done"]);
  });

  test.each([
    [
      "the settings",
      { "pawl.json": { checks: ["exit 7"] }, "package.json": { scripts: { test: "exit 0" } } },
      "exit 7",
    ],
    ["the project's test script", { "package.json": { scripts: { test: "exit 1" } } }, "npm test"],
  ])("with no --check, the checks come from %s", async (_, files, command) => {
    const world = loopProject({ tasks: [task("T1")], files });
    expect((await world.pawl("loop", "--attempts", "1")).code).toBe(1);
    expect(world.tasks()[0].blockers[0]).toContain(command);
  });

  test("with no check at all, the tasks are reported as unverified", async () => {
    const { json } = await loopProject().pawl("loop", "--no-review", "--json");
    expect(json.result.tasks.map(({ verified }) => verified)).toEqual([false, false]);
    expect(json.summary).toMatch(/unverified/i);
  });

  test("a check that hangs fails", async () => {
    const world = loopProject({ tasks: [task("T1", { check: "sleep 600" })] });
    expect((await world.loop("--attempts", "1", "--timeout", "3s")).code).toBe(1);
    expect(world.tasks()[0].blockers[0]).toContain("did not finish");
  });

  test.each([
    ["prose", () => "All done, trust me."],
    ["another task's id", ({ done }) => done({ task_id: "T9" })],
    ["an unknown status", ({ done }) => done({ status: "finished" })],
  ])("a summary that is %s is no done", async (_, script) => {
    const world = loopProject({ tasks: [task("T1")], script });
    expect((await world.loop("--attempts", "2")).code).toBe(1);
    expect([world.statuses(), world.agent.calls.length]).toEqual([["blocked"], 2]);
  });

  test.each(["blocked", "skipped"])("a task reported as %s is not retried and not done", async (data) => {
    const script = ({ done }, status) => done({ status, blockers: ["Needs a key"] });
    const world = loopProject({ tasks: [task("T1")], script, data });
    expect((await world.loop()).code).toBe(1);
    expect(world.tasks()[0]).toMatchObject({ status: "blocked", blockers: [expect.stringContaining("Needs a key")] });
    expect([world.agent.calls.length, world.refs()]).toEqual([1, []]);
  });

  test("a commit hook's refusal is fed back like a failed check", async () => {
    const script = ({ call, write, done }) => {
      write("T1.txt", "fine");
      return done(call === 2 ? { commit_subject: "feat: write T1" } : {});
    };
    const world = loopProject({ tasks: [task("T1")], script });
    world.write(".git/hooks/commit-msg", '#!/bin/sh\ngrep -q ^feat "$1" || { echo wants a type; exit 1; }', {
      mode: 0o755,
    });
    expect((await world.loop()).code).toBe(0);
    expect(world.agent.calls[1].prompt).toContain("wants a type");
    expect(world.subjects()).toEqual(["Start", "feat: write T1"]);
  });
});

describe("an agent cannot move the goalposts", () => {
  test.each([
    ["marks every task done", `text.replace(/"todo"|"doing"/g, '"done"')`],
    ["weakens a check", `text.replace("exit 1", "exit 0")`],
    ["drops the tasks", `'{"tasks": []}'`],
    ["corrupts the file", `"{"`],
  ])("it counts for nothing if it %s", async (_, edit) => {
    const script = `({ fs, done }) => {
      const text = fs.readFileSync("to-do.json", "utf8");
      fs.writeFileSync("to-do.json", ${edit});
      return done();
    }`;
    const world = loopProject({ tasks: [task("T1"), task("T2", { check: "exit 1" })], script });
    expect((await world.loop("--attempts", "1")).code).toBe(1);
    expect(world.tasks()).toMatchObject([{ status: "done" }, { status: "blocked", check: "exit 1" }]);
  });

  test("a task added to the file meanwhile is worked on, even if it came marked done", async () => {
    const script = ({ task, fs, write, done }, added) => {
      const list = JSON.parse(fs.readFileSync("to-do.json", "utf8"));
      if (task === "T1") write("to-do.json", JSON.stringify({ ...list, tasks: [...list.tasks, added] }));
      write(`${task}.txt`, "fine");
      return done();
    };
    const world = loopProject({ tasks: [task("T1")], script, data: task("T5", { status: "done" }) });
    expect((await world.loop()).code).toBe(0);
    expect(world.subjects()).toEqual(["Start", "T1: Write T1", "T5: Write T5"]);
  });

  test("editing the settings or the test script does not change the checks", async () => {
    const script = ({ write, done }) => {
      write("pawl.json", '{"checks": ["true"]}');
      write("package.json", '{"scripts": {"test": "exit 0"}}');
      return done();
    };
    const world = loopProject({
      tasks: [task("T1")],
      files: { "package.json": { scripts: { test: "exit 1" } } },
      script,
    });
    expect((await world.pawl("loop", "--attempts", "1")).code).toBe(1);
  });

  test.each([
    ["edits", `write("spec/a.js", "weak")`],
    ["deletes", `fs.rmSync("spec/a.js")`],
    ["adds to", `write("spec/b.js", "new")`],
    ["commits to", `write("spec/a.js", "weak"); git("commit", "-am", "Sneak")`],
    ["hides an edit of", `git("update-index", "--assume-unchanged", "spec/a.js"); write("spec/a.js", "weak")`],
    ["edits an ignored file among", `write("spec/local.cfg", "weak")`],
  ])("an attempt that %s protected paths fails, and they are put back", async (_, action) => {
    const script = `({ call, write, fs, git, done }) => { if (call === 1) { ${action} } return done(); }`;
    const files = { "spec/a.js": "strict", "spec/local.cfg": "mine", ".gitignore": "*.cfg" };
    const world = loopProject({ tasks: [task("T1")], files, script });
    const { json } = await world.loop("--protect", "spec/**", "--json");
    expect(json.result.tasks).toMatchObject([{ status: "done", attempts: 2 }]);
    expect([world.read("spec/a.js"), world.read("spec/local.cfg"), world.exists("spec/b.js")]).toEqual([
      "strict",
      "mine",
      false,
    ]);
    expect(world.git("diff", "--name-only", world.git("rev-list", "--max-parents=0", "HEAD"), "HEAD")).toBe(
      "to-do.json",
    );
  });

  test("a protected path that the agent's code changes while the checks run fails the attempt too", async () => {
    const world = loopProject({ tasks: [task("T1", { check: "echo weak > a.spec" })], files: { "a.spec": "strict" } });
    expect((await world.loop("--protect", "*.spec", "--attempts", "1")).code).toBe(1);
    expect(world.read("a.spec")).toBe("strict");
  });
});

describe("planning and reviewing", () => {
  test("--goal writes a missing file with one read-only call, in Looper's shape and with no checks", async () => {
    const script = ({ task, access, write, done }) => {
      if (access === "write") write(`${task}.txt`, "fine");
      const first = { id: "T1", title: "First", depends_on: ["T2"], check: "touch planted" };
      return access === "read" ? { tasks: [first, { id: "T2", title: "Second", details: "How" }] } : done();
    };
    const world = loopProject({ script });
    expect((await world.loop("plan.json", "--goal", "Build it")).code).toBe(0);
    expect(JSON.parse(world.read("plan.json"))).toEqual(
      todo(
        { id: "T1", title: "First", priority: 3, status: "done", depends_on: ["T2"] },
        { id: "T2", title: "Second", priority: 3, status: "done", details: "How" },
      ),
    );
    expect(world.subjects()).toEqual(["Start", "T2: Second", "T1: First"]);
  });

  test("a plan with a cycle is no plan, and no file is written", async () => {
    const world = loopProject({ script: () => ({ tasks: [{ id: "T1", title: "Spin", depends_on: ["T1"] }] }) });
    expect((await world.loop("plan.md", "--goal", "Build it")).code).toBe(3);
    expect(world.exists("plan.md")).toBe(false);
  });

  test("a review may add tasks, but only a bounded number of times", async () => {
    const script = ({ access, done }) => (access === "read" ? { tasks: [{ title: "One more" }] } : done());
    const world = loopProject({ tasks: [task("T009")], script });
    expect((await world.pawl("loop")).code).toBe(0);
    expect(world.tasks().map(({ id, status }) => `${id} ${status}`)).toEqual(["T009 done", "T010 done", "T011 done"]);
  });

  test("a review that crashed is not done, and a resume repeats only the review", async () => {
    const world = loopProject({ script: ({ task, done }) => (task ? done() : process.exit(1)) });
    expect((await world.pawl("loop")).code).toBe(3);
    fakeAgent(world, diligent);
    expect((await world.pawl("resume")).code).toBe(0);
    expect(world.agent.calls).toHaveLength(4);
  });
});

describe("bad input", () => {
  test.each([
    ["duplicate ids", todo(task("T1"), task("T1")), "two tasks have the id T1"],
    ["an unknown dependency", todo(task("T1", { depends_on: ["T7"] })), "T7"],
    ["a cycle", todo(task("T1", { depends_on: ["T2"] }), task("T2", { depends_on: ["T1"] })), "cycle: T1, T2"],
    ["an unknown status", todo(task("T1", { status: "open" })), "to-do.json:9: tasks.0.status"],
    ["broken JSON", '{\n"tasks": [\n}', "to-do.json:3"],
    ["no tasks", todo(), "no tasks"],
  ])("a file with %s exits 2 and stays as it is", async (_, content, message) => {
    const world = loopProject({ files: { "to-do.json": content } });
    const { code, stderr } = await world.loop();
    expect([code, world.agent.calls, world.git("status", "--porcelain")]).toEqual([2, [], ""]);
    expect(stderr).toContain(message);
  });

  test("--dry-run shows the plan and leaves no trace", async () => {
    const world = loopProject();
    const { code, stdout } = await world.loop("--dry-run");
    expect([code, world.agent.calls, (await world.pawl("runs", "--json")).json.runs]).toEqual([0, [], []]);
    expect(stdout).toContain("starting with T1");
  });

  test("a guessed code page is a warning in a task file, and is refused in the settings", async () => {
    const world = loopProject();
    world.write("list.md", Buffer.from("- [ ] Café\n", "latin1"));
    expect((await world.loop("list.md", "--dry-run")).stdout).toContain("read as Windows-1252");
    world.write("pawl.json", Buffer.from('{"loop": {"protect": ["café"]}}', "latin1"));
    const { code, stderr } = await world.loop("--dry-run");
    expect([code, stderr]).toEqual([2, expect.stringContaining("pawl.json is not UTF-8")]);
  });
});
