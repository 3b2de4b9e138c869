import { expect, test } from "vitest";
import { rfcProject, unit } from "../../support/rfc-project.js";

const stagesOf = (world, id) => world.callsOf(id).map(({ prompt }) => /: (\S+),/.exec(prompt)[1]);
const unitsOf = ({ json }) => Object.fromEntries(json.result.units.map((each) => [each.id, each]));

test("a large unit goes through every stage, each fed by the one before, with its own model and access", async () => {
  const world = rfcProject(
    [unit("a", { tier: "large" })],
    ({ stage, fs, write }) => {
      if (stage === "code-review" && !fs.existsSync("fixed.txt")) return { findings: ["It leaks a handle"] };
      if (stage === "fix") write("fixed.txt", "yes\n");
    },
    { "pawl.json": { rfc: { stages: { plan: "claude:opus", fix: "claude:opus" } } } },
  );
  const flags = [
    "--stage",
    "fix=claude:haiku",
    "--setup",
    "touch installed",
    "--check",
    "test -e installed && touch litter",
  ];
  const { code, stderr } = await world.rfc(...flags);

  expect(code, stderr).toBe(0);
  const review = expect.stringMatching(/^(spec|code)-review$/);
  expect(stagesOf(world, "a")).toEqual([
    "research",
    "plan",
    "implement",
    review,
    review,
    "fix",
    review,
    review,
    "final-review",
  ]);
  const call = (stage) => world.callsOf("a", stage)[0];
  expect(call("plan").prompt).toContain("Notes of research");
  expect(call("implement").prompt).toContain("Notes of plan");
  expect(call("code-review").prompt).toMatch(/\+fine.*\nchecked/s);
  expect(call("fix").prompt).toContain("It leaks a handle");
  expect(call("plan").args.join(" ")).toContain("opus");
  expect(call("fix").args.join(" ")).toContain("haiku");
  expect(world.git("show", "--format=", "--name-only")).toBe("a.txt\nfixed.txt");
  expect([world.worktrees(), world.branches(), world.git("status", "--short")]).toEqual([0, [], ""]);
});

test("units that fail three passes block their dependents and keep their branches, and the rest lands", async () => {
  const units = [
    unit("broken"),
    unit("child", { deps: ["broken"] }),
    unit("grandchild", { deps: ["child"] }),
    unit("idle"),
    unit("fine"),
  ];
  const world = rfcProject(units, ({ id, write }) => {
    if (id === "broken") write("broken.txt", "BROKEN\n");
    if (id !== "fine") return { summary: "All done." };
  });
  const ended = await world.rfc();

  expect(ended.code, ended.stderr).toBe(1);
  expect(unitsOf(ended)).toMatchObject({
    broken: { status: "failed", branch: world.branches()[0] },
    grandchild: { status: "blocked", by: ["broken"] },
    idle: { status: "failed", branch: null, reasons: Array(3).fill("it changed nothing") },
    fine: { status: "landed" },
  });
  expect(world.callsOf("broken")[1].prompt).toContain("broken.txt:BROKEN");
  expect(world.git("show", `${world.branches()[0]}:broken.txt`)).toBe("BROKEN");
  expect([world.callsOf("child"), world.worktrees()]).toEqual([[], 0]);
});

test("a failed, incomplete or unreadable review sends the unit to its next pass", async () => {
  const units = [unit("small", { tier: "small" }), unit("mute", { tier: "small" }), unit("medium", { tier: "medium" })];
  const world = rfcProject(units, ({ id, stage, pass, access }) => {
    if (stage.endsWith("review") && access !== "read") return "A reviewer that can write.";
    if (pass > 1 || !stage.endsWith("review")) return;
    return { small: { findings: ["Off by one"] }, mute: "Looks good!", medium: { findings: [], criteria: [] } }[id];
  });
  const ended = await world.rfc();

  expect(ended.code, ended.stderr).toBe(0);
  const reasons = ["Off by one", "no usable answer", "did not answer"].map((text) => [expect.stringContaining(text)]);
  expect(ended.json.result.units.map((each) => each.reasons)).toEqual(reasons);
  expect(world.callsOf("small", "implement")[1].prompt).toContain("Off by one");
  expect(world.callsOf("medium", "fix")).toHaveLength(1);
});

test("conflict markers that an agent leaves never land", async () => {
  const world = rfcProject([unit("a"), unit("b")], ({ id, pass, write }) => {
    if (pass === 1) write("README.md", `# ${id}\n`);
  });
  const setup = `touch "$TMPDIR/$(basename "$PWD")"; until test -e "$TMPDIR/a" -a -e "$TMPDIR/b"; do sleep 0.05; done`;
  const ended = await world.rfc("--setup", setup);

  expect(ended.code, ended.stderr).toBe(1);
  expect(ended.json.result.units.find(({ status }) => status === "failed").reasons[2]).toContain("conflict markers");
  expect(world.read("README.md")).toMatch(/^# [ab]\n$/);
});

test("a clean-up lands with its unit", async () => {
  const world = rfcProject([unit("a")], ({ id, write }) => {
    write("a.txt", id ? "fine\nslop\n" : "fine\n");
    return { summary: "Done." };
  });
  const { code, stderr } = await world.rfc("--desloppify", "--check", "touch litter");

  expect(code, stderr).toBe(0);
  expect([world.read("a.txt"), world.git("show", "--format=", "--name-only")]).toEqual(["fine\n", "a.txt"]);
});

test("a stopped run resumes with its own plan, though a later run has reclaimed its worktree", async () => {
  const world = rfcProject([unit("a", { tier: "small" })]);
  const stopped = await world.rfc("--max-runs", "1");
  expect([stopped.code, world.worktrees()]).toEqual([4, 1]);

  world.write("plan.json", { units: [unit("b")] });
  expect([(await world.rfc()).code, world.worktrees()]).toEqual([0, 0]);

  const { code, stderr } = await world.pawl("resume", stopped.json.id, "--max-runs", "5");
  expect(code, stderr).toBe(0);
  expect(stagesOf(world, "a")).toEqual(["implement", "code-review"]);
  expect(world.git("log", "--format=%s")).toBe("Add a\nAdd b\nStart");
});

test("a run with no check is refused before any agent starts", async () => {
  const world = rfcProject([unit("a", { check: "true" })]);
  const { code, stderr } = await world.pawl("rfc", "run", "plan.json");
  expect([code, world.agent.calls]).toEqual([2, []]);
  expect(stderr).toContain("--check");
});
