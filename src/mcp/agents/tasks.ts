import { badInput, couldNotRun, messageOf } from "../../platform/errors.ts";
import type { Handler } from "../tool.ts";
import { pawl } from "./cli.ts";
import { type CallAgent, type Cancel, Delegate, Output } from "./inputs.ts";
import { headline, output } from "./output.ts";

const CALLABLE = ["explore", "librarian"];

/** Task ids by conversation, since one server can outlast a conversation or serve several. A failed start has none. */
const started = new Map<string, Promise<string | undefined>[]>();

export const delegate: Handler<Delegate> = async (input, context) => {
  const { to, prompt, write, skills, backend, model, task_id, background, timeout, conversation = "" } = input;
  const valued = Object.entries({ backend, model, continue: task_id }).filter(([, value]) => value);
  const flags = [...valued, ...skills.map((skill) => ["skill", skill])].map(([flag, value]) => `--${flag}=${value}`);
  const args = ["delegate", "--detach", "--task=-", ...flags, ...(write ? ["--write"] : []), ...(to ? ["--", to] : [])];
  // A start is never cut short, or its run might be left with no one who knows the id.
  const starting = pawl({ ...context, signal: undefined }, args, prompt);
  const id = starting.then((run) => run.id).catch(() => undefined);
  started.set(conversation, [...(started.get(conversation) ?? []), id]);
  const run = await starting;
  if (background) return `Task ${run.id}: started\nGet its result with background_output.`;
  return output(Output.parse({ task_id: run.id, wait: true, timeout }), context);
};

export const callAgent: Handler<CallAgent> = async ({ agent, ...brief }, context) => {
  const to = agent.toLowerCase().replace(/^pawl:/, "");
  if (!CALLABLE.includes(to)) throw badInput("call_agent takes explore or librarian.", "Use delegate for others.");
  return delegate(Delegate.parse({ ...brief, to }), context);
};

export const cancel: Handler<Cancel> = async ({ task_id, all, conversation = "" }, context) => {
  if (all === Boolean(task_id)) throw badInput("Say what to cancel.", "Give either task_id or all.");
  const stop = async (id: string) => {
    const run = await pawl(context, ["status", id]);
    if (!run.workflow.startsWith("delegate")) throw badInput(`${run.id} is not a task.`, "Use `pawl cancel`.");
    return run.exitCode === null ? pawl(context, ["cancel", run.id]) : run;
  };
  if (task_id) return headline(await stop(task_id));

  const ids = (await Promise.all(started.get(conversation) ?? [])).filter((id) => id !== undefined);
  const lines: string[] = [];
  const problems: string[] = [];
  for (const id of ids) {
    await stop(id).then(
      (run) => lines.push(headline(run)),
      (error) => problems.push(`Task ${id}: ${messageOf(error)}`),
    );
  }
  if (problems.length > 0) throw couldNotRun([...lines, ...problems].join("\n"), "`pawl runs` shows what still runs.");
  return lines.join("\n") || "This conversation has started no tasks.";
};
