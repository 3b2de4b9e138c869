import path from "node:path";
import { z } from "zod";
import { attempt, defaultAgent, type Outcome } from "../../engine/agent.ts";
import { admit } from "../../engine/budget.ts";
import { changedScript, runChecks, type Setback } from "../../engine/checks.ts";
import { desloppify, undoInterruptedCleanUp } from "../../engine/desloppify.ts";
import type { Task } from "../../engine/tasks/task.ts";
import { type Workspace, withWorkspace } from "../../engine/workspace.ts";
import { relativePath } from "../../platform/files.ts";
import { digest } from "../../platform/state.ts";
import { oneLine } from "../../platform/words.ts";
import { workPrompt } from "./briefs.ts";
import type { LoopInput } from "./input.ts";
import type { Loop, TaskResult } from "./state.ts";

const Summary = z.object({
  task_id: z.string(),
  status: z.enum(["done", "blocked", "skipped"]),
  summary: z.string().describe("What you did and why, for the commit message and for whoever takes the next task"),
  files: z.array(z.string()).default([]).describe("The files that you changed"),
  blockers: z.array(z.string()).default([]).describe("If blocked: what a person must supply or decide"),
  commit_subject: z.string().optional().describe("Only if this project has a convention for commit subjects"),
});
type Summary = z.infer<typeof Summary>;

const summaryOf = ({ id }: Task) =>
  Summary.pipe(
    z.custom<Summary>((said) => (said as Summary).task_id === id, { path: ["task_id"], error: `expected "${id}"` }),
  );

type Verdict =
  { kind: "accepted"; summary: string } | { kind: "given-up"; blockers: string[] } | ({ kind: "refused" } & Setback);

const checksOf = (input: LoopInput, task: Task): string[] => [
  ...new Set([...input.checks, ...(task.check?.trim() ? [task.check] : [])]),
];

/** Takes one task to done or blocked. */
export async function workTask(loop: Loop, task: Task): Promise<TaskResult> {
  const { run, input, list, file } = loop;
  const { history } = run.ledger;
  // A task that the budget cannot even begin stays as it is.
  if (!history.lastCall.has(`${task.id}:1`)) admit(run.options, history.spent, defaultAgent(run.options));
  await undoInterruptedCleanUp(run, loop.ground);
  list.mark(task.id, "doing");
  const piece = { id: task.id, source: input.file, sourceDigest: digest(file.save()) };
  try {
    return await withWorkspace(run, loop.ground, piece, (workspace) => makeAttempts(loop, task, workspace));
  } catch (error) {
    list.mark(task.id, "doing");
    file.save();
    throw error;
  }
}

async function makeAttempts(loop: Loop, task: Task, workspace: Workspace): Promise<TaskResult> {
  const { run, input } = loop;
  const checks = checksOf(input, task);
  const block = async (attempts: number, blockers: string[]): Promise<TaskResult> => {
    const ref = await workspace.setAside(`Unfinished work on ${task.id}: ${oneLine(task.title)}`);
    return { id: task.id, attempts, status: "blocked", blockers, ref };
  };

  let setback: Setback | undefined;
  for (let number = 1; ; number++) {
    const step = `${task.id}:${number}`;
    const prompt = workPrompt(loop, task, { checks, users: workspace.users, setback });
    const outcome = await attempt(run, step, { prompt, access: "write", answer: summaryOf(task), commands: checks });
    const verdict = await run.step(`${step}:verdict`, async () => {
      const judged = await judge(loop, task, workspace, outcome, step);
      if (judged.kind === "refused")
        run.say(`${task.id}: attempt ${number} of ${input.attempts} refused: ${judged.reason}`, "bad");
      return judged;
    });
    if (verdict.kind === "accepted") {
      return { id: task.id, attempts: number, status: "done", summary: verdict.summary, verified: checks.length > 0 };
    }
    if (verdict.kind === "given-up") return block(number, verdict.blockers);
    if (number >= input.attempts)
      return block(number, [`Attempt ${number} of ${input.attempts} failed: ${verdict.reason}`]);
    setback = verdict;
  }
}

/** The agent's word can stop a task. Only the checks can finish one. */
async function judge(
  loop: Loop,
  task: Task,
  workspace: Workspace,
  outcome: Outcome<Summary>,
  step: string,
): Promise<Verdict> {
  const { run, input, file } = loop;
  const said = outcome.kind === "answer" ? outcome.value : undefined;
  const accepted = { kind: "accepted", summary: oneLine(said?.summary ?? "", 500) } as const;
  if (await workspace.isCommitted()) return accepted;

  file.save();
  const claimed = (said?.files ?? []).map((name) => relativePath(run.root, path.resolve(run.cwd, name)));
  const failure = await workspace.verify(claimed, async () => {
    if (said?.status !== "done") return undefined;
    return changedScript(input.scripts, run.cwd) ?? runChecks(run, checksOf(input, task));
  });
  if (outcome.kind !== "answer") {
    const what = outcome.kind === "bad-answer" ? "the summary was not valid" : "the agent did not finish";
    return { kind: "refused", reason: `${what}: ${oneLine(outcome.problem)}` };
  }
  const { status, summary, blockers } = outcome.value;
  if (status !== "done") {
    const reasons = (blockers.length > 0 ? blockers : [summary || "no reason given"]).slice(0, 10);
    return {
      kind: "given-up",
      blockers: reasons.map((text) => oneLine(status === "skipped" ? `Skipped: ${text}` : text, 500)),
    };
  }
  const setback =
    failure ?? (await cleanUp(loop, task, workspace, step)) ?? (await commit(loop, task, workspace, outcome.value));
  return setback ? { kind: "refused", ...setback } : accepted;
}

async function cleanUp({ run, input, ground, file }: Loop, task: Task, workspace: Workspace, step: string) {
  if (!input.desloppify) return undefined;
  const change = { ground, before: workspace.before, spare: workspace.users, checks: checksOf(input, task) };
  await desloppify(run, `${step}:clean-up`, change);
  file.save();
  // The checks ran again, and may have reached a protected path.
  return workspace.verify([], async () => undefined);
}

/** The task's work and its new status go into one commit. */
async function commit({ input, list, file }: Loop, task: Task, workspace: Workspace, said: Summary) {
  if (!input.commit) return undefined;
  list.mark(task.id, "done");
  file.save();
  const subject = oneLine(said.commit_subject ?? "", 100) || oneLine(`${task.id}: ${task.title}`, 100);
  const result = await workspace.commit(`${subject}\n\n${oneLine(said.summary, 2000)}`);
  if (result.kind !== "rejected") return undefined;
  list.mark(task.id, "doing");
  file.save();
  return { reason: `git refused the commit: ${oneLine(result.output, 120)}`, output: result.output };
}
