import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { describeLimits, nameOf } from "../engine/budget.ts";
import { openLedger } from "../engine/history.ts";
import { RunOptions } from "../engine/journal.ts";
import { createRun, type RunRef, viewRun } from "../engine/runs.ts";
import { preflight, runSession } from "../engine/session.ts";
import type { Workflow } from "../engine/workflow.ts";
import { couldNotRun } from "../platform/errors.ts";
import { projectRoot } from "../platform/places.ts";
import { detachedEnv } from "../platform/process-tree.ts";
import { loadSettings, type Settings } from "../platform/settings.ts";
import type { RunFlags } from "./flags.ts";
import { showEnding, showRun } from "./run-view.ts";
import { print, printJson, showProgress, tell } from "./terminal.ts";

/** Where a command was called, and the settings that hold there. */
export interface Project {
  cwd: string;
  root: string;
  settings: Settings;
  /** Options of the run that only this command has flags for. */
  options?: Partial<RunOptions>;
}

export const currentRoot = (): string => projectRoot(process.cwd());

export function currentProject(flags: RunFlags = {}): Project {
  const root = currentRoot();
  return { cwd: process.cwd(), root, settings: loadSettings(root, flags) };
}

export const optionsOf = ({ settings, options }: Project, { allow = [], yolo = false }: RunFlags): RunOptions =>
  RunOptions.parse({ ...settings, allow: [...settings.allow, ...allow], yolo, ...options });

/** What only a dry run looks up: lines for a person, and `preview` in `--json`. */
export interface Preview {
  lines: string[];
  data: unknown;
}

/** Starts a run of a workflow as the flags ask, and sets the exit code. */
export async function launch<Input>(
  workflow: Workflow<Input>,
  input: Input,
  project: Project,
  flags: RunFlags,
  lookAhead?: () => Promise<Preview>,
) {
  const { cwd, root } = project;
  const options = optionsOf(project, flags);
  const agents = workflow.agents(input, options).map(nameOf);
  const plan = [...workflow.describe(input), `Limits: ${describeLimits(options)}`];
  if (flags.dryRun) {
    const preview = await lookAhead?.();
    plan.push(...(preview?.lines ?? []));
    if (flags.json) printJson({ dryRun: true, workflow: workflow.name, plan, agents, input, preview: preview?.data });
    else print([...plan, `Agents: ${agents.join(", ") || "none"}`, "This was a dry run; nothing was done."].join("\n"));
    return;
  }
  preflight(root, workflow, input, options);
  const ref = createRun(root, { workflow: workflow.name, cwd, options, input });
  if (!flags.detach) return attend(ref, workflow, options, flags);
  for (const line of plan) tell(line);
  await detach(ref, [], flags);
}

/** Works on the run in this process, with progress on stderr. */
export async function attend(ref: RunRef, workflow: Workflow, options: RunOptions, flags: RunFlags): Promise<void> {
  const interruption = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => interruption.abort());
  const progress = showProgress();
  await runSession(ref, workflow, options, { signal: interruption.signal, onNews: progress.onNews }).finally(
    progress.close,
  );
  showEnding(viewRun(ref), flags);
}

/** Hands the run to a `pawl resume` that outlives this process, and returns once that has taken it up. */
export async function detach(ref: RunRef, resumeFlags: string[], flags: RunFlags): Promise<void> {
  const sessions = () => openLedger(ref.folder).history.sessions;
  const before = sessions();
  const args = [...process.argv.slice(1, 2), "resume", ref.id, ...resumeFlags];
  const child = spawn(process.execPath, args, {
    cwd: ref.root, // A run in a worktree is found only from there.
    env: detachedEnv(),
    detached: true,
    stdio: "ignore",
    windowsHide: true,
  });
  let gone = false;
  for (const event of ["exit", "error"]) {
    child.on(event, () => {
      gone = true;
    });
  }
  while (!gone && sessions() === before) await sleep(20);
  child.unref();
  if (sessions() === before) {
    throw couldNotRun("The run did not start in the background.", `Run \`pawl resume ${ref.id}\` to see why.`);
  }
  showRun(viewRun(ref), flags);
}
