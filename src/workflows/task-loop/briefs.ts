import { z } from "zod";
import type { Setback } from "../../engine/checks.ts";
import { graphProblem } from "../../engine/graph.ts";
import { bullets, fence, fill, section } from "../../engine/prompt.ts";
import { Proposal, type Task } from "../../engine/tasks/task.ts";
import { relativePath } from "../../platform/files.ts";
import { oneLine, some } from "../../platform/words.ts";
import planTemplate from "./prompts/plan.md";
import retryTemplate from "./prompts/retry.md";
import reviewTemplate from "./prompts/review.md";
import workTemplate from "./prompts/work.md";
import type { Loop } from "./state.ts";

// What each of the loop's agents is told, and what the planner and the reviewer must answer.

const RECENT_TASKS = 5;

function background({ input, list }: Pick<Loop, "input" | "list">): string {
  const files =
    list.contextFiles.length > 0 && `These files describe the project:\n${fence(list.contextFiles.join("\n"))}`;
  const goal = input.goal && `The overall goal:\n${fence(input.goal)}`;
  return section("Background", [goal, files].filter(Boolean).join("\n\n"));
}

export function workPrompt(loop: Loop, task: Task, facts: { checks: string[]; users: string[]; setback?: Setback }) {
  const { run, input, results } = loop;
  const { checks, users, setback } = facts;
  const { status: _, ...fields } = task;
  const recent = results
    .slice(-RECENT_TASKS)
    .flatMap((result) => (result.status === "done" ? `${result.id}: ${result.summary}` : []));
  const offLimits = [
    `${relativePath(run.cwd, input.file)}, the task list, which Pawl keeps up to date`,
    ...input.protect.map((glob) => `${glob}, which the user has protected`),
    ...(users.length > 0 ? [`${some(users, 50)}, where the user has uncommitted work`] : []),
  ];
  return fill(workTemplate, {
    id: task.id,
    title: oneLine(task.title),
    task: fence(JSON.stringify(fields, null, 2), "json"),
    background: background(loop),
    recent: section("Just finished by others", recent.length > 0 ? fence(recent.join("\n")) : ""),
    checks: checks.length > 0 ? fence(checks.join("\n"), "sh") : "(None are set, so verify the work yourself.)",
    offLimits: fence(bullets(offLimits)),
    retry: setback
      ? fill(retryTemplate, { evidence: fence(`${setback.reason}\n\n${setback.output ?? ""}`.trim()) })
      : "",
  });
}

export const planPrompt = (goal: string): string => fill(planTemplate, { goal: fence(goal) });

const TaskId = z.string().regex(/^T\d{1,4}$/);

export const Plan = z.object({
  tasks: z
    .array(Proposal.extend({ id: TaskId, depends_on: z.array(TaskId).default([]) }))
    .min(1)
    .max(200)
    .superRefine((tasks, context) => {
      const problem = graphProblem(tasks);
      if (problem) context.addIssue(problem);
    }),
});

export const reviewPrompt = (loop: Loop): string =>
  fill(reviewTemplate, {
    file: relativePath(loop.run.cwd, loop.input.file),
    background: background(loop),
    tasks: fence(loop.list.tasks.map(({ id, title }) => `${id}: ${oneLine(title, 120)}`).join("\n")),
  });

export const Review = z.object({
  tasks: z.array(Proposal).max(50).describe("Work still needed; empty if there is none"),
});
