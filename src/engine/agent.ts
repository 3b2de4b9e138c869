import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import type { Access, AgentRequest, Failure, Reply } from "../backends/contract.ts";
import { fitEffort } from "../backends/effort.ts";
import { describeChange } from "../backends/model-settings.ts";
import { BACKENDS } from "../backends/table.ts";
import { formatDuration } from "../platform/duration.ts";
import { couldNotRun, Exit, PawlError } from "../platform/errors.ts";
import { findOnPath } from "../platform/process.ts";
import type { Effort } from "../platform/settings.ts";
import { oneLine, plural } from "../platform/words.ts";
import { type Answer, isPlainText, readAnswer } from "./answer.ts";
import { type AgentChoice, nameOf, outOfMoney, outOfTime } from "./budget.ts";
import { makeCall, recoverReply } from "./call.ts";
import { spentSoFar } from "./history.ts";
import type { RunOptions } from "./journal.ts";
import { fence } from "./prompt.ts";
import type { Run } from "./run.ts";

export interface Job<T> {
  prompt: string;
  access: Access;
  answer: z.ZodType<T>;
  /** By default the run's backend and model. */
  agent?: AgentChoice;
  effort?: Effort;
  /** Shell commands that an agent with write access may run. */
  commands?: string[];
  /** The only tools that it may have, by Claude Code's names. */
  tools?: string[];
  cwd?: string;
  /** Environment variables that the agent must not get. */
  withhold?: string[];
}

export type Outcome<T> = Answer<T> | { kind: "could-not-run"; cause: Failure["cause"]; problem: string };

/** One call came to nothing, which need not hold for the next. */
export class NoAnswer extends PawlError {
  constructor(message: string) {
    super(Exit.couldNotRun, message, "`pawl logs --calls` lists what each agent printed. `pawl resume` asks again.");
  }
}

const CRASH_RETRIES = 2;
const HOUR_MS = 3_600_000;
const FIRST_WAIT_MS = 30_000;
const LONGEST_WAIT_MS = 15 * 60_000;

export const defaultAgent = ({ backend, model }: RunOptions): AgentChoice => ({ backend, model });

/** A step that needs a valid answer. Anything else stops the run as "could not run", and a resume asks again. */
export function ask<T>(run: Run, step: string, job: Job<T>): Promise<T> {
  return run.step(step, async () => {
    const recovered = recover(run, step, job);
    const outcome = recovered?.kind === "answer" ? recovered : await call(run, step, job);
    if (outcome.kind === "answer") return outcome.value;
    throw noAnswer(run, step, job, outcome.problem);
  });
}

/**
 * A step for work that an agent may fail at: a bad answer or a time-out is its result. A crash or an outage says
 * nothing about the work, so it is retried, and then stops the run rather than failing one job after another.
 */
export function attempt<T>(run: Run, step: string, job: Job<T>): Promise<Outcome<T>> {
  return run.step(step, async () => {
    const recovered = recover(run, step, job);
    if (recovered && isAboutTheWork(recovered)) return recovered;
    for (let crashes = 0; ; crashes++) {
      const outcome = await call(run, step, job);
      if (outcome.kind === "answer" || isAboutTheWork(outcome)) return outcome;
      if (crashes === CRASH_RETRIES) throw noAnswer(run, step, job, outcome.problem);
      run.say(`${step}: ${oneLine(outcome.problem)}; trying again`, "warning");
    }
  });
}

const isAboutTheWork = (outcome: Outcome<unknown>) =>
  outcome.kind !== "could-not-run" || outcome.cause === "timeout" || outcome.cause === "idle";

function noAnswer(run: Run, step: string, job: Job<unknown>, problem: string) {
  const agent = nameOf(job.agent ?? defaultAgent(run.options));
  return new NoAnswer(`${step} (${agent}) gave no usable answer: ${oneLine(problem, 600)}`);
}

const notInstalled = ({ backend }: AgentChoice) =>
  couldNotRun(`${BACKENDS[backend].command} is not on the PATH.`, BACKENDS[backend].install);

export const isInstalled = ({ backend }: AgentChoice): boolean => findOnPath(BACKENDS[backend].command) !== undefined;

export function requireInstalled(agent: AgentChoice): void {
  if (!isInstalled(agent)) throw notInstalled(agent);
}

function recover<T>(run: Run, step: string, job: Job<T>): Outcome<T> | undefined {
  const reply = recoverReply(run, step);
  return reply && outcomeOf(reply, job);
}

const outcomeOf = <T>({ outcome }: Reply, job: Job<T>): Outcome<T> =>
  outcome.kind === "finished"
    ? readAnswer(outcome, job.answer)
    : { kind: "could-not-run", cause: outcome.cause, problem: outcome.message };

function question(run: Run, { prompt, answer }: Job<unknown>): Pick<AgentRequest, "prompt" | "schema" | "stream"> {
  if (isPlainText(answer)) return { prompt, stream: run.onText !== undefined };
  const { $schema: _, ...schema } = z.toJSONSchema(answer, { io: "input" });
  const shape = fence(JSON.stringify(schema), "json");
  return {
    prompt: `${prompt.trim()}\n\n## Your answer\n\nEnd with exactly one JSON object of this schema.\n\n${shape}\n`,
    schema,
  };
}

/** Calls the agent, waiting out rate limits. Whatever no later call could get past is thrown. */
async function call<T>(run: Run, step: string, job: Job<T>): Promise<Outcome<T>> {
  const { options } = run;
  const agent = job.agent ?? defaultAgent(options);
  const { effort, changes } = fitEffort({ ...agent, effort: job.effort ?? options.effort }, options.modelFamilies);
  for (const change of changes) run.say(`${nameOf(agent)}: ${describeChange(change)}`, "warning");
  for (let waits = 0; ; waits++) {
    if (options.maxCallsPerHour) await keepPace(run, options.maxCallsPerHour);
    const reply = await makeCall(run, step, {
      ...agent,
      effort,
      ...question(run, job),
      cwd: job.cwd ?? run.cwd,
      access: job.access,
      commands: job.commands ?? [],
      tools: job.tools,
      withhold: job.withhold,
      allow: options.allow,
      yolo: options.yolo,
      extraArgs: agent.backend === options.backend ? options.backendArgs : undefined,
      timeoutMs: options.timeout,
      idleMs: options.idleTimeout,
    });
    const { outcome } = reply;
    if (outcome.kind === "finished") return outcomeOf(reply, job);
    run.signal.throwIfAborted();
    switch (outcome.cause) {
      case "missing":
        throw notInstalled(agent);
      case "login":
        throw couldNotRun(
          `${agent.backend} is not logged in: ${oneLine(outcome.message)}`,
          BACKENDS[agent.backend].login,
        );
      case "cost-cap":
        throw outOfMoney(options);
      case "rate-limit":
        await waitForReset(run, agent, outcome, waits);
        break;
      default:
        return outcomeOf(reply, job);
    }
  }
}

async function keepPace(run: Run, perHour: number): Promise<void> {
  const wait = (run.ledger.history.callTimes.at(-perHour) ?? 0) + HOUR_MS - Date.now();
  if (wait > 0) await waitOut(run, `the run has made its ${plural(perHour, "call")} an hour`, wait);
}

function waitForReset(run: Run, agent: AgentChoice, { resetAt }: Failure, waits: number): Promise<void> {
  // The growing floor keeps a reset time that is wrong, or already past, from turning into a busy loop.
  const backOff = Math.min((resetAt ? 1000 : FIRST_WAIT_MS) * 2 ** waits, LONGEST_WAIT_MS);
  const wait = Math.max(backOff, (resetAt ?? 0) - Date.now());
  return waitOut(run, `${agent.backend} is at its rate or usage limit`, wait);
}

async function waitOut(run: Run, limited: string, wait: number): Promise<void> {
  if (spentSoFar(run.ledger.history).durationMs + wait >= run.options.maxDuration) {
    throw outOfTime(run.options, `: ${limited} for another ${formatDuration(wait)}`);
  }
  run.say(`${limited}; waiting ${formatDuration(wait)}`, "warning");
  await sleep(wait, undefined, { signal: run.signal }).catch(() => run.signal.throwIfAborted());
}
