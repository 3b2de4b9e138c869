import { expect, test } from "vitest";
import { hostedProject, statuses } from "../../support/continuous-project.js";
import { mergeBranch } from "../../support/github/pulls.js";
import { FAILURES } from "../../support/github/server.js";

const ONCE = ["-m", "1", "--error-threshold", "1"];
const IMPATIENT = [...ONCE, "--ci-timeout", "1ms"];
const ci = (conclusion, log) => [{ name: "test", conclusion, log }];

test("merges into develop and returns there, leaving the user's uncommitted work alone", async () => {
  const world = await hostedProject();
  world.write("README.md", "Mine\n");
  world.write("draft.txt", "Mine too\n");
  world.git("add", "draft.txt");
  const before = world.git("status", "--short", "--branch");

  const { json } = await world.continuous("-m", "2", "--merge-strategy", "rebase", "--git-branch-prefix", "ai/");

  expect(json.result.iterations).toMatchObject([{ gate: "ci" }, { gate: "ci" }]);
  expect(world.pulls[0]).toMatchObject({
    base: "develop",
    title: "Add step 1",
    branch: expect.stringMatching(/^ai\//),
  });
  expect(world.merges()).toMatchObject(
    world.pulls.map(({ head }) => ({ expectedHeadOid: head, mergeMethod: "REBASE" })),
  );
  expect(world.landed()).toEqual(["README.md", "step-1.txt", "step-2.txt"]);
  expect(world.github.git("octo/widget", "show", "develop:README.md")).toBe("# Sample");
  expect(world.git("status", "--short", "--branch")).toBe(before);
  expect(world.git("branch", "--list", "ai/*")).toBe("");
});

test("a pending, cancelled or unknown result is never merged", async () => {
  const world = await hostedProject();
  world.github.onHead = (pull) => Object.assign(pull, { checks: ci(null) });
  const pending = await world.continuous(
    "--disable-ci-retry",
    "--ci-timeout=1ms",
    "--error-threshold=2",
    "--check=true",
  );
  expect(pending.json).toMatchObject({ exitCode: 4, summary: expect.stringContaining("waiting for CI") });

  world.pulls[0].checks = ci("CANCELLED");
  world.github.onHead = (pull) => Object.assign(pull, { checks: ci("STALE") });
  const resumed = await world.pawl("resume", "--json");

  expect([resumed.code, ...statuses(resumed)]).toEqual([1, "failed", "failed"]);
  expect(world.merges()).toEqual([]);
  expect(world.git("show", `${resumed.json.result.iterations[0].keptOn}:step-1.txt`)).toBe("fine");
});

test("a fix gets the log, bounded and redacted, and its own head must pass CI", async () => {
  const world = await hostedProject();
  const token = ["ghp", "Zk3Qm8Xw1Rt6Yb9Lc4Vn7Hs2Jd5Fg0Pa8UeW"].join("_");
  const results = [ci("FAILURE", `${"noise\n".repeat(20_000)}token ${token}\nexpected 5, got 6`), []];
  world.github.onHead = (pull) => Object.assign(pull, { checks: results.shift() });

  const silent = await world.continuous(...IMPATIENT, "--check=true");
  const { prompt } = world.agent.calls[1];
  expect(prompt).toContain("expected 5, got 6");
  expect(prompt).not.toContain(token);
  expect(prompt.length).toBeLessThan(16_000);
  expect([silent.code, world.merges()]).toEqual([4, []]);

  world.pulls[0].checks = ci("SUCCESS");
  await world.pawl("resume");
  expect(world.landed()).toContain("step-2.txt");
});

test("with no CI the local checks decide, and the run says so", async () => {
  const world = await hostedProject();
  world.github.onHead = (pull) => Object.assign(pull, { checks: [] });
  const { json, stderr } = await world.continuous(...ONCE, "--check", "test -f step-2.txt");
  expect(json.result.iterations).toMatchObject([{ status: "succeeded", gate: "local-checks" }]);
  expect(stderr).toContain("no CI ran");
  expect(world.landed()).toContain("step-2.txt");
});

test("with no CI and no checks it waits for a person, and takes up their merge", async () => {
  const world = await hostedProject();
  world.github.onHead = (pull) => Object.assign(pull, { checks: [] });
  expect((await world.continuous(...IMPATIENT)).code).toBe(4);
  mergeBranch(world.github, world.pulls[0]);
  const { json } = await world.pawl("resume", "--json");
  expect(json.result.iterations).toMatchObject([{ status: "succeeded", gate: "person" }]);
  expect([world.merges(), world.exists("step-1.txt")]).toEqual([[], true]);
});

test("a pull request that a person closes stays closed, and its branch stays", async () => {
  const world = await hostedProject();
  world.github.onHead = (pull) => Object.assign(pull, { state: "CLOSED" });
  expect(statuses(await world.continuous(...ONCE))).toEqual(["failed"]);
  expect(world.git("rev-parse", world.pulls[0].branch)).toBe(world.pulls[0].head);
  expect([world.merges(), world.pulls.length]).toEqual([[], 1]);
});

test("branch protection stops the run on its base until there is an approval", async () => {
  const world = await hostedProject();
  world.github.onHead = (pull) => Object.assign(pull, { mergeState: "BLOCKED" });
  const { json } = await world.continuous(...IMPATIENT);
  expect(json).toMatchObject({ exitCode: 4, summary: expect.stringContaining("approval") });
  expect([world.merges(), world.git("branch", "--show-current")]).toEqual([[], "develop"]);
  world.pulls[0].mergeState = "CLEAN";
  expect(statuses(await world.pawl("resume", "--json"))).toEqual(["succeeded"]);
});

test("only people with write access are heard, and the change they ask for must pass CI", async () => {
  const world = await hostedProject();
  world.github.permissions.maintainer = "write";
  const thread = (id, isResolved) => ({
    path: "a.js",
    line: 3,
    isResolved,
    comments: [{ id, author: "maintainer", body: id }],
  });
  const changes = [
    {
      comments: [{ id: "c", author: "reader", association: "MEMBER", body: "from-a-reader" }],
      threads: [thread("rename-it", false), thread("long-settled", true)],
    },
    { checks: ci("FAILURE") },
  ];
  world.github.onHead = (pull) => Object.assign(pull, changes.shift());

  expect(statuses(await world.continuous(...ONCE, "--disable-ci-retry"))).toEqual(["failed"]);
  expect(world.agent.calls[1].prompt).toContain("a.js:3:\nrename-it");
  expect(world.agent.calls[1].prompt).not.toMatch(/from-a-reader|long-settled/);
  expect(world.merges()).toEqual([]);
});

test("a failed iteration keeps the branch with the agent's own commits", async () => {
  const world = await hostedProject(({ write, git }) => {
    write("half.txt", "half\n");
    git("add", "half.txt");
    git("commit", "-m", "Half of it");
    return "I ran out of ideas.";
  });
  expect(statuses(await world.continuous(...ONCE))).toEqual(["failed"]);
  expect(world.git("branch", "--list", "--format=%(subject)", "continuous-claude/*")).toBe("Half of it");
  expect([world.git("status", "--short", "--branch"), world.pulls]).toEqual(["## develop", []]);
});

test("a crash before the pull request is opened, and a lost answer after, leave one pull request", async () => {
  const world = await hostedProject();
  const running = world.continuous(...ONCE);
  world.github.intercept = async ({ query }, proceed) => {
    if (!query.includes("createPullRequest")) return undefined;
    if (running.child.killed) await proceed();
    else running.child.kill("SIGKILL");
    return FAILURES.badGateway;
  };
  expect((await running).signal).toBe("SIGKILL");
  expect(statuses(await world.pawl("resume", "--json"))).toEqual(["succeeded"]);
  expect([world.pulls.length, world.agent.calls.length]).toEqual([1, 1]);
});

test("an interrupt ends the wait for CI", async () => {
  const world = await hostedProject();
  world.github.onHead = (pull) => Object.assign(pull, { checks: ci(null) });
  const running = world.continuous("--ci-poll-interval=1h");
  running.child.stderr.on("data", (text) => text.includes("waiting for CI") && running.child.kill("SIGINT"));
  expect((await running).code).toBe(130);
});

test("the user's unpushed commits are not published", async () => {
  const world = await hostedProject();
  world.git("commit", "--allow-empty", "-m", "Private");
  expect([(await world.continuous()).code, world.agent.calls]).toEqual([2, []]);
});

test("a worktree is made, used and removed, while the checkout stays as it was", async () => {
  const world = await hostedProject();
  const { code } = await world.continuous(...ONCE, "--worktree", "one", "--cleanup-worktree");
  expect([code, world.exists("step-1.txt")]).toEqual([0, false]);
  expect(world.agent.calls[0].cwd).toBe(world.path("../continuous-claude-worktrees/one"));
  expect(world.landed()).toContain("step-1.txt");
  expect((await world.continuous("--list-worktrees")).json.worktrees).toEqual([{ path: world.dir, branch: "develop" }]);
});
