import { expect, test } from "vitest";
import { fakeAgent } from "../support/fake-agent.js";
import { CHECK, loopProject, task } from "../support/loop-project.js";
import { sandbox } from "../support/sandbox.js";

const SLOPPY = "old\nnew\ndebug\n";

test.each([
  ["breaks the checks", "old\nBROKEN\n", { summary: "x" }],
  ["removes older lines", "new\n", { summary: "x" }],
  ["gives no answer", "old\nnew\n", "no idea"],
])("a clean-up that %s is undone, index and all", async (_, content, answer) => {
  const world = sandbox({ files: { "a.txt": "old\n" } });
  world.write("a.txt", "old\nnew\n");
  world.git("add", "a.txt");
  world.write("a.txt", SLOPPY);
  const script = ({ write }, data) => {
    write("a.txt", data.content);
    write("stray", "x");
    return data.answer;
  };
  fakeAgent(world, script, { content, answer });

  expect((await world.pawl("desloppify", ...CHECK, "--json")).json).toMatchObject({ result: { kind: "undone" } });
  expect([world.read("a.txt"), world.git("status", "--porcelain")]).toEqual([SLOPPY, "MM a.txt"]);
});

test("with no checks, a clean-up is called unverified", async () => {
  const world = sandbox();
  world.write("a.txt", SLOPPY);
  fakeAgent(world, ({ write }) => write("a.txt", "new\n") ?? { summary: "x" });
  expect((await world.pawl("desloppify")).stdout).toContain("unverified");
});

test("a loop killed in a clean-up resumes from the task's work, and commits it cleaned and within bounds", async () => {
  const script = ({ task, write, done, call, fs }) => {
    if (task) return write("a.txt", "new\ndebug\n") ?? done();
    if (call === 2) return write("a.txt", "BROKEN") ?? process.kill(process.ppid, "SIGKILL");
    write("a.txt", fs.readFileSync("a.txt", "utf8").replace("debug\n", ""));
    write("README.md", "protected");
    return { summary: "Removed debug output" };
  };
  const world = loopProject({ tasks: [task("T1")], script });

  expect((await world.loop("--desloppify", "--protect", "README.md")).signal).toBe("SIGKILL");
  expect((await world.pawl("resume", "--json")).json.result.tasks).toMatchObject([{ status: "done", attempts: 1 }]);
  expect(world.git("show", "HEAD:a.txt")).toBe("new");
  expect(world.filesIn("HEAD")).toEqual(["a.txt", "to-do.json"]);
  expect(world.git("status", "--porcelain")).toBe("");
});
