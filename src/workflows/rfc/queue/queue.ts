import type { Setback } from "../../../engine/checks.ts";
import type { Run } from "../../../engine/run.ts";
import { couldNotRun } from "../../../platform/errors.ts";
import { changedPaths, git } from "../../../platform/git.ts";
import { excerpt } from "../../../platform/process.ts";
import { openBase } from "./base.ts";
import { landOrSplit, nextBatch } from "./batches.ts";
import { type Conflict, createStaging, PLAIN_DIFF } from "./staging.ts";

export interface QueueOptions {
  /** The branch to land on, by its short name. */
  base: string;
  checks: string[];
  setup?: string | undefined;
  push?: boolean | undefined;
}

interface Submission {
  id: string;
  pass: number;
  /** Only read. The caller deletes it once it has landed, along with its worktree. */
  branch: string;
  check?: string | undefined;
}

type Eviction = { kind: "evicted"; reason: string; files: string[]; diff: string; output: string };
type Landing = { kind: "landed"; commit: string } | Eviction;

export interface MergeQueue {
  /** A step of the run. It throws, resumably, when the fault is not the unit's. */
  submit(unit: Submission): Promise<Landing>;
  /** Why the base fails by itself, if it does. The user is warned once for each commit. */
  faultOfBase(): Promise<Setback | undefined>;
  /** Call it once every unit has ended. It throws, resumably, if what landed should be pushed and cannot be. */
  finish(): Promise<void>;
}

interface Entry extends Submission {
  head: string;
  /** Where its branch left the base. */
  fork: string;
  files: string[];
  resolve(landing: Landing): void;
  reject(error: unknown): void;
}

type Failure = (Setback | Conflict) & { tip: string };

const DIFF_BYTES = 24_000;

function shortened(diff: string): string {
  const kept = excerpt(DIFF_BYTES);
  kept.add(Buffer.from(diff));
  return kept.text();
}

export const describeFault = (base: string, { reason, output = "" }: Setback): string =>
  `${base} fails its checks by itself: ${reason}.\n${output}`.trim();

export function createMergeQueue(run: Run, options: QueueOptions): MergeQueue {
  const base = openBase(run, options.base);
  const staging = createStaging(run);
  const commands = [...(options.setup ? [options.setup] : []), ...options.checks];
  const faults = new Map<string, Setback | undefined>();
  const waiting = new Set<Entry>();
  /** The queue's work, one turn after another. After an error every later turn fails with it. */
  let turns: Promise<unknown> | undefined;
  const inTurn = <T>(work: () => T | Promise<T>): Promise<T> => {
    const turn = (turns ?? base.recover()).then(work);
    turns = turn;
    return turn;
  };

  function answer(entry: Entry, landing: Landing): void {
    waiting.delete(entry);
    entry.resolve(landing);
  }

  async function land(batch: Entry[]): Promise<Failure | undefined> {
    const ids = batch.map(({ id }) => id);
    const own = batch.flatMap(({ check }) => (check ? [check] : []));
    for (;;) {
      run.say(`merge queue: testing ${ids.join(", ")}`, "activity");
      const tip = await base.tip();
      await staging.reset(tip);
      let commit = tip;
      for (const { head } of batch) {
        const rebased = await staging.rebase(head, commit);
        if (typeof rebased !== "string") return { ...rebased, tip };
        commit = rebased;
      }
      const failure = await staging.check(commit, [...commands, ...new Set(own)]);
      if (failure && (await base.tip()) === tip) return { ...failure, tip };
      if (!failure && (await base.advance(tip, commit, ids))) {
        faults.set(commit, undefined);
        for (const entry of batch) answer(entry, { kind: "landed", commit });
        return undefined;
      }
      run.say(`${options.base} moved meanwhile, so ${ids.join(", ")} will be rebased and checked again`);
    }
  }

  async function faultAt(tip: string): Promise<Setback | undefined> {
    if (!faults.has(tip)) {
      await staging.reset(tip);
      faults.set(tip, await staging.check(tip, commands));
    }
    return faults.get(tip);
  }

  async function faultOfBase(): Promise<Setback | undefined> {
    const tip = await base.tip();
    const isNews = !faults.has(tip);
    const fault = await faultAt(tip);
    const hint = "A worktree holds only what is committed.";
    if (fault && isNews) run.say(`${describeFault(options.base, fault)}\n${hint}`, "warning");
    return fault;
  }

  async function evict(entry: Entry, failure: Failure): Promise<void> {
    const fault = !("files" in failure) && (await faultAt(failure.tip));
    if (fault)
      throw couldNotRun(
        describeFault(options.base, fault),
        `Commit a fix on ${options.base}, then run \`pawl resume\`.`,
      );
    // Without a conflict, the likely cause is in what has landed since the unit began.
    const { files, diff } =
      "files" in failure
        ? failure
        : {
            files: await changedPaths(run, entry.fork, failure.tip),
            diff: await git(run, [...PLAIN_DIFF, entry.fork, failure.tip, "--"]),
          };
    const { reason, output = "" } = failure;
    answer(entry, { kind: "evicted", reason, files, diff: shortened(diff), output });
  }

  /** Each arrival adds a turn, and each turn answers at least one unit, so none is left waiting. */
  async function takeTurn(): Promise<void> {
    for (const entry of waiting) {
      const commit = base.landedAt(entry.id);
      if (commit) answer(entry, { kind: "landed", commit });
    }
    const batch = nextBatch([...waiting]);
    await landOrSplit(batch, land, evict);
    const problem = options.push && batch.length > 0 && (await base.push());
    if (problem) run.say(problem, "warning");
  }

  async function enqueue(unit: Submission): Promise<Landing> {
    const head = await git(run, ["rev-parse", "--verify", `refs/heads/${unit.branch}`]);
    const fork = await git(run, ["merge-base", `refs/heads/${options.base}`, head]);
    const files = await changedPaths(run, fork, head);
    return new Promise((resolve, reject) => {
      waiting.add({ ...unit, head, fork, files, resolve, reject });
      run.say(`merge queue: ${unit.id} is waiting`, "activity");
      inTurn(takeTurn).catch((error) => {
        for (const entry of waiting) entry.reject(error);
      });
    });
  }

  return {
    submit: (unit) => run.step(`${unit.id}:${unit.pass}:land`, () => enqueue(unit)),
    faultOfBase: () => inTurn(faultOfBase),
    finish: () =>
      inTurn(async () => {
        await staging.remove();
        const problem = options.push && (await base.push());
        if (problem) throw couldNotRun(problem, "What landed is safe here. Fix the push, then run `pawl resume`.");
      }),
  };
}
