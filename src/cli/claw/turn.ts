import { describeSpent } from "../../engine/budget.ts";
import type { Spent } from "../../engine/history.ts";
import type { RunOptions } from "../../engine/journal.ts";
import { createRun, viewRun } from "../../engine/runs.ts";
import { preflight, runSession, type SessionHost } from "../../engine/session.ts";
import { Exit, PawlError } from "../../platform/errors.ts";
import type { Sitting } from "../../workflows/claw/commands.ts";
import { type readingTurn, turnInput } from "../../workflows/claw/workflow.ts";
import { print, tell } from "../terminal.ts";
import { replyStream } from "./reply-stream.ts";

export type TurnWorkflow = typeof readingTurn;

/** The limits hold for the whole sitting, so each turn's run gets what the earlier ones left. */
function remaining({ options, spent }: Sitting): RunOptions {
  const maxRuns = options.maxRuns && options.maxRuns - spent.runs;
  const maxCost = options.maxCost === undefined ? undefined : options.maxCost - spent.costUsd;
  const maxDuration = options.maxDuration - spent.durationMs;
  const outOfMoney = maxCost !== undefined && (maxCost <= 0 || spent.unpricedRuns > 0);
  if (!outOfMoney && maxDuration > 0 && (maxRuns > 0 || options.maxRuns === 0))
    return { ...options, maxRuns, maxCost, maxDuration };
  throw new PawlError(
    Exit.limit,
    `Stopped at a limit, after ${describeSpent(spent)}.`,
    "Start `pawl claw` again to go on in this session.",
  );
}

/** Sends one message. A terminal sees the words as they come; a pipe gets only a finished answer. */
export async function takeTurn(
  sitting: Sitting,
  workflow: TurnWorkflow,
  message: string,
  signal: AbortSignal,
): Promise<void> {
  const { root, cwd } = sitting;
  const input = turnInput(sitting, message);
  const options = remaining(sitting);
  preflight(root, workflow, input, options);
  const ref = createRun(root, { workflow: workflow.name, cwd, options, input });

  const live = process.stdout.isTTY;
  const stream = replyStream((text) => process.stdout.write(text));
  let streamed = "";
  const onText = (text: string) => {
    streamed += text;
    stream.add(text);
  };
  const onNews: SessionHost["onNews"] = (text, tone) => {
    if (tone !== "warning" && !(live && tone === "activity")) return;
    stream.endLine();
    tell(text.replace(/^answer: /, ""), tone);
  };
  await runSession(ref, workflow, options, { signal, onNews, onText: live ? onText : undefined }).finally(
    stream.endLine,
  );

  const { exitCode, summary, next, spent } = viewRun(ref);
  for (const key of Object.keys(spent) as (keyof Spent)[]) sitting.spent[key] += spent[key];
  if (exitCode !== Exit.passed)
    throw new PawlError(exitCode ?? Exit.couldNotRun, `${summary}\nThe turn was not recorded.`, next ?? "");
  if (!streamed.includes(summary.trim())) print(summary);
}
