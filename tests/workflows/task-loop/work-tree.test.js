import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { loopProject, task, todo } from "../../support/loop-project.js";

const failsFirstTask = ({ task, write, done }) => {
  write(`deep/${task}.txt`, task === "T2" ? "fine" : "BROKEN");
  return done();
};

describe("the user's uncommitted changes", () => {
  const DIRT = ' M README.md\nAM staged.md\n?? "my notes.md"';
  function dirtyProject(options) {
    const world = loopProject(options);
    world.write("staged.md", "staged\n");
    world.git("add", "staged.md");
    world.write("staged.md", "staged, then edited\n");
    world.write("README.md", "mine\n");
    world.write("my notes.md", "notes\n");
    return world;
  }
  function expectUntouched(world) {
    expect(world.git("status", "--porcelain", "--", ":!to-do.json")).toBe(DIRT);
    expect(["README.md", "my notes.md", "staged.md"].map(world.read)).toEqual([
      "mine\n",
      "notes\n",
      "staged, then edited\n",
    ]);
    expect(world.git("show", ":staged.md")).toBe("staged");
    expect(world.git("log", "--format=%s", "--", "README.md", "my notes.md", "staged.md")).toBe("Start");
  }

  test("are neither committed with a finished task nor removed with a blocked one", async () => {
    const world = dirtyProject({ script: failsFirstTask });
    await world.loop("--attempts", "1");
    expect(world.statuses()).toEqual(["blocked", "done"]);
    expectUntouched(world);
  });

  test.each([
    ["stages everything", `git("add", "-A")`, 1],
    ["commits everything", `git("add", "-A"); git("commit", "-m", "All of it")`, 1],
    ["overwrites them", `write("README.md", "theirs")`, 2],
    ["wipes them", `git("reset", "--hard"); git("clean", "-fd")`, 2],
    ["stashes them", `git("stash", "-u")`, 2],
  ])("survive an agent that %s", async (_, action, attempts) => {
    const script = `({ call, write, git, done }) => { write("T1.txt", "fine"); if (call === 1) { ${action} } return done(); }`;
    const world = dirtyProject({ tasks: [task("T1")], script });
    expect((await world.loop("--json")).json.result.tasks).toMatchObject([{ status: "done", attempts }]);
    expect(world.filesIn("HEAD")).toEqual(["T1.txt", "to-do.json"]);
    expectUntouched(world);
  });

  test.each([
    ["rewrites the ignore rules", `write(".gitignore", "dist")`],
    [
      "rewrites them and commits everything",
      `write(".gitignore", "dist"); git("add", "-A"); git("commit", "-m", "All")`,
    ],
    ["forces them in", `git("add", "--force", ".")`],
  ])("include ignored files, even when the agent %s", async (_, deed) => {
    const script = `({ write, git, done }) => { write("private/new.md", "new"); ${deed}; return done(); }`;
    const files = { ".gitignore": "*.local\nprivate/\n", "mine.local": "mine", "private/notes.md": "mine" };
    const world = loopProject({ tasks: [task("T1")], files, script });
    expect((await world.loop()).code).toBe(0);
    expect(world.filesIn("HEAD")).toContain("private/new.md");
    expect(world.git("log", "--format=%s", "--", "mine.local", "private/notes.md")).toBe("");
    expect(world.git("ls-files", "mine.local", "private/notes.md")).toBe("");
  });

  test("may include a log that grows during the run", async () => {
    const script = ({ fs, done }) => {
      fs.appendFileSync("run.log", "more\n");
      return done();
    };
    const world = loopProject({ tasks: [task("T1")], script });
    world.write("run.log", "start\n");
    expect((await world.loop()).code).toBe(0);
    expect([world.read("run.log"), world.filesIn("HEAD")]).toEqual(["start\nmore\n", ["to-do.json"]]);
  });

  test.each([["resume", "--max-runs", "9"], ["loop"]])(
    "made while a task was stopped stay theirs after `%s`",
    async (...again) => {
      const world = loopProject({ script: failsFirstTask });
      expect((await world.loop("--max-runs", "1")).code).toBe(4);
      world.write("later.md", "committed meanwhile");
      world.git("add", "later.md");
      world.git("commit", "-m", "Mine");
      world.write("README.md", "edited meanwhile");
      await (again[0] === "loop" ? world.loop() : world.pawl(...again));
      expect(world.statuses()).toEqual(["blocked", "done"]);
      expect(world.subjects()).toEqual(["Start", "Mine", "T2: Write T2"]);
      expect([world.git("status", "--porcelain"), world.read("README.md")]).toEqual([
        " M README.md",
        "edited meanwhile",
      ]);
    },
  );

  test("to the task file while the run was stopped are never overruled by a resume", async () => {
    const world = loopProject();
    await world.loop("--max-runs", "1");
    expect(world.statuses()).toEqual(["done", "todo"]);
    world.write("to-do.json", todo(task("T1"), task("T2", { title: "Reworded" })));
    const edited = world.read("to-do.json");
    expect((await world.pawl("resume", "--max-runs", "5")).code).toBe(2);
    expect(world.read("to-do.json")).toBe(edited);
  });
});

describe("history", () => {
  test("the agent's own commits are kept", async () => {
    const script = ({ write, git, done }) => {
      write("a.txt", "fine");
      git("add", "a.txt");
      git("commit", "-m", "By the agent");
      write("b.txt", "fine");
      return done();
    };
    const world = loopProject({ tasks: [task("T1")], script });
    await world.loop();
    expect(world.subjects()).toEqual(["Start", "By the agent", "T1: Write T1"]);
  });

  test.each([
    ["drops an earlier commit", ["reset", "--hard", "HEAD~1"]],
    ["switches branch", ["checkout", "-b", "elsewhere"]],
  ])("an attempt that %s is undone", async (_, data) => {
    const script = ({ call, task, write, git, done }, command) => {
      if (call === 2) git(...command);
      write(`${task}.txt`, "fine");
      return done();
    };
    const world = loopProject({ script, data });
    expect((await world.loop()).code).toBe(0);
    expect(world.subjects()).toEqual(["Start", "T1: Write T1", "T2: Write T2"]);
    expect([world.git("branch", "--show-current"), world.filesIn("HEAD")]).toEqual(["main", ["T2.txt", "to-do.json"]]);
  });
});

describe("other kinds of project", () => {
  test.each([
    ["with --no-commit", {}, ["--no-commit"]],
    ["outside git", { git: false }, []],
    ["with no commits yet", { commit: false }, []],
  ])("%s, finished work stays and blocked work does not leak", async (_, options, flags) => {
    const world = loopProject({ tasks: [task("T1"), task("T2"), task("T3")], script: failsFirstTask, ...options });
    expect((await world.loop("--attempts", "1", ...flags)).code).toBe(1);
    expect(world.statuses()).toEqual(["blocked", "done", "blocked"]);
    expect([fs.readdirSync(world.path("deep")), world.read("README.md")]).toEqual([["T2.txt"], "# Sample\n"]);
    expect(world.exists(".git")).toBe(options.git !== false);
    if (flags.length > 0) expect(world.subjects()).toEqual(["Start"]);
  });

  test("on a detached HEAD, from a subfolder, with an uncommitted checklist", async () => {
    const world = loopProject();
    world.git("checkout", "--detach");
    world.write("sub/tasks.md", "# Plan\r\n\r\n- [ ] Café first\r\n- [x] Old\r\n");
    expect((await world.loop("tasks.md", { cwd: world.path("sub") })).code).toBe(0);
    expect(world.read("sub/tasks.md")).toBe("# Plan\r\n\r\n- [x] Café first\r\n- [x] Old\r\n");
    expect(world.filesIn("HEAD")).toEqual(["sub/T1.txt", "sub/tasks.md"]);
  });

  test("a UTF-16 task file keeps its encoding and its unknown fields", async () => {
    const utf16 = (status) =>
      Buffer.from(`\ufeff${JSON.stringify({ ...todo(task("T1", { status, x: "é" })), y: 1 })}`, "utf16le");
    const world = loopProject({ files: { "to-do.json": utf16("todo") } });
    expect((await world.loop()).code).toBe(0);
    expect(fs.readFileSync(world.path("to-do.json"))).toEqual(utf16("done"));
  });

  test("with no git identity it stops before any agent is paid", async () => {
    const world = loopProject();
    world.write(`${world.home}/.gitconfig`, "[user]\nuseConfigOnly = true\n");
    const { code, stderr } = await world.loop();
    expect([code, world.agent.calls]).toEqual([3, []]);
    expect(stderr).toContain("git config user.name");
  });
});
