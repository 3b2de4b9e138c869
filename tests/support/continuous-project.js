import { onTestFinished } from "vitest";
import { fakeAgent } from "./fake-agent.js";
import { startGitHub } from "./github/server.js";
import { sandbox } from "./sandbox.js";

export const SIGNAL = "CONTINUOUS_CLAUDE_PROJECT_COMPLETE";
const QUICK = ["--ci-poll-interval=20ms", "--ci-grace=1ms", "--command-retry-base-delay=0"];

/** An agent that adds one file with each call. */
const steady = ({ call, write }) => {
  write(`step-${call}.txt`, "fine\n");
  return { status: "done", subject: `Add step ${call}`, summary: `Step ${call}.` };
};

export function localProject(script = steady, data = undefined) {
  const world = sandbox();
  return Object.assign(world, {
    agent: fakeAgent(world, script, data),
    args: (...flags) => ["continuous", "-p", "Add steps", "--json", ...QUICK, ...flags],
    continuous: (...flags) => world.pawl(...world.args(...flags)),
  });
}

/** A project on `develop`, whose origin is on the loopback GitHub. Its CI passes until `github.onHead` says otherwise. */
export async function hostedProject(script, data) {
  const world = localProject(script, data);
  const github = await startGitHub(world);
  onTestFinished(github.close);
  world.git("switch", "--quiet", "--create", "develop");
  const repository = github.addRepository("octo/widget");
  world.git("remote", "add", "origin", `${repository.url}.git`);
  return Object.assign(world, {
    github,
    pulls: repository.items,
    merges: () => github.mutations.filter(({ name }) => name === "mergePullRequest"),
    landed: () => github.git("octo/widget", "ls-tree", "--name-only", "develop").split("\n"),
  });
}

export const statuses = ({ json }) => json.result.iterations.map(({ status }) => status);
