import type { Setback } from "../../engine/checks.ts";
import type { Run } from "../../engine/run.ts";
import { couldNotRun } from "../../platform/errors.ts";
import type { Worked } from "./outcome.ts";
import { describeFault, type MergeQueue } from "./queue/queue.ts";

// A base that fails its own checks is not refused, because in a new project a unit brings the tests. But a unit that
// has only inherited the failure gets no further pass until another has mended it.

/** Paths, counts and times differ between two runs of one failure. */
const gistOf = ({ output = "" }: Setback): string[] =>
  output
    .split("\n")
    .map((line) => line.replace(/[\\/]\S*|\d[\w.]*|\s/g, ""))
    .filter(Boolean);

/** Whether the same command failed, and still says all that it says on the base. */
export function inherits(failure: Setback, fault: Setback): boolean {
  const said = new Set(gistOf(failure));
  return failure.reason === fault.reason && gistOf(fault).every((line) => said.has(line));
}

export function watchBase(run: Run, queue: MergeQueue, base: string) {
  const held: (() => void)[] = [];
  let working = 0;

  function release(): void {
    for (const resume of held.splice(0)) resume();
  }

  function leave(): void {
    if (--working === 0) release();
  }

  /** Counts a unit among those that may yet mend the base. What lands has passed the checks, so it has. */
  async function during(work: () => Promise<Worked>): Promise<Worked> {
    working++;
    try {
      const end = await work();
      if (end.kind === "landed") release();
      return end;
    } finally {
      leave();
    }
  }

  async function lastingFault(id: string, failure: Setback): Promise<Setback | undefined> {
    const fault = await queue.faultOfBase();
    if (!fault || !inherits(failure, fault)) return undefined;
    run.say(`${id} fails as ${base} does, so it waits for another unit to mend that`);
    await new Promise<void>((resume) => {
      held.push(resume);
      leave();
    });
    working++;
    return queue.faultOfBase();
  }

  /** Stops the run if no unit is left to mend the base. The step is recorded first, so that a resume goes on. */
  async function hold(id: string, failure: Setback): Promise<void> {
    let fault: Setback | undefined;
    await run.step(`${id}:held`, async () => {
      fault = await lastingFault(id, failure);
    });
    if (!fault) return;
    throw couldNotRun(
      describeFault(base, fault),
      `Commit a fix on ${base}, then run \`pawl resume\`. If a unit is meant to fix it, resume as it is.`,
    );
  }

  return { during, hold };
}

export type BaseWatch = ReturnType<typeof watchBase>;
