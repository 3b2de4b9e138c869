import { z } from "zod";
import { defaultAgent } from "../../engine/agent.ts";
import { runChecks } from "../../engine/checks.ts";
import { describeCleanUp, desloppify } from "../../engine/desloppify.ts";
import type { Run } from "../../engine/run.ts";
import type { Workflow } from "../../engine/workflow.ts";
import { Exit } from "../../platform/errors.ts";
import { git, resolve } from "../../platform/git.ts";
import { keep, snapshot } from "../../platform/snapshot.ts";

const Input = z.object({ before: z.string(), checks: z.array(z.string()), protect: z.array(z.string()) });

/** The clean-up pass by itself, on a change that is already there. */
export const cleanUpAlone: Workflow<z.infer<typeof Input>> = {
  name: "desloppify",
  input: Input,
  writes: true,
  agents: (_, options) => [defaultAgent(options)],
  describe: ({ before, checks }) => [
    `Change: all since ${before.slice(0, 10)}`,
    `Checks: ${checks.join("; ") || "none, so the clean-up is unverified"}`,
  ],

  async run(run, { before, checks, protect }) {
    // Checks that already fail could say nothing about the clean-up.
    const failure = await run.step("checks before", () => runChecks(run, checks));
    if (failure) {
      const summary = `Nothing was cleaned up: ${failure.reason} beforehand.\n${failure.output ?? ""}`.trim();
      return { exit: Exit.refused, summary, next: "Make the checks pass, then run `pawl desloppify` again." };
    }
    const ground = { repo: run, commit: false, protect, own: [] };
    const original = await run.step("original", () => keepOriginal(run));
    const result = await desloppify(run, "clean-up", { ground, before, checks });
    const summary = describeCleanUp(result).replace(/^./, (first) => first.toUpperCase());
    if (result.kind === "cleaned") {
      const next = `\`git restore --source ${original} FILE\` brings back a file as it was.`;
      return { exit: Exit.passed, summary, next, result: { ...result, original } };
    }
    await git(run, ["update-ref", "-d", original]);
    return { exit: result.kind === "undone" ? Exit.refused : Exit.passed, summary, result };
  },
};

/** The change may be in no commit, and checks cannot tell that a test worth having was removed. */
async function keepOriginal(run: Run): Promise<string> {
  const ref = `refs/pawl/${run.id}/original`;
  await keep(run, ref, await snapshot(run), await resolve(run, "HEAD"), "The work tree before a clean-up");
  return ref;
}
