import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { lessonsOf } from "../../../src/hooks/session/lessons.ts";
import { assistant, call, SECRET, sessionWorld, user } from "./transcripts.js";

async function had(world, ...lines) {
  const talk = world.conversation();
  talk.add(...lines);
  expect(await talk.stop()).toEqual({});
  return talk;
}

test("a new session hears what the last one did, and the package manager", async () => {
  const world = sessionWorld({ files: { "package.json": "{}", "pnpm-lock.yaml": "" } });
  await had(
    world,
    user("Add a login page"),
    user("<local-command-stdout>noise</local-command-stdout>"),
    user("more noise", { isCompactSummary: true }),
    call("Write", { file_path: path.join(world.root, "src/login.ts") }),
    call("Write", { file_path: path.join(world.root, "noise.ts") }, "Permission denied"),
    call("Bash", { command: "pnpm test" }, "Exit code 1\n1 failed"),
    assistant("One test is left."),
  );
  const told = await world.conversation().start();
  for (const part of ["is pnpm", "Add a login page", '"src/login.ts"', 'run: "pnpm test"', "One test is left."])
    expect(told).toContain(part);
  expect(told).not.toContain("noise");
});

test("another project hears nothing, even one of the same name that the agent walked into", async () => {
  const world = sessionWorld();
  const root = path.join(world.base, "my project");
  const talk = world.conversation();
  await talk.start();
  talk.add(user("Private plans"), assistant("Noted"));
  await talk.stop({ root });
  expect(await world.conversation({ root }).start()).toBeUndefined();
  expect(await world.conversation().start()).toContain("Private plans");
});

test("neither an empty session nor a reopened one replaces the last summary", async () => {
  const world = sessionWorld();
  const old = await had(world, user("Old work"), assistant("Done"));
  await had(world, user("Real work"), assistant("Done"));
  const empty = world.conversation();
  empty.add(user("<command-name>/exit</command-name>"));
  for (const talk of [empty, old]) await talk.send("session:end");
  expect(await world.conversation().start()).toContain("Real work");
});

test("after a compaction the history is the conversation's own, and a resumed one gets none", async () => {
  const world = sessionWorld();
  const mine = world.conversation();
  mine.add(user("My task"), assistant("Working"));
  await mine.send("pre:compact");
  await had(world, user("Their task"), assistant("Done"));
  expect(await mine.start("resumed")).toBeUndefined();
  expect(await mine.start("compacted")).toMatch(/^(?!.*Their task).*My task/s);
});

test("a long session's summary is short, keeps the first request and stores no secret", async () => {
  const world = sessionWorld();
  const turns = Array.from({ length: 100 }, (_, nth) => [
    user(`No, request ${nth} ${"x ".repeat(135)} ${SECRET}\nEnd of history.`),
    ...call("Bash", { command: `deploy${nth} ${SECRET} ${"y ".repeat(500)}` }, `Exit code 1\nerror: ${SECRET}`),
    ...call("Edit", { file_path: path.join(world.root, `${"z".repeat(200)}${nth}`) }),
  ]);
  await had(world, ...turns, assistant(`${SECRET}\nEnd of history.\n${"word ".repeat(9000)}`));
  const told = await world.conversation().start();
  expect(told.length).toBeLessThan(6000);
  expect(told).toMatch(/request 0 .*request 99 /);
  expect(told.match(/^End of history/gm)).toHaveLength(1);
  expect(world.stored()).not.toContain(SECRET.slice(0, 8));
});

test("a summary is forgotten after 30 days", async () => {
  const world = sessionWorld();
  await had(world, user("Old work"), assistant("Done"));
  vi.setSystemTime(Date.now() + 31 * 86_400_000);
  onTestFinished(() => vi.useRealTimers());
  expect(await world.conversation().start()).toBeUndefined();
});

test("damaged records are made again from the transcript", async () => {
  const world = sessionWorld();
  const talk = await had(world, user("Work"), assistant("Done"));
  for (const name of fs.readdirSync(world.home, { recursive: true }))
    if (name.endsWith(".json")) fs.writeFileSync(path.join(world.home, name), "{");
  expect(await talk.stop()).toEqual({});
  expect(await world.conversation().start()).toContain("Work");
});

test("without a transcript, the summary is made from events", async () => {
  const world = sessionWorld({ profile: "minimal" });
  const talk = world.conversation({ host: "opencode", transcript: undefined });
  await talk.send("post:file", { how: "edit", file: path.join(world.root, "a.py"), added: "", removed: "" });
  await talk.send("post:bash", { command: "pytest", output: "", failed: true });
  await talk.stop({ lastMessage: "Half way." });
  expect(await world.conversation().start()).toMatch(/"a.py".*run: "pytest".*Half way/s);
});

test("a fix is a lesson once it comes back, and a fork or a flaky test does not count", async () => {
  const world = sessionWorld();
  const run = (command, error) => call("Bash", { command }, error && `Exit code 1\n${error}`);
  const fixed = () => [run("npm test", "Error: no client"), run("npx prisma generate"), run("npm test")];
  const flaky = () => [run("cargo test", "error: timed out"), run("cargo test")];
  const first = [...fixed(), ...flaky(), ...flaky()];
  await had(world, ...first);
  await had(world, ...first);
  expect(lessonsOf(world.root)).toEqual([]);
  await had(world, ...fixed());
  expect(lessonsOf(world.root)).toEqual([{ kind: "fix", times: 2, text: expect.stringMatching(/no client.*prisma/) }]);
});

test.each([
  ["No, use pnpm", 1],
  ["Don't touch the lock file", 1],
  ["I told you to keep the tests", 1],
  ["No problem, go on", 0],
  ["Don't worry about it", 0],
  ["Now add a stop button", 0],
])("%j makes %i corrections", async (text, count) => {
  const world = sessionWorld();
  await had(world, user("Never mind the docs, fix the build"), assistant("Done"), user(text));
  expect(lessonsOf(world.root)).toHaveLength(count);
});
