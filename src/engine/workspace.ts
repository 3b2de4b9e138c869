import fs from "node:fs";
import { z } from "zod";
import { commitAll } from "../platform/commit-all.ts";
import { type Commit, commitPaths, git, type Status, status } from "../platform/git.ts";
import { keep, stageFrom } from "../platform/snapshot.ts";
import { digest, readState, statePath, writeState } from "../platform/state.ts";
import { some } from "../platform/words.ts";
import { changesSince, type Ground, Leftover, rebase, takeBaseline, without } from "./baseline.ts";
import type { Setback } from "./checks.ts";
import { exposedAmong } from "./ignored.ts";
import type { Run } from "./run.ts";
import { killedSince, runRef } from "./runs.ts";
import { editedSince, shelve, undo } from "./shelf.ts";
import { undoTrespass } from "./trespass.ts";

/** One piece of work, such as a task. */
export interface Piece {
  /** Names it within the run, in steps, refs and commits. */
  id: string;
  /** Where it comes from, such as the task file. Another run that has the same source and id takes up its work. */
  source: string;
  /** A digest of that source as the work began. */
  sourceDigest: string;
}

/** Says whose the unfinished changes in the work tree are. It is the project's, as it can outlive the run. */
const Claim = Leftover.extend({
  version: z.literal(1),
  run: z.string(),
  id: z.string(),
  source: z.string(),
  sourceDigest: z.string(),
});
type Claim = z.infer<typeof Claim>;

const claimFile = (root: string) => statePath(root, "claim.json");

export const readClaim = (root: string): Claim | undefined => readState(claimFile(root), Claim);

/** The work tree, lent to one piece of work. It ends with the work either committed or set aside. */
export interface Workspace {
  /** Paths that hold the user's uncommitted changes. */
  users: string[];
  /** The tree before the work began. */
  before: string;
  /**
   * Runs `check` on what the agent left, putting back whatever was not the agent's to do. Says why the attempt fails,
   * if it does. `claimed` is the files that the agent says it changed.
   */
  verify(claimed: string[], check: () => Promise<Setback | undefined>): Promise<Setback | undefined>;
  /** Whether an earlier session got as far as the commit. */
  isCommitted(): Promise<boolean>;
  /** Commits the work that `verify` has just passed. */
  commit(message: string): Promise<Commit>;
  /** Moves the work to a ref and returns its name, or nothing if there was no work. */
  setAside(note: string): Promise<string | undefined>;
}

function refName(id: string): string {
  const safe = id.replace(/[^\w-]/g, "_").slice(0, 60);
  return safe === id ? id : `${safe}-${digest(id).slice(0, 6)}`;
}

export async function withWorkspace<T>(
  run: Run,
  ground: Ground,
  piece: Piece,
  work: (workspace: Workspace) => Promise<T>,
) {
  const { repo } = ground;
  const ref = `refs/pawl/${run.id}/${refName(piece.id)}`;
  const trailer = `Pawl-Run: ${run.id} ${refName(piece.id)}`;
  const found = readClaim(run.root);
  const left = found?.source === piece.source && found.id === piece.id ? found : undefined;
  const killedAt = left && !left.paths ? killedSince(runRef(run.root, left.run), claimFile(run.root)) : undefined;
  const base = left ? await rebase(ground, left, killedAt) : await takeBaseline(ground, ground.handover);
  ground.handover = undefined;
  if (left && !left.paths && left.base.users.length > 0) {
    // No one saw what the agent did to the user's files before the crash, so their earlier state is kept.
    await keep(repo, `${ref}-before`, left.base.tree, left.base.head, "The work tree before an interrupted task");
    run.say(`your uncommitted changes, as they were before the crash, are also on ${ref}-before`);
  }
  const claim: Claim = {
    version: 1,
    run: run.id,
    ...piece,
    base,
    seenHead: left ? (await status(repo)).head : base.head,
  };
  const record = (news: Partial<Claim>) => writeState(claimFile(run.root), Object.assign(claim, news));
  record({});

  let seen: Status | undefined;
  async function inspect(where: Ground, claimed: string[], users = base.users) {
    seen = await status(where.repo);
    const setback = await undoTrespass(
      {
        ground: where,
        base: { ...base, users },
        claimed,
        shelve: () => shelve(where, base, `${ref}-undone`, `What was put back in ${piece.id}`),
        warn: (text) => run.say(`${piece.id}: ${text}`, "warning"),
      },
      seen,
    );
    if (seen.head !== claim.seenHead) {
      seen = await status(where.repo); // The agent's commits may just have been taken back.
      record({ seenHead: seen.head });
    }
    return setback;
  }

  const workspace: Workspace = {
    users: base.users,
    before: base.tree,
    async verify(claimed, check) {
      const offLimits = base.users.length > 0 || ground.protect.length > 0;
      const trespass = offLimits ? await inspect(ground, claimed) : undefined;
      if (trespass) return trespass;
      const failure = await check();
      // Checks run the agent's code, which can reach a protected path too. What they do to the user's files stands.
      return (await inspect(ground, claimed, [])) ?? failure;
    },
    isCommitted: async () =>
      !!left && !!claim.seenHead && (await git(repo, ["log", "-1", "--format=%H", "-F", `--grep=${trailer} `])) !== "",
    async commit(subject) {
      const message = `${subject}\n\n${trailer} ${run.ledger.history.start.workflow}`;
      const now = seen && base.users.length === 0 ? seen : await status(repo);
      const exposed = exposedAmong(repo.root, base, now.dirty);
      await stageFrom(repo, base.index, exposed);
      if (exposed.length > 0) run.say(`${piece.id}: left out what you had ignored: ${some(exposed)}`, "warning");
      if (base.users.length > 0 || exposed.length > 0) {
        return commitPaths(repo, without(now.dirty, base.users, exposed), message);
      }
      const committed = await commitAll(repo, now, message, ground.own);
      ground.handover = committed.after;
      return committed;
    },
    async setAside(note) {
      let replayed = true;
      const shelved = await run.step(`${piece.id}:set-aside`, () => {
        replayed = false;
        return shelve(ground, base, ref, note);
      });
      // What was edited between a crash and its resume is on no ref, so it stays.
      const paths = without(shelved.paths, base.users, replayed ? await editedSince(ground, shelved) : []);
      await undo(ground, shelved, paths);
      if (without(shelved.paths, base.users).length > 0 || shelved.head !== shelved.base.head) return shelved.ref;
      await git(repo, ["update-ref", "-d", shelved.ref]);
      return undefined;
    },
  };

  /** Notes which changes are the work's, so that the user's edits until the resume are not mistaken for it. */
  async function pause() {
    const unhurried = { ...ground, repo: { root: repo.root, env: repo.env } }; // The run's own signal has fired.
    await inspect(unhurried, []);
    record({ paths: await changesSince(unhurried, base, await status(unhurried.repo)) });
  }

  try {
    const result = await work(workspace);
    fs.rmSync(claimFile(run.root));
    return result;
  } catch (error) {
    await pause().catch(() => {}); // Then it is taken up as after a crash; the first error is the one to report.
    throw error;
  }
}
