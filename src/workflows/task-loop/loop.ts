import path from "node:path";
import { ask, defaultAgent } from "../../engine/agent.ts";
import { matchGlobs, repositoryOf } from "../../engine/baseline.ts";
import { cancelRun } from "../../engine/control.ts";
import type { Run } from "../../engine/run.ts";
import { runRef } from "../../engine/runs.ts";
import { isOpen, nextTask } from "../../engine/tasks/order.ts";
import type { Task } from "../../engine/tasks/task.ts";
import { formatOf, freshId, parseTaskList } from "../../engine/tasks/task-list.ts";
import type { Workflow } from "../../engine/workflow.ts";
import { relativePath } from "../../platform/files.ts";
import { encodingWarnings } from "../../platform/text.ts";
import { oneLine, plural } from "../../platform/words.ts";
import { board } from "./board.ts";
import { Plan, planPrompt, Review, reviewPrompt } from "./briefs.ts";
import { LoopInput } from "./input.ts";
import { report } from "./report.ts";
import type { Loop, TaskResult } from "./state.ts";
import { keepTaskFile } from "./task-file.ts";
import { workTask } from "./work-task.ts";

export const taskLoop: Workflow<LoopInput> = {
  name: "loop",
  input: LoopInput,
  writes: true,
  agents: (_, options) => [defaultAgent(options)],
  describe,
  board,

  async run(run, input) {
    const loop = await open(run, input);
    const { list } = loop;
    if (input.goal && list.tasks.length === 0) await plan(loop, input.goal);
    for (let pass = 1; ; pass++) {
      for (let task = nextTask(list.tasks); task; task = nextTask(list.tasks)) await finish(loop, task);
      const complete = list.tasks.every(({ status }) => status === "done");
      if (!complete || pass > input.reviews || !(await reviewAddsTasks(loop, pass))) return report(loop);
    }
  },
};

function describe({ file, saved, checks, protect, commit, attempts, desloppify }: LoopInput): string[] {
  const tasks = saved ? parseTaskList(file, saved.text).tasks : [];
  const first = nextTask(tasks);
  const open = `${tasks.filter(isOpen).length} of ${tasks.length} open${first ? `, starting with ${first.id}` : ""}`;
  const own = tasks.filter((task) => isOpen(task) && task.check).length;
  const everyTask = checks.join("; ") || `none, so tasks${own ? " with no check of their own" : ""} are unverified`;
  return [
    `Tasks: ${path.basename(file)}, ${tasks.length ? open : "to be planned from the goal"}`,
    ...(saved ? encodingWarnings("the file", saved) : []).map((warning) => `Warning: ${warning}`),
    `Checks: ${everyTask}${own ? ` (and its own for ${plural(own, "task")})` : ""}`,
    ...(protect.length ? [`Protected: ${protect.join(", ")}`] : []),
    `Each task: up to ${plural(attempts, "attempt")}, then ${desloppify ? "a clean-up and " : ""}${commit ? "one commit" : "no commit"}`,
  ];
}

async function open(run: Run, input: LoopInput): Promise<Loop> {
  const { supersedes, protect, commit } = input;
  if (supersedes) await run.step("supersede", () => cancelRun(runRef(run.root, supersedes)));
  for (const glob of protect) {
    if (matchGlobs(run.root, [glob]).length === 0) run.say(`the protected glob ${glob} matches no file yet`, "warning");
  }
  const saved = input.saved ?? { text: formatOf(input.file).empty, encoding: "utf-8", bom: false };
  const list = parseTaskList(input.file, saved.text);
  const ground = { repo: await repositoryOf(run), commit, protect, own: [relativePath(run.root, input.file)] };
  return { run, input, ground, list, file: keepTaskFile(run, input.file, saved, list), results: [] };
}

/**
 * A step that changes the list. `apply` does that from the step's record, both now and on a resume, and the file is
 * saved before the step counts as finished. What the list took in from an edit of the file is recorded with it.
 */
async function changeList<T>(
  { run, list, file }: Loop,
  name: string,
  work: () => Promise<T>,
  apply: (value: T) => void,
) {
  let applied = false;
  const { value, text } = await run.step(name, async () => {
    const merges = file.merges;
    const value = await work();
    apply(value);
    applied = true;
    file.save();
    return { value, text: file.merges > merges ? list.text : undefined };
  });
  if (!applied) text ? list.replace(text) : apply(value);
  return value;
}

async function finish(loop: Loop, task: Task): Promise<void> {
  const { run, list, results } = loop;
  const work = async () => {
    const done = list.tasks.filter(({ status }) => status === "done").length;
    run.say(`[${done + 1}/${list.tasks.length}] ${task.id}: ${oneLine(task.title, 100)}`);
    const result = await workTask(loop, task);
    if (result.status === "blocked") run.say(`${task.id}: blocked: ${result.blockers.join("; ")}`, "bad");
    else run.say(`${task.id}: done, ${result.verified ? "checks passed" : "unverified"}`, "good");
    return result;
  };
  const mark = (result: TaskResult) => {
    const where = result.status === "blocked" && result.ref ? [`The unfinished work is on ${result.ref}`] : [];
    list.mark(task.id, result.status, result.status === "blocked" ? [...result.blockers, ...where] : undefined);
  };
  results.push(await changeList(loop, `task ${task.id}`, work, mark));
}

async function plan(loop: Loop, goal: string): Promise<void> {
  const { run, list } = loop;
  const work = async () => {
    const { tasks } = await ask(run, "plan", { prompt: planPrompt(goal), access: "read", answer: Plan });
    run.say(`Planned ${plural(tasks.length, "task")}`);
    return tasks;
  };
  await changeList(loop, "planned tasks", work, list.add);
}

async function reviewAddsTasks(loop: Loop, pass: number): Promise<boolean> {
  const { run, list } = loop;
  const work = async () => {
    run.say("Reviewing the finished work");
    const { tasks } = await ask(run, `review ${pass}`, { prompt: reviewPrompt(loop), access: "read", answer: Review });
    run.say(tasks.length ? `The review added ${plural(tasks.length, "task")}` : "The review found nothing missing");
    return tasks.map((task, nth) => ({ ...task, id: freshId(list.tasks, nth) }));
  };
  await changeList(loop, `reviewed tasks ${pass}`, work, (tasks) => tasks.length > 0 && list.add(tasks));
  return list.tasks.some(isOpen);
}
