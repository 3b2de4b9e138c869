import { defaultAgent } from "../../engine/agent.ts";
import { nameOf } from "../../engine/budget.ts";
import type { Run } from "../../engine/run.ts";
import type { Workflow } from "../../engine/workflow.ts";
import { git, resolve } from "../../platform/git.ts";
import { oneLine } from "../../platform/words.ts";
import { boardOf } from "./board.ts";
import type { Rejection } from "./briefs.ts";
import { type BaseWatch, watchBase } from "./broken-base.ts";
import { openDesk, type Start } from "./desk.ts";
import { RfcInput } from "./input.ts";
import { endingOf, endStep, noteOf, turnedBackStep, type Worked } from "./outcome.ts";
import { build } from "./pass.ts";
import { describePlan, type Unit } from "./plan.ts";
import { createMergeQueue, type MergeQueue } from "./queue/queue.ts";
import { createSlots, schedule, type Turn } from "./schedule.ts";
import { PASSES, TIERS } from "./tiers.ts";
import { branchOf, discard, reclaimStale, worktreeOf } from "./worktrees.ts";

/** What all units share. */
interface Site {
  run: Run;
  input: RfcInput;
  queue: MergeQueue;
  watch: BaseWatch;
  agentTurn: Turn;
}

export const rfc: Workflow<RfcInput> = {
  name: "rfc",
  input: RfcInput,
  writes: true,
  agents({ units, stages }, options) {
    const agents = units.flatMap(({ tier }) => TIERS[tier]).map((stage) => stages[stage] ?? defaultAgent(options));
    return [...new Map(agents.map((agent) => [nameOf(agent), agent])).values()];
  },
  describe: (input) => [
    ...describePlan(input.units, input),
    ...input.landed.map(({ id, commit }) => `Skips ${id}, which an earlier run landed as ${commit.slice(0, 7)}`),
    `Lands on ${input.base}${input.push ? " and pushes it" : ""}, building up to ${input.parallel} at once`,
  ],
  board: boardOf,
  async run(run, input) {
    await reclaimStale(run);
    const queue = createMergeQueue(run, input);
    const site = {
      run,
      input,
      queue,
      watch: watchBase(run, queue, input.base),
      agentTurn: createSlots(input.parallel)(0),
    };
    const order = { slots: input.parallel, weigh: ({ tier }: Unit) => TIERS[tier].length };
    const ends = await schedule(input.units, order, (unit, turn) => settle(site, unit, turn));
    await queue.finish();
    return endingOf(input, ends);
  },
};

/** Sees a unit to its end, and clears up after it. A failed unit keeps its branch. */
async function settle(site: Site, unit: Unit, turn: Turn): Promise<Worked> {
  const { run } = site;
  const recorded = run.ledger.history.steps.get(endStep(unit.id)) as Worked | undefined;
  const commit = site.input.landed.find(({ id }) => id === unit.id)?.commit;
  const known: Worked | undefined = recorded ?? (commit ? { kind: "landed", commit, reasons: [] } : undefined);
  const end = known ?? (await site.watch.during(() => work(site, unit, turn)));
  await run.step(endStep(unit.id), () => end);
  await run.step(`${unit.id}:clear`, async () => {
    run.say(`${unit.id} ${end.kind}: ${noteOf(end)}`, end.kind === "landed" ? "good" : "bad");
    await discard(run, worktreeOf(run, unit.id).root);
    if (end.kind === "landed") await git(run, ["update-ref", "-d", `refs/heads/${branchOf(run, unit.id)}`]);
  });
  return end;
}

/** A unit holds a slot while it is built, and not while it waits in the queue. */
async function work({ run, input, queue, watch, agentTurn }: Site, unit: Unit, turn: Turn): Promise<Worked> {
  const { id, check } = unit;
  const branch = branchOf(run, id);
  const desk = openDesk(run, input, unit);
  const earlier: Rejection[] = [];
  const reasons = () => earlier.map(({ reason }) => reason);
  let last: Start | undefined;
  for (let number = 1; number <= PASSES; number++) {
    const rejection = await turn(async () => {
      const start = await run.step(`${id}:${number}:setup`, () => desk.begin(last));
      last = start;
      // Passes that are only being replayed must not rebuild the worktree on their older base.
      if (!run.ledger.history.steps.has(`${id}:${number + 1}:setup`)) await desk.reopen(start);
      return build({ run, input, unit, desk, agentTurn, number, start, earlier });
    });
    const landing = rejection ?? (await queue.submit({ id, pass: number, branch, check }));
    if ("commit" in landing) return { kind: "landed", commit: landing.commit, reasons: reasons() };
    earlier.push(landing);
    await run.step(turnedBackStep(id, number), async () => {
      run.say(`${id}: pass ${number} was turned back, as ${oneLine(landing.reason)}`, "warning");
      if (rejection?.stage === "test") await queue.faultOfBase();
      return { reason: landing.reason };
    });
    if (number === 1 && rejection?.stage === "test") await watch.hold(id, rejection);
  }
  return { kind: "failed", branch: (await resolve(run, `refs/heads/${branch}`)) ? branch : null, reasons: reasons() };
}
