import { stripVTControlCharacters } from "node:util";
import { formatDuration } from "../platform/duration.ts";
import { excerpt, type ProcessEnd, runProcess, type Supervision } from "../platform/process.ts";
import { detectTestCommand, packageScripts } from "../platform/project.ts";
import type { Settings } from "../platform/settings.ts";
import type { Run } from "./run.ts";

/** Why a piece of work was not accepted: one line for the user, and the evidence for the next agent. */
export interface Setback {
  reason: string;
  output?: string;
}

const OUTPUT_BYTES = 12_000;

/** The checks named by flags, else those of the settings, else the project's own test command. */
export function chooseChecks(flags: string[], settings: Settings, cwd: string): string[] {
  if (flags.length > 0) return flags;
  if (settings.checks.length > 0) return settings.checks;
  const detected = detectTestCommand(cwd);
  return detected ? [detected] : [];
}

/** Runs the checks in order and returns the first failure. Only an exit code of 0 is a pass. */
export async function runChecks(
  run: Run,
  commands: string[],
  cwd = run.cwd,
  env?: NodeJS.ProcessEnv,
): Promise<Setback | undefined> {
  for (const command of commands) {
    run.say(`checking: ${command}`, "activity");
    const { failure } = await runCommand(run, command, { cwd, env, sweep: true });
    if (failure) return failure;
  }
  return undefined;
}

/** As much of a run as a command needs. */
export type CommandHost = Pick<Run, "signal" | "cwd"> & Supervision & { options: { timeout: number } };

/** Runs a command line that the user wrote. */
export async function runCommand(
  { signal, track, options, cwd }: CommandHost,
  command: string,
  where: { cwd?: string; env?: NodeJS.ProcessEnv; sweep?: boolean },
): Promise<{ output: string; failure?: Setback }> {
  const printed = excerpt(OUTPUT_BYTES);
  const streams = { onStdout: printed.add, onStderr: printed.add };
  const end = await runProcess({
    command,
    shell: true,
    cwd,
    ...where,
    signal,
    track,
    timeoutMs: options.timeout,
    ...streams,
  });
  signal.throwIfAborted();
  const output = stripVTControlCharacters(printed.text());
  if (end.how === "exited" && end.code === 0) return { output };
  return { output, failure: { reason: `\`${command}\` ${failureOf(end, options.timeout)}`, output } };
}

function failureOf(end: ProcessEnd, timeoutMs: number): string {
  if (end.how === "exited") return end.code === null ? "was killed" : `exited with ${end.code}`;
  return end.how === "timeout" ? `did not finish in ${formatDuration(timeoutMs)}` : "could not start";
}

/** The package scripts that the checks call. `npm test` is only a fixed check while the script behind it stays put. */
export function scriptsBehind(commands: string[], cwd: string): Record<string, string> {
  const calls = commands.flatMap((command) => [
    ...command.matchAll(/\b(?:npm|pnpm|yarn|bun)\s+(?:run\s+)?([\w:.-]+)/g),
  ]);
  const names = new Set(calls.map(([, name]) => name));
  return Object.fromEntries(Object.entries(packageScripts(cwd)).filter(([name]) => names.has(name)));
}

export function changedScript(pinned: Record<string, string>, cwd: string): Setback | undefined {
  const current = packageScripts(cwd);
  const [name, script] = Object.entries(pinned).find(([key, value]) => current[key] !== value) ?? [];
  if (name === undefined) return undefined;
  return {
    reason: `the "${name}" script in package.json is a check, and it was changed`,
    output: `It must stay: ${script}`,
  };
}
