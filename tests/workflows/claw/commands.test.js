import path from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../../../src/workflows/claw/commands.ts";
import { renderTranscript } from "../../../src/workflows/claw/transcript.ts";
import { fakeAgent } from "../../support/fake-agent.js";
import { sandbox } from "../../support/sandbox.js";

test("/model, /load and /sessions hold for the turns after them, and /help lists every command", async () => {
  const world = sandbox({ git: false, files: { "skills/terse/SKILL.md": "Be terse." } });
  const agent = fakeAgent(world, () => "ok");
  const input = "first question\n/model haiku\n/load terse\n/sessions other\nsecond\n/sessions\n/help\n";
  const { stdout } = await world.pawl("claw", { input });
  const traits = ({ args, prompt }) => [/haiku/.test(args), /Be terse/.test(prompt), /first question/.test(prompt)];
  expect(agent.calls.map(traits)).toEqual([
    [false, false, true],
    [true, true, false],
  ]);
  expect(stdout).toContain("  default\n* other");
  for (const name of Object.keys(COMMANDS)) expect(stdout).toContain(`\n/${name} `);
});

test("--write lets the agent edit, and --json gives one value for a message or a command", async () => {
  const world = sandbox();
  fakeAgent(world, ({ access }) => access);
  expect((await world.pawl("claw", "Edit", "--write", "--json")).json.result).toMatchObject({ answer: "write" });
  expect((await world.pawl("claw", "/sessions", "--json")).json).toEqual({ session: "default", output: "* default" });
});

test("--desloppify cleans up after a turn that edits, unless the checks fail, and is refused without --write", async () => {
  const world = sandbox({ files: { "README.md": "# Sample\n" } });
  const agent = fakeAgent(world, ({ prompt, write }) => {
    if (prompt.includes("+slop")) return write("a.txt", "fine\n") ?? { summary: "Removed it." };
    if (prompt.includes("Break")) write("broken", "");
    else if (prompt.includes("Edit")) write("a.txt", "fine\nslop\n");
    return "ok";
  });
  const flags = ["--write", "--desloppify", "--check", "test ! -e broken"];
  const { code, stderr } = await world.pawl("claw", ...flags, { input: "Talk\nEdit\nBreak\n" });
  expect([code, agent.calls.length, world.read("a.txt")], stderr).toEqual([0, 4, "fine\n"]);
  expect(stderr).toContain("nothing was cleaned up");
  expect((await world.pawl("claw", "Edit", "--desloppify")).code).toBe(2);
});

test("a long history is compacted before the turn, and the original is archived", async () => {
  const world = sandbox({ git: false });
  const agent = fakeAgent(world, () => "ok");
  const turn = (_, n) => ({ at: "2026-01-05T09:30:00.000Z", role: "User", text: `${"x".repeat(10_000)} end ${n}.` });
  const original = renderTranscript({ notes: "", turns: Array.from({ length: 28 }, turn) });
  world.write(path.join(world.home, ".claude/claw/default.md"), original);
  const { stderr } = await world.pawl("claw", "Go on");
  expect(world.read(/the original is (.+\.md)/.exec(stderr)[1])).toBe(original);
  expect(["end 0.", "end 27."].map((end) => agent.calls[0].prompt.includes(end))).toEqual([false, true]);
});
