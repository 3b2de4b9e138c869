import type { z } from "zod";
import { attempt } from "../../engine/agent.ts";
import { changedScript, runCommand } from "../../engine/checks.ts";
import { desloppify } from "../../engine/desloppify.ts";
import { bullets } from "../../engine/prompt.ts";
import type { Run } from "../../engine/run.ts";
import { changedPaths, git } from "../../platform/git.ts";
import { oneLine, plural } from "../../platform/words.ts";
import {
  type Context,
  Criteria,
  checksOf,
  Findings,
  lessonsOf,
  Notes,
  promptFor,
  type Rejection,
  STAGES,
  type Stage,
  unmetCriteria,
  Work,
} from "./briefs.ts";
import type { Desk, Start } from "./desk.ts";
import type { RfcInput } from "./input.ts";
import type { Unit } from "./plan.ts";
import { PLAIN_DIFF } from "./queue/staging.ts";
import type { Turn } from "./schedule.ts";
import { TIERS } from "./tiers.ts";

const MAX_DIFF_CHARACTERS = 200_000;

export interface Pass {
  run: Run;
  input: RfcInput;
  unit: Unit;
  desk: Desk;
  /** Holds the agents of all units to `--parallel`, though one unit may have two reviewers. */
  agentTurn: Turn;
  number: number;
  start: Start;
  /** Why each earlier pass did not land. */
  earlier: Rejection[];
}

/** A commit that has passed the checks, and what they printed. */
interface Tested {
  commit: string;
  output: string;
}

/** Ends the pass, from whichever stage. */
class TurnedBack extends Error {
  constructor(readonly rejection: Rejection) {
    super(rejection.reason);
  }
}

const has = ({ unit }: Pass, stage: Stage) => TIERS[unit.tier].includes(stage);
const stepOf = ({ unit, number }: Pass, name: string) => `${unit.id}:${number}:${name}`;

/** Takes a unit through the stages of its tier. It is then ready for the queue, unless this says why not. */
export async function build(pass: Pass): Promise<Rejection | undefined> {
  try {
    await stages(pass);
    return undefined;
  } catch (error) {
    if (error instanceof TurnedBack) return error.rejection;
    throw error;
  }
}

async function stages(pass: Pass): Promise<void> {
  const lessons = { ...lessonsOf(pass.earlier), "Files with a conflict to resolve": pass.start.conflicted.join("\n") };
  const research = has(pass, "research") ? await consult(pass, "research", Notes, lessons) : undefined;
  const plan = research && (await consult(pass, "plan", Notes, { ...lessons, Research: research.notes }));
  let work = await write(pass, "implement", { ...lessons, "The plan": plan?.notes }, "test");
  if (pass.input.desloppify) work = await cleanUp(pass, work);

  let findings = await review(pass, work, ["spec-review", "code-review"]);
  if (findings.length > 0 && has(pass, "fix")) {
    work = await write(pass, "fix", { Findings: bullets(findings) }, "test-again");
    findings = await review(pass, work, ["spec-review", "code-review"], "-again");
  }
  if (findings.length === 0) findings = await review(pass, work, ["final-review"]);
  if (findings.length === 0) return;
  const reason = `review left ${plural(findings.length, "finding")}: ${oneLine(findings.join("; "), 160)}`;
  throw new TurnedBack({ reason, output: bullets(findings) });
}

async function consult<T>(pass: Pass, stage: Stage, answer: z.ZodType<T>, context: Context, suffix = ""): Promise<T> {
  const { run, input, unit, desk } = pass;
  const { access } = STAGES[stage];
  const outcome = await pass.agentTurn(() =>
    attempt(run, stepOf(pass, stage + suffix), {
      prompt: promptFor(input, unit, stage, pass.number, context),
      access,
      answer,
      agent: input.stages[stage],
      commands: access === "write" ? [...checksOf(input, unit), ...(input.setup ? [input.setup] : [])] : [],
      cwd: desk.cwd,
    }),
  );
  if (outcome.kind === "answer") return outcome.value;
  if (access === "write") await commit(pass, stage).catch(unlessTurnedBack); // The next pass builds on what there is.
  throw new TurnedBack({ reason: `${stage} gave no usable answer: ${oneLine(outcome.problem)}` });
}

function unlessTurnedBack(error: unknown): void {
  if (!(error instanceof TurnedBack)) throw error;
}

async function commit(pass: Pass, stage: string): Promise<string> {
  const made = await pass.run.step(stepOf(pass, `${stage}-commit`), () => pass.desk.commit(pass.start));
  if (typeof made !== "string") throw new TurnedBack(made);
  return made;
}

async function write(pass: Pass, stage: Stage, context: Context, testStage: string): Promise<Tested> {
  await consult(pass, stage, Work, context);
  return test(pass, testStage, await commit(pass, stage));
}

async function test(pass: Pass, stage: string, head: string): Promise<Tested> {
  const { run, input, unit, desk } = pass;
  const { reason, output } = await run.step(stepOf(pass, stage), async (): Promise<Partial<Rejection>> => {
    let failure = changedScript(input.scripts, desk.cwd);
    const printed: string[] = [];
    for (const command of checksOf(input, unit)) {
      if (failure) break;
      const result = await runCommand(run, command, { cwd: desk.cwd, sweep: true });
      printed.push(`$ ${command}\n${result.output}`);
      failure = result.failure;
    }
    // Only a later stage would meet what the checks wrote.
    if (!failure && (input.desloppify || has(pass, "code-review"))) await desk.tidy(head);
    return failure ?? { output: printed.join("\n") };
  });
  if (reason) throw new TurnedBack({ reason, output, stage: "test" });
  return { commit: head, output: output ?? "" };
}

async function cleanUp(pass: Pass, work: Tested): Promise<Tested> {
  const { run, input, unit, desk } = pass;
  const checks = checksOf(input, unit);
  const { kind } = await pass.agentTurn(() =>
    desloppify(run, stepOf(pass, "desloppify"), {
      before: pass.start.base,
      checks,
      agent: input.stages.implement,
      cwd: desk.cwd,
      ground: { repo: desk.repo, commit: true, protect: [], own: [] },
      spare: desk.installed(),
    }),
  );
  await run.step(stepOf(pass, "tidy"), () => (kind === "cleaned" ? desk.dropUntracked() : desk.tidy(work.commit)));
  return kind === "cleaned" ? { ...work, commit: await commit(pass, "desloppify") } : work;
}

/** All that the tier's reviewers, out of these, hold against the work. They read it at the same time. */
async function review(pass: Pass, work: Tested, panel: Stage[], suffix = ""): Promise<string[]> {
  const reviewers = panel.filter((stage) => has(pass, stage));
  if (reviewers.length === 0) return [];
  const context = await evidence(pass, work);
  const verdicts = await Promise.allSettled(
    reviewers.map(async (stage) =>
      stage === "spec-review"
        ? unmetCriteria(pass.unit, await consult(pass, stage, Criteria, context, suffix))
        : (await consult(pass, stage, Findings, context, suffix)).findings,
    ),
  );
  const errors = verdicts.flatMap((verdict) => (verdict.status === "rejected" ? [verdict.reason] : []));
  if (errors.length > 0) throw errors.find((error) => !(error instanceof TurnedBack)) ?? errors[0];
  return verdicts.flatMap((verdict) => (verdict.status === "fulfilled" ? verdict.value : []));
}

async function evidence({ run, start }: Pass, { commit: head, output }: Tested): Promise<Context> {
  const diff = await git(run, [...PLAIN_DIFF, start.base, head, "--"]);
  const cut = diff.length > MAX_DIFF_CHARACTERS;
  return {
    "Changed files": (await changedPaths(run, start.base, head)).join("\n"),
    [cut ? "The start of the diff; read the remaining files" : "The diff"]: diff.slice(0, MAX_DIFF_CHARACTERS),
    "Output of the checks, which passed": output,
  };
}
