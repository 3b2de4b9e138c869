import { expect, test } from "vitest";
import { hostedProject, localProject, statuses } from "../../support/continuous-project.js";

const ONCE = ["-m", "1", "--error-threshold", "1", "--command-retry-max", "1"];

/** Someone else's commit on the pull request's branch. */
function pushOnto(world, parent, { branch, head }) {
  const git = (...args) => world.github.git("octo/widget", ...args);
  const commit = git("commit-tree", "-p", parent, "-m", "Theirs", `${head}^{tree}`);
  git("update-ref", `refs/heads/${branch}`, commit);
  return commit;
}

test("a commit that someone else pushes is the head that gets merged", async () => {
  const world = await hostedProject();
  let theirs;
  world.github.onHead = (pull) => {
    theirs ??= pushOnto(world, pull.head, pull);
  };
  const { code, stderr } = await world.continuous(...ONCE);
  expect(code, stderr).toBe(0);
  expect(world.merges()).toMatchObject([{ expectedHeadOid: theirs }]);
});

test("a branch that someone rewrites fails the iteration, and both versions stay", async () => {
  const world = await hostedProject();
  let theirs;
  world.github.onHead = (pull) => {
    theirs ??= pushOnto(world, "develop", pull);
  };
  const { json } = await world.continuous(...ONCE);
  expect(json).toMatchObject({ exitCode: 1, summary: expect.stringContaining("rewrote") });
  const { branch, head } = world.pulls[0];
  expect([head, world.git("log", "-1", "--format=%s", branch), world.merges()]).toEqual([theirs, "Add step 1", []]);
});

test("a push by someone else during a fix fails the iteration, and the fix is kept", async () => {
  const world = await hostedProject();
  world.github.onHead = (pull) => Object.assign(pull, { checks: [{ name: "test", conclusion: "FAILURE" }] });
  world.github.intercept = ({ route }) => {
    if (route.endsWith("/check-runs")) pushOnto(world, world.pulls[0].head, world.pulls[0]);
  };
  const { json } = await world.continuous(...ONCE);
  expect(json).toMatchObject({ exitCode: 1, summary: expect.stringContaining("during the fix") });
  expect(world.git("show", `${json.result.iterations[0].keptOn}:step-2.txt`)).toBe("fine");
});

test("a conflict in the repository of --owner and --repo fails the iteration, back on the base", async () => {
  const world = await hostedProject();
  world.git("remote", "set-url", "origin", world.github.folder("octo/widget"));
  world.github.onHead = (pull) => Object.assign(pull, { mergeable: "CONFLICTING" });
  const { json } = await world.continuous(...ONCE, "--owner", "octo", "--repo", "widget");
  expect(json).toMatchObject({ exitCode: 1, summary: expect.stringContaining("conflicts with develop") });
  expect([world.merges(), world.git("status", "--short", "--branch")]).toEqual([[], "## develop"]);
});

test("the knowledge file is named to the agent, and --review-provider picks the reviewer", async () => {
  const world = localProject();
  const flags = ["--disable-branches", "-m1", "--knowledge-file", "docs/FACTS.md", "--review-provider"];
  const { json } = await world.continuous(...flags, "codex", "--model", "opus", "--dry-run");
  expect(json.agents).toEqual(["claude:opus", "codex"]);
  expect(statuses(await world.continuous(...flags, "claude"))).toEqual(["succeeded"]);
  expect(world.agent.calls.map(({ prompt }) => prompt.includes("docs/FACTS.md"))).toEqual([true, false]);
});

test("a run whose pull requests could never land is refused before any agent works", async () => {
  const world = await hostedProject();
  const refusal = async () => {
    const { exitCode, summary } = (await world.continuous(...ONCE)).json;
    return `${exitCode} ${summary}`;
  };
  world.git("switch", "--create", "continuous-claude/iteration-1/earlier");
  expect(await refusal()).toMatch(/^2 .*earlier run/);
  world.git("switch", "--create", "unpushed");
  expect(await refusal()).toMatch(/^2 origin has no branch unpushed/);
  world.github.repositories.get("octo/widget").allowsSquash = false;
  world.git("config", `url.${world.base}/github/.insteadOf`, "git@github.com-work:");
  world.git("config", "remote.origin.url", "git@github.com-work:octo/widget.git");
  expect(await refusal()).toMatch(/^2 .*does not allow the merge strategy squash/);
  expect(world.agent.calls).toEqual([]);
});

test("a run in a worktree can be detached, even from an untracked folder", async () => {
  const world = localProject();
  world.write("drafts/idea.txt", "Mine\n");
  const flags = ["--disable-branches", "-m1", "--worktree", "one", "--detach"];
  const { code, stderr } = await world.continuous(...flags, { cwd: world.path("drafts") });
  expect(code, stderr).toBe(0);
  const cwd = world.path("../continuous-claude-worktrees/one");
  expect(statuses(await world.pawl("wait", "--json", { cwd }))).toEqual(["succeeded"]);
});
