import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseTranscript } from "../../../src/workflows/claw/transcript.ts";
import { realHost } from "../../backends/real-call.js";
import { fakeAgent } from "../../support/fake-agent.js";
import { PAWL, ROOT } from "../../support/paths.js";
import { sandbox } from "../../support/sandbox.js";

const texts = (world, name = "default") =>
  parseTranscript(world.read(path.join(world.home, `.claude/claw/${name}.md`))).turns.map(({ text }) => text);

test("the example runs, and each turn carries the history and the skills", async () => {
  const world = sandbox({ git: false, files: { "skills/terse/SKILL.md": "Be terse." } });
  const agent = fakeAgent(world, ({ call, access }) => `${access} ${call}`);
  const input = world.read(path.join(ROOT, "examples/claw/conversation.txt"));
  expect(await world.pawl("claw", { input, env: { CLAW_SKILLS: "terse" } })).toMatchObject({ code: 0 });
  expect(agent.calls[1].prompt).toMatch(/Be terse\..*read 1/s);
  expect([texts(world).length, texts(world, "example-risks").length]).toEqual([2, 4]);
});

test("a failed turn is not recorded, and the limits count across turns", async () => {
  const world = sandbox({ git: false });
  fakeAgent(world, ({ call, finish }) => (call === 2 ? finish({ is_error: true, result: "broke" }, 1) : "ok"));
  expect(await world.pawl("claw", "--max-runs=1", { input: "a\nb\n" })).toMatchObject({ code: 4 });
  expect(await world.pawl("claw", "c")).toMatchObject({ code: 3, stdout: "" });
  expect(texts(world)).toEqual(["a", "ok"]);
});

test("two at once, one of them killed and resumed, record each exchange once", async () => {
  const world = sandbox({ git: false });
  fakeAgent(world, () => "ok");
  await Promise.all(["a", "b"].map((message) => world.pawl("claw", message)));
  fakeAgent(world, () => process.kill(process.ppid, "SIGKILL") && process.exit(1));
  expect(await world.pawl("claw", "c")).toMatchObject({ signal: "SIGKILL" });
  fakeAgent(world, () => "ok");
  await world.pawl("resume");
  expect(texts(world).sort()).toEqual(["a", "b", "c", "ok", "ok", "ok"]);
});

test("in a terminal, with the real claude: editing, a paste, streaming and Ctrl-C", async () => {
  const { world, model } = await realHost("claude", [
    () => (model.requests.length > 1 ? { hang: true } : { text: "pong\x1b[2J!" }),
  ]);
  const tmux = (...args) => world.exec("tmux", ["-S", path.join(world.base, "tmux"), ...args]);
  const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 200 });
  const shows = (pattern) => until(async () => expect((await tmux("capture-pane", "-p")).stdout).toMatch(pattern));
  onTestFinished(() => tmux("kill-server"));
  await tmux("new-session", "-d", process.execPath, PAWL, "claw");
  await shows(/default>/);
  await tmux(
    "send-keys",
    "ing ",
    "C-a",
    "p",
    "C-e",
    ";",
    "set-buffer",
    "one\n/clear",
    ";",
    "paste-buffer",
    "-p",
    ";",
    "send-keys",
    "Enter",
  );
  await shows(/2 lines\]\npong!\ndefault>/);
  expect(JSON.stringify((await world.exec("grep", ["-rl", "text_delta", world.home])).stdout)).toContain(
    "events.jsonl",
  );
  await tmux("send-keys", "wait", "Enter");
  await until(() => expect(model.requests.length).toBeGreaterThan(1));
  await tmux("send-keys", "C-c");
  await shows(/not recorded\.\ndefault>/);
  expect(texts(world)).toEqual(["ping one\n/clear", "pong\x1b[2J!"]);
}, 90_000);
