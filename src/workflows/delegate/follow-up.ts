import { z } from "zod";
import { openLedger } from "../../engine/history.ts";
import { findRun, viewRun } from "../../engine/runs.ts";
import { badInput } from "../../platform/errors.ts";
import { Delegation, readingDelegation, writingDelegation } from "./workflow.ts";

const EARLIER_LIMIT = 400_000;
const Answered = z.object({ answer: z.string() });

interface Asked {
  to?: string;
  write?: boolean;
}

/** What a follow-up takes over from an earlier task. Its turns go in the prompt, which works on every backend. */
export function followUp(root: string, id: string, { to, write }: Asked) {
  const ref = findRun(root, id);
  const { workflow, status, result } = viewRun(ref);
  const refuse = (why: string, next = "Start a new task.") => badInput(`${ref.id} ${why}.`, next);
  if (workflow !== readingDelegation.name && workflow !== writingDelegation.name) {
    throw refuse("is not a delegated task");
  }
  if (status === "running") throw refuse("is still running", "Wait for it, or cancel it.");
  if (write && workflow === readingDelegation.name) throw refuse("had read access, and a follow-up gets no more");

  const { start, options } = openLedger(ref.folder).history;
  const input = Delegation.parse(start.input);
  if (to && to.replace(/^pawl:/, "") !== input.to) throw refuse(`went to ${input.to}`);
  const earlier = [...input.earlier, { task: input.task, answer: Answered.safeParse(result).data?.answer }];
  if (JSON.stringify(earlier).length > EARLIER_LIMIT) {
    throw refuse(`has grown past ${EARLIER_LIMIT} characters`, "Start a new task with a summary.");
  }
  const { backend, model, effort, allow, yolo, backendArgs } = options;
  return {
    input: { ...input, earlier, commands: write ? input.commands : [] },
    options: { backend, model, effort, allow, yolo, backendArgs },
  };
}
