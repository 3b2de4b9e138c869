import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fakeAgent } from "../../support/fake-agent.js";
import { ROOT } from "../../support/paths.js";
import { sandbox } from "../../support/sandbox.js";

/** An author that leaves a debug line, and a cleaner that takes it out. */
const sloppy = ({ call, access, write, args }) => {
  const cleaning = !args.join(" ").includes('"status"');
  if (access === "write" && (cleaning || call < 3)) write("a.txt", cleaning ? "work\n" : "work\ndebug\n");
  return cleaning ? { summary: "Removed debug." } : { status: "done", answer: `Answer ${call}` };
};

test("the preset implement, printed and run as a file, commits the cleaned feature", async () => {
  const world = sandbox();
  fakeAgent(world, sloppy);
  world.write("p.yaml", (await world.pawl("pipeline", "--print-preset", "implement")).stdout);
  const { code, stderr } = await world.pawl("pipeline", "p.yaml", "--feature", "Add a", "--check", "test -f a.txt");
  expect(code, stderr).toBe(0);
  expect(world.git("show", "--format=%s", "--name-only")).toBe("Add a\n\na.txt");
  expect(world.git("show", "HEAD:a.txt")).toBe("work");
});

test("the preset research gives each step its model and the earlier answers, and commits nothing", async () => {
  const world = sandbox();
  const agent = fakeAgent(world, sloppy);
  expect((await world.pawl("pipeline", "--preset", "research", "--feature", "Add a")).code).toBe(0);
  expect(agent.calls.map(({ args }) => /opus|sonnet/.exec(args.join(" "))[0])).toEqual(["opus", "sonnet", "opus"]);
  expect(agent.calls[2].prompt).toMatch(/Answer 1.*Answer 2/s);
  expect(world.git("status", "--short")).toBe("?? a.txt");
});

test("--desloppify cleans up after a --step, and an empty step is refused", async () => {
  const world = sandbox();
  fakeAgent(world, sloppy);
  expect((await world.pawl("pipeline", "--step", " ")).code).toBe(2);
  expect((await world.pawl("pipeline", "--step", "Write a", "--desloppify")).code).toBe(0);
  expect(world.read("a.txt")).toBe("work\n");
});

test("desloppify --base cleans committed work, and leaves the clean-up uncommitted", async () => {
  const world = sandbox();
  fakeAgent(world, sloppy);
  world.write("a.txt", "work\ndebug\n");
  world.git("add", "a.txt");
  world.git("commit", "--message", "Add a");
  expect((await world.pawl("desloppify", "--base", "nowhere")).code).toBe(2);
  const { json } = await world.pawl("desloppify", "--base", "HEAD~1", "--check", "grep work a.txt", "--json");
  expect(json.result).toMatchObject({ kind: "cleaned", files: ["a.txt"], verified: true });
  expect(world.git("status", "--short")).toBe(" M a.txt");
  expect(world.git("show", `${json.result.original}:a.txt`)).toBe("work\ndebug");
});

test("the example makes a commit for each feature", async () => {
  const folder = path.join(ROOT, "examples/pipeline");
  const files = fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]);
  const world = sandbox({ files: Object.fromEntries(files) });
  fakeAgent(world, sloppy);
  const { code, stderr } = await world.pawl("pipeline", "pipeline.yaml", "--each", "features.txt");
  expect(code, stderr).toBe(0);
  expect(world.git("log", "--format=%s")).toMatch(/^Add .+\nAdd .+\nStart$/);
});

test("the summary lists the steps under their feature", async () => {
  const world = sandbox({ files: { "p.yaml": 'steps:\n- run: echo "for $PAWL_FEATURE"\n' } });
  const { stdout } = await world.pawl("pipeline", "p.yaml", "--feature", "one", "--feature", "two");
  expect(stdout).toContain("one\n  1. run: for one\ntwo\n  1. run: for two\n");
});
