import path from "node:path";
import { type Command, Option } from "commander";
import { markTask, offer, taskStanding } from "../../hooks/work/plan.ts";
import { endWork, isUnderWay, saveWork, type Work, workIn } from "../../hooks/work/record.ts";
import { MOST_CHECK_MS } from "../../hooks/work/survey.ts";
import { formatDuration } from "../../platform/duration.ts";
import { badInput } from "../../platform/errors.ts";
import { relativePath } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";
import { loadSettings } from "../../platform/settings.ts";
import { checkFlag, duration, type JsonFlag, jsonFlag, wholeNumber } from "../flags.ts";
import { print, printJson, tell } from "../terminal.ts";

interface StartFlags extends JsonFlag {
  check?: string[];
  maxContinuations: number;
  timeout?: number;
}

const MARKS = [
  ["done", "done", "mark a task of the plan done"],
  ["block", "blocked", "mark a task that only the user can unblock"],
  ["reopen", "todo", "mark a task open again"],
] as const;

const STATES: Record<Work["state"], string> = {
  offered: "waiting for a conversation to take it",
  active: "active",
  finished: "finished",
  "gave-up": "given up, unfinished",
  stopped: "stopped",
};

export function register(program: Command): void {
  const work = program.command("work").description("keep one conversation on a plan until it is done");
  const subcommand = (name: string, description: string) =>
    work.command(name).description(description).addOption(jsonFlag());

  subcommand("start", "give a plan to the conversation that runs this")
    .argument("<plan>", "a Markdown checklist or a to-do.json")
    .addOption(checkFlag())
    .addOption(
      new Option("--max-continuations <n>", "most times to send the agent back").argParser(wholeNumber(1)).default(30),
    )
    .option("--timeout <time>", "most time for the checks at one stop (default and limit: 7m)", duration)
    .action(start);
  for (const [name, status, description] of MARKS) {
    subcommand(name, description)
      .argument("<id>", "the task's id, such as T1")
      .action((id: string, flags: JsonFlag) => {
        const current = requireWork();
        markTask(current, id, status);
        show(current, flags);
      });
  }
  subcommand("status", "show how the plan stands").action((flags: JsonFlag) => show(requireWork(), flags));
  subcommand("stop", "end the work for good").action(stop);
}

const here = () => projectRoot(process.cwd());

function requireWork(): Work {
  const work = workIn(here());
  if (!work) throw badInput("No plan has been started in this project.", "Start one with /start-work PLAN.");
  return work;
}

function start(plan: string, { check, maxContinuations, timeout = MOST_CHECK_MS, json }: StartFlags): void {
  if (timeout > MOST_CHECK_MS) {
    const limit = formatDuration(MOST_CHECK_MS);
    throw badInput(`A hook has only ${limit} for the checks.`, "Choose quicker checks, or use `pawl loop`.");
  }
  const cli = `node "${path.resolve(process.argv[1] ?? "")}"`;
  const request = { plan, cwd: process.cwd(), cli, checks: check, cap: maxContinuations, timeoutMs: timeout };
  const work = offer(request, loadSettings(here()));
  const earlier = workIn(work.root);
  if (earlier?.state === "active") {
    endWork(earlier, "stopped");
    tell(`this replaces the work on ${relativePath(earlier.root, earlier.plan)}`, "warning");
  }
  if (work.checks.length === 0) tell("there are no checks, so only the task marks decide", "warning");
  saveWork(work);
  show(work, { json }, work.ticket);
}

/** It reads no plan, so that a broken one can be stopped. */
function stop({ json }: JsonFlag): void {
  const work = workIn(here());
  const ended = work && isUnderWay(work) ? endWork(work, "stopped") : undefined;
  if (json) printJson({ stopped: ended?.plan ?? null });
  else print(ended ? `Stopped the work on ${relativePath(ended.root, ended.plan)}.` : "No plan is active here.");
}

function show(work: Work, { json }: JsonFlag, ticket?: string): void {
  const { root, plan, state, checks, cap, tally } = work;
  const { open, blocked } = taskStanding(work);
  const { continuations } = tally;
  const lines = [
    `${relativePath(root, plan)}: ${STATES[state]} (${continuations} of at most ${cap} continuations)`,
    ...open.map((task) => `  open     ${task}`),
    ...blocked.map((task) => `  blocked  ${task}`),
    ...checks.map((command) => `  check    ${command}`),
    ...(ticket ? [`  ticket   ${ticket}`] : []),
  ];
  if (json) printJson({ plan, state, open, blocked, checks, continuations, maxContinuations: cap, ticket });
  else print(lines.join("\n"));
}
