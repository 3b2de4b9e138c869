import path from "node:path";
import { attempt, defaultAgent } from "../../engine/agent.ts";
import { without } from "../../engine/baseline.ts";
import type { AgentChoice } from "../../engine/budget.ts";
import { changedScript, runChecks, type Setback } from "../../engine/checks.ts";
import { desloppify, undoInterruptedCleanUp } from "../../engine/desloppify.ts";
import { type Workspace, withWorkspace } from "../../engine/workspace.ts";
import { Exit, PawlError } from "../../platform/errors.ts";
import { relativePath } from "../../platform/files.ts";
import { changedPaths, resolve } from "../../platform/git.ts";
import { snapshot } from "../../platform/snapshot.ts";
import { oneLine } from "../../platform/words.ts";
import { redactText } from "../../secrets/scan.ts";
import { Account, framed, reviewJob } from "./briefs.ts";
import type { ContinuousInput } from "./input.ts";
import { withRetries } from "./retry.ts";
import { withoutSkips } from "./silenced-ci.ts";
import type { Relay } from "./state.ts";

export type Edit =
  | { kind: "changed" | "unchanged"; account: Account }
  /** `head` is the tip of the agent's own commits, if it made any. */
  | { kind: "failed"; reason: string; ref?: string; head?: string };

export const reviewerOf = ({ reviewer }: ContinuousInput, main: AgentChoice): AgentChoice =>
  reviewer?.backend && reviewer.backend !== main.backend ? { backend: reviewer.backend } : main;

export const localChecks = async ({ run, input }: Relay): Promise<Setback | undefined> =>
  changedScript(input.scripts, run.cwd) ?? runChecks(run, input.checks);

/** One agent's change, which ends up kept or set aside. An iteration's first is also cleaned up and reviewed. */
export async function edit(relay: Relay, id: string, job: string, turn: "first" | "follow-up"): Promise<Edit> {
  const { run, input, ground } = relay;
  const { repo } = ground;
  await undoInterruptedCleanUp(run, ground);
  return withWorkspace(run, ground, { id, source: run.id, sourceDigest: "" }, async (workspace) => {
    if (workspace.users.includes(input.notes)) {
      run.say(`${input.notes} has uncommitted changes, so agents may only read it until you commit it`, "warning");
    }
    const before = await run.step(`${id}:before`, async () => ({
      tree: await snapshot(repo),
      head: await resolve(repo, "HEAD"),
    }));
    const fail = async (reason: string): Promise<Edit> => {
      const head = await run.step(`${id}:commits`, () => resolve(repo, "HEAD"));
      const ref = await workspace.setAside(`Unfinished work of ${id}`);
      return { kind: "failed", reason: redactText(reason), ref, head: head === before.head ? undefined : head };
    };

    const account = await consult(relay, workspace, `${id}:agent`, job);
    if ("reason" in account) return fail(account.reason);
    // An agent that has nothing to do still rewrites the notes.
    const files = await run.step(`${id}:files`, async () =>
      without(await changedPaths(repo, before.tree, await snapshot(repo)), workspace.users, [input.notes]),
    );
    if (files.length === 0) {
      if (ground.commit) await workspace.setAside(`The notes of ${id}`);
      return { kind: "unchanged", account };
    }

    if (turn === "first" && input.desloppify) {
      const spare = [...workspace.users, input.notes];
      await desloppify(run, `${id}:clean-up`, { ground, before: before.tree, spare, checks: input.checks });
    }
    if (turn === "first" && input.reviewer) {
      const reviewer = reviewerOf(input, defaultAgent(run.options));
      const review = await consult(relay, workspace, `${id}:review`, reviewJob(relay, account, files), reviewer);
      if ("reason" in review) return fail(`in the review, ${review.reason}`);
    }
    const setback = await run.step(`${id}:keep`, () => keep(relay, workspace, account));
    return setback ? fail(setback.reason) : { kind: "changed", account };
  });
}

const publishable = (text: string) => withoutSkips(redactText(text).replaceAll("\0", ""));

async function consult(relay: Relay, workspace: Workspace, step: string, job: string, agent?: AgentChoice) {
  const { run, input } = relay;
  const prompt = framed(relay, job, workspace.users);
  const outcome = await attempt(run, step, { prompt, access: "write", answer: Account, commands: input.checks, agent });
  return run.step(`${step}:verdict`, async (): Promise<Account | Setback> => {
    const named = outcome.kind === "answer" ? outcome.value.files : [];
    const claimed = named.map((name) => relativePath(run.root, path.resolve(run.cwd, name)));
    const trespass = await workspace.verify(claimed, async () => undefined);
    if (trespass) return trespass;
    if (outcome.kind !== "answer") return { reason: `the agent gave no usable answer: ${oneLine(outcome.problem)}` };
    const summary = publishable(outcome.value.summary).slice(0, 4000);
    if (outcome.value.status === "blocked") return { reason: `the agent is blocked: ${oneLine(summary, 500)}` };
    return {
      ...outcome.value,
      summary,
      subject: oneLine(publishable(outcome.value.subject), 100) || "Work on the goal",
    };
  });
}

/** A pull request is judged later, by CI. Any other work has only the local checks between it and the project. */
async function keep(relay: Relay, workspace: Workspace, { subject, summary }: Account): Promise<Setback | undefined> {
  const { kind } = relay.input.delivery;
  if (await workspace.isCommitted()) return undefined;
  const failure = await workspace.verify([], async () => (kind === "pull" ? undefined : localChecks(relay)));
  if (failure) return { reason: oneLine(`${failure.reason} ${redactText(failure.output ?? "").slice(-600)}`, 900) };
  if (kind === "files") return undefined;
  return withRetries(relay, async () => {
    const made = await workspace.commit(`${subject}\n\n${summary}`);
    if (made.kind === "rejected") throw new Rejected(made.output);
    return undefined;
  }).catch((error) => {
    if (error instanceof Rejected) return { reason: error.message };
    throw error;
  });
}

class Rejected extends PawlError {
  constructor(output: string) {
    super(Exit.couldNotRun, `git refused the commit: ${oneLine(redactText(output), 500)}`, "See your commit hooks.");
  }
}
