import path from "node:path";
import { z } from "zod";
import type { Run } from "../../../engine/run.ts";
import { couldNotRun } from "../../../platform/errors.ts";
import { git, isAncestor, type Repo, resolve, tryGit } from "../../../platform/git.ts";
import { readState, writeState } from "../../../platform/state.ts";
import { checkoutsOf, follow, requireNoOperation, requireRoom, turnBack } from "./checkouts.ts";

// The only code that moves the base. It writes down each move first, so that a resume can tell whether it happened.

const Move = z.object({ to: z.string(), units: z.array(z.string()) });
type Move = z.infer<typeof Move>;
const Landings = z.object({ version: z.literal(1), done: z.array(Move), pending: Move.optional() });

export function openBase(run: Run, branch: string) {
  const ref = `refs/heads/${branch}`;
  const file = path.join(run.folder, "landings.json");
  const landings: z.infer<typeof Landings> = readState(file, Landings) ?? { version: 1, done: [] };
  const { done, pending: interrupted } = landings;
  const save = (pending?: Move) => writeState(file, Object.assign(landings, { pending }));
  // Neither a cancel nor the clean-up after a kill may end git while it is writing the user's files.
  const unhurried: Repo = { root: run.root };

  async function tip(): Promise<string> {
    const commit = await resolve(unhurried, ref);
    if (commit) return commit;
    throw couldNotRun(`The base branch ${branch} is gone.`, "Restore it, then run `pawl resume`.");
  }

  /** Records a move that was cut short as done, or takes back what there is of it. */
  async function conclude(move: Move): Promise<void> {
    const now = await tip();
    if (await isAncestor(unhurried, move.to, now)) done.push(move);
    else for (const checkout of await checkoutsOf(unhurried, ref)) await turnBack(checkout, move.to, now);
    save();
  }

  const landedAt = (unit: string) => done.find(({ units }) => units.includes(unit))?.to;

  /** Fast-forwards to a checked commit, unless the base is no longer at `from`. Says whether it did. */
  async function advance(from: string, to: string, units: string[]): Promise<boolean> {
    await requireNoOperation(run, ref);
    const checkouts = await checkoutsOf(run, ref);
    if ((await tip()) !== from) return false;
    for (const checkout of checkouts) await requireRoom(checkout, from, to);
    const move = { to, units };
    save(move);
    try {
      // Files go first. The other way round, a kill in between would leave the landing's reverse staged.
      for (const checkout of checkouts) await follow(checkout, from, to);
      await git(unhurried, ["update-ref", "-m", `pawl: land ${units.join(", ")}`, ref, to, from]);
    } catch (error) {
      await conclude(move);
      if ((await tip()) === from) throw error;
      return done.includes(move);
    }
    done.push(move);
    save();
    return true;
  }

  /** Pushes the latest landing, never by force, and says what went wrong if it could not. */
  async function push(): Promise<string | undefined> {
    const commit = done.at(-1)?.to;
    if (!commit) return undefined;
    const remote = (await tryGit(run, ["config", `branch.${branch}.remote`])).stdout.trim() || "origin";
    const pushed = await resolve(run, `refs/remotes/${remote}/${branch}`);
    if (pushed && (await isAncestor(run, commit, pushed))) return undefined;
    const { ok, stderr } = await tryGit(run, ["push", "--quiet", "--no-follow-tags", "--", remote, `${commit}:${ref}`]);
    return ok ? undefined : `${branch} could not be pushed to ${remote}: ${stderr.trim()}`;
  }

  return { tip, landedAt, advance, push, recover: async () => interrupted && conclude(interrupted) };
}
