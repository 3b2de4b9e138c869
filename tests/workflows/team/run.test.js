import { expect, test } from "vitest";
import { fakeAgent } from "../../support/fake-agent.js";
import { sandbox } from "../../support/sandbox.js";

const files = { "agents/a.md": "Role A.", "agents/b.md": "Role B." };

test("a failed member is reported in its place, and a resume asks only for what is missing", async () => {
  const world = sandbox({ files });
  const agent = fakeAgent(world, ({ prompt }) => (prompt.startsWith("Role A") ? "no JSON" : { report: "From B" }));
  const first = await world.pawl("team", "run", "1", "--task", "-", { input: Buffer.from("Look, é", "utf16le") });
  expect(first.code).toBe(3);
  expect(agent.calls[0].prompt).toContain("Look, é");
  expect(first.stdout).toMatch(/## A .*Failed: .*## B .*From B/s);
  expect(first.stdout).not.toContain("Agreements");

  fakeAgent(world, () => ({ report: "From A", agreements: ["Both"], conflicts: [], nextSteps: [] }));
  const { code, stdout } = await world.pawl("resume");
  expect(code).toBe(0);
  expect(stdout).toMatch(/From A.*From B.*Agreements\n\n- Both.*Conflicts.*Next steps/s);
  expect(agent.calls).toHaveLength(4);
});

test("members that write take turns", async () => {
  const world = sandbox({ files: { ...files, log: "" } });
  fakeAgent(world, async ({ access, fs }) => {
    if (access !== "write") return { agreements: [], conflicts: [], nextSteps: [] };
    fs.appendFileSync("log", "(");
    await new Promise((done) => setTimeout(done, 300));
    fs.appendFileSync("log", ")");
    return { report: "Edited." };
  });
  expect((await world.pawl("team", "run", "1", "--task", "Edit", "--write")).code).toBe(0);
  expect(world.read("log")).toBe("()()");
});
