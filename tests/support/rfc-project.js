import { fakeAgent } from "./fake-agent.js";
import { sandbox } from "./sandbox.js";

export const unit = (id, fields) => ({
  id,
  name: `Add ${id}`,
  description: `Write ${id}.txt`,
  acceptance: ["It is there"],
  tier: "trivial",
  ...fields,
});

/** Fails while any file says BROKEN. */
export const CHECK = ["--check", "echo checked; ! grep -r --include='*.txt' BROKEN ."];

/**
 * A project with a plan and an agent that does every stage well. `quirk(tools)` goes first, in the agent's process,
 * with `id`, `stage` and `pass` among its tools. What it returns, if anything, is the answer instead.
 */
export function rfcProject(units, quirk = () => undefined, files = {}) {
  const world = sandbox({ files: { "README.md": "# Sample\n", "plan.json": { units }, ...files } });
  const script = `async (tools) => {
    const [, id, stage, pass] = /^Unit (\\S+): (\\S+), pass (\\d)/.exec(tools.prompt) ?? [];
    const answer = await (${quirk})({ ...tools, id, stage, pass: Number(pass) });
    if (answer) return answer;
    if (stage === "implement") tools.write(id + ".txt", "fine\\n");
    return { notes: "Notes of " + stage, summary: "Did it.", findings: [], criteria: [{ number: 1, met: true, evidence: "Seen." }] };
  }`;
  const agent = fakeAgent(world, script);
  return Object.assign(world, {
    agent,
    rfc: (...args) => world.pawl("rfc", "run", "plan.json", ...CHECK, "--json", ...args),
    callsOf: (id, stage = "") => agent.calls.filter(({ prompt }) => prompt.startsWith(`Unit ${id}: ${stage}`)),
    worktrees: () => world.git("worktree", "list").split("\n").length - 1,
    branches: () =>
      world.git("for-each-ref", "--format=%(refname:short)", "refs/heads/pawl-rfc").split("\n").filter(Boolean),
  });
}
