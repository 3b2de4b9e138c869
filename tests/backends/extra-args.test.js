import { afterEach, expect, test, vi } from "vitest";
import { invokeAgent } from "../../src/backends/invoke.ts";
import { fakeAgent } from "../support/fake-agent.js";
import { sandbox } from "../support/sandbox.js";

afterEach(() => vi.unstubAllEnvs());

test("the user's own arguments reach only a call that writes", async () => {
  const world = sandbox({ git: false });
  const agent = fakeAgent(world, () => "Done.");
  for (const [name, value] of Object.entries(world.env)) vi.stubEnv(name, value);
  const request = {
    backend: "claude",
    prompt: "Go",
    cwd: world.dir,
    commands: [],
    allow: [],
    timeoutMs: 60_000,
    idleMs: 60_000,
  };
  for (const access of ["none", "read", "write"]) {
    await invokeAgent({ ...request, access, extraArgs: ["--tools=Bash"] }, { folder: world.base });
  }
  expect(agent.calls.map(({ args }) => args.includes("--tools=Bash"))).toEqual([false, false, true]);
});
