import { changedScript, runCommand, type Setback } from "../../engine/checks.ts";
import { quoted } from "../tools/run.ts";
import type { Standing } from "./machine.ts";
import { taskStanding } from "./plan.ts";
import type { Work } from "./record.ts";

/** Claude Code lets the agent go when a hook overruns, so this leaves room under the Stop timeout in hooks.json. */
export const MOST_CHECK_MS = 7 * 60_000;

/** The end of a check's output is where it sums up. */
const EVIDENCE_CHARACTERS = 2500;

export interface Survey extends Standing {
  /** What the first failing check printed. */
  evidence: string;
}

/** Reads the plan and runs the checks. What cannot be read or run counts as still to do. */
export async function survey(work: Work): Promise<Survey> {
  const { passed, setbacks } = await runAll(work);
  const tasks = taskStanding(work);
  return {
    ...tasks,
    reached: [...tasks.reached, ...passed.map((command) => `check ${command}`)],
    failing: setbacks.map(({ reason }) => reason),
    evidence: await quoted("the first of them", setbacks[0]?.output?.trim().slice(-EVIDENCE_CHARACTERS) ?? ""),
  };
}

async function runAll({ checks, scripts, cwd, timeoutMs }: Work): Promise<{ passed: string[]; setbacks: Setback[] }> {
  const changed = changedScript(scripts, cwd);
  if (changed) return { passed: [], setbacks: [changed] };
  const deadline = Date.now() + timeoutMs;
  const { signal } = new AbortController();
  const passed: string[] = [];
  const setbacks: Setback[] = [];
  for (const command of checks) {
    const timeout = deadline - Date.now();
    const { failure } =
      timeout > 0
        ? await runCommand({ signal, cwd, options: { timeout } }, command, {})
        : { failure: { reason: `\`${command}\` did not run, because the time for checks was used up` } };
    if (failure) setbacks.push(failure);
    else passed.push(command);
  }
  return { passed, setbacks };
}
