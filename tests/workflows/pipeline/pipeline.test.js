import { expect, test } from "vitest";
import { fakeAgent } from "../../support/fake-agent.js";
import { CHECK } from "../../support/loop-project.js";
import { sandbox } from "../../support/sandbox.js";

test("a resume starts at the failed step with fresh retries, and the user's changes stay uncommitted", async () => {
  const steps = "steps:\n- run: echo once | tee -a count\n- prompt: Write\n  retries: 1\n- commit: Work";
  const world = sandbox({ files: { "p.yaml": steps, mine: "old" } });
  world.write("mine", "new");
  const agent = fakeAgent(world, ({ write, call }) => {
    write("a.txt", call < 4 ? "BROKEN" : "fine");
    return { status: "done", answer: "Wrote it" };
  });

  const failed = await world.pawl("pipeline", "p.yaml", ...CHECK, "--json");
  expect(failed.json).toMatchObject({ exitCode: 1, spent: { runs: 2 }, result: { failed: { step: 2 } } });
  expect((await world.pawl("resume")).code).toBe(0);

  expect(agent.calls[0].prompt).toContain("once");
  expect(agent.calls[2].prompt).toContain("a.txt:BROKEN");
  expect(world.git("show", "--format=%s", "--name-only")).toBe("Work\n\na.txt\ncount");
  expect(world.read("count")).toBe("once\n");
  expect(world.git("status", "--porcelain")).toBe(" M mine");
});

test("a feature stays text, and a kill after a commit does not repeat it", async () => {
  const features = ["$(touch hit) $& 'a' {{feature}}", "--second"];
  const steps = `steps:\n- run: printf '%s\\n' "$PAWL_FEATURE" >> log\n- commit: "{{feature}}"`;
  const world = sandbox({ files: { "p.yaml": steps, list: features.join("\r\n") } });
  const hook = '#!/bin/sh\nrm "$0"\nkill -9 "$(cat .git/runner)"\n';
  world.write(".git/hooks/post-commit", hook, { mode: 0o755 });
  const running = world.pawl("pipeline", "p.yaml", "--each", "list");
  world.write(".git/runner", String(running.child.pid));

  expect((await running).signal).toBe("SIGKILL");
  expect((await world.pawl("resume")).code).toBe(0);

  expect(world.read("log")).toBe(`${features.join("\n")}\n`);
  expect(world.git("log", "--reverse", "--format=%s").split("\n")).toEqual(["Start", ...features]);
  expect(world.exists("hit")).toBe(false);
});

test("a list of tools is refused for a backend that cannot enforce it", async () => {
  const world = sandbox({ files: { "p.yaml": "steps:\n- prompt: a\n  tools: Read" } });
  const { code, stderr } = await world.pawl("pipeline", "p.yaml", "--backend", "codex");
  expect([code, stderr]).toEqual([2, expect.stringContaining("cannot hold codex")]);
});

test("a check that no step would run is refused", async () => {
  const world = sandbox({ files: { "p.yaml": "steps:\n- run: touch a\n- commit: Add a" } });
  const { code, stderr } = await world.pawl("pipeline", "p.yaml", "--check", "false");
  expect([code, stderr]).toEqual([2, expect.stringContaining("No step would run")]);
});
