import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { runCommand } from "../../engine/checks.ts";
import type { Run } from "../../engine/run.ts";
import { couldNotRun } from "../../platform/errors.ts";
import { entryAt } from "../../platform/files.ts";
import { git, nulSeparated, nulTerminated, resolve, status, tryGit } from "../../platform/git.ts";
import { keep } from "../../platform/snapshot.ts";
import { readState, writeState } from "../../platform/state.ts";
import { some } from "../../platform/words.ts";
import type { Rejection } from "./briefs.ts";
import type { RfcInput } from "./input.ts";
import type { Unit } from "./plan.ts";
import { addWorktree, branchOf, readyFile, unfinishedRef, worktreeOf } from "./worktrees.ts";

// What a unit's stages do in its worktree. Each operation can be repeated after a kill.

/** `installed` is the untracked paths that the set-up made, which are no part of the unit. */
const Ready = z.object({ version: z.literal(1), installed: z.array(z.string()) });

/** Where a pass began: the base's tip, and the files in which earlier work has conflicted. */
export interface Start {
  base: string;
  conflicted: string[];
}

const QUIETLY = ["maintenance.auto=false", "rerere.enabled=false", "submodule.recurse=false"].flatMap((setting) => [
  "-c",
  setting,
]);

export function openDesk(run: Run, { base, setup }: RfcInput, unit: Unit) {
  const repo = worktreeOf(run, unit.id);
  const cwd = path.join(repo.root, path.relative(run.root, run.cwd));
  const ref = `refs/heads/${branchOf(run, unit.id)}`;
  const tip = () => git(run, ["rev-parse", "--verify", `refs/heads/${base}`]);
  let ready = fs.existsSync(repo.root) ? readState(readyFile(repo.root), Ready) : undefined;
  const installed = () => ready?.installed ?? [];

  async function create(commit: string, refill?: () => Promise<unknown>): Promise<void> {
    fs.rmSync(readyFile(repo.root), { force: true });
    await addWorktree(run, repo, commit);
    const checkOut = () => git(repo, [...QUIETLY, "reset", "--quiet", "--hard"]);
    await checkOut();
    let made: string[] = [];
    if (setup) {
      const { failure } = await runCommand(run, setup, { cwd });
      if (failure) {
        throw couldNotRun(
          `The worktree of ${unit.id} could not be set up: ${failure.reason}.\n${failure.output}`.trim(),
          "Fix the cause and run `pawl resume`, or start again with another --setup.",
        );
      }
      await checkOut();
      made = nulSeparated(
        await git(repo, ["ls-files", "-z", "--others", "--exclude-standard", "--directory", "--no-empty-directory"]),
      );
    }
    await refill?.();
    ready = { version: 1, installed: made };
    writeState(readyFile(repo.root), ready);
  }

  /** Lays the branch's work over the worktree, uncommitted, and gives the files in which it conflicts. */
  async function carryOver(): Promise<string[]> {
    const work = await resolve(run, ref);
    if (!work) return [];
    await tryGit(repo, [...QUIETLY, "cherry-pick", "--no-commit", work]);
    const { conflicted } = await status(repo);
    await git(repo, ["reset", "--quiet"]);
    return conflicted;
  }

  /** A new worktree at the base's tip, with the work of the last pass. */
  async function begin(last?: Start): Promise<Start> {
    const start = await tip();
    await create(start);
    return { base: start, conflicted: last ? [...new Set([...last.conflicted, ...(await carryOver())])] : [] };
  }

  /** Brings back a worktree that was reclaimed or deleted in the middle of a pass. */
  async function reopen(start: Start): Promise<void> {
    if (ready) return;
    const unfinished = unfinishedRef(run, unit.id);
    await create(start.base, async () => {
      if (!(await resolve(run, unfinished))) return carryOver();
      await git(repo, ["read-tree", "-u", "--reset", unfinished]);
      return git(repo, ["reset", "--quiet"]);
    });
    await git(run, ["update-ref", "-d", unfinished]);
  }

  const hasMarkers = (file: string) =>
    entryAt(repo.root, file)?.isFile() &&
    /^(?:<{7}|>{7}) /m.test(fs.readFileSync(path.join(repo.root, file), "latin1"));

  /** What the set-up made, less what the unit has since had git ignore. `git add` fails if that is named at all. */
  async function inSight(): Promise<string[]> {
    if (installed().length === 0) return [];
    const { stdout } = await tryGit(repo, ["check-ignore", "-z", "--stdin"], { input: nulTerminated(installed()) });
    const ignored = new Set(nulSeparated(stdout));
    return installed().filter((file) => !ignored.has(file));
  }

  /** Makes all of the unit's work one commit on its base, whatever the agent did to HEAD, and through the user's hooks. */
  async function commit(start: Start): Promise<string | Rejection> {
    await git(repo, ["update-ref", "--no-deref", "HEAD", start.base]);
    await git(repo, ["add", "--all", "--", ".", ...(await inSight()).map((file) => `:(exclude,literal)${file}`)]);
    const message = `${unit.name}\n\nPawl-Run: ${run.id} ${unit.id} rfc`;
    const { ok, stdout, stderr } = await tryGit(repo, [
      ...QUIETLY,
      "commit",
      "--quiet",
      "--cleanup=whitespace",
      "--message",
      message,
    ]);
    if (!ok) {
      if ((await tryGit(repo, ["diff", "--cached", "--quiet"])).ok) return { reason: "it changed nothing" };
      await keep(repo, ref, await git(repo, ["write-tree"]), start.base, message);
      return { reason: "git refused the commit", output: `${stdout.slice(-8000)}${stderr}` };
    }
    const head = await git(repo, ["rev-parse", "HEAD"]);
    await git(repo, ["update-ref", ref, head]);
    const files = start.conflicted.filter(hasMarkers);
    return files.length > 0 ? { reason: `it left conflict markers in ${some(files)}`, files } : head;
  }

  /** Takes out what the checks wrote, so that it is neither reviewed nor committed. */
  async function tidy(head: string): Promise<void> {
    await git(repo, [...QUIETLY, "reset", "--quiet", "--hard", head]);
    await dropUntracked();
  }

  async function dropUntracked(): Promise<void> {
    const spared = installed().map((file) => `--exclude=/${file.replace(/[\\*?[ ]/g, "\\$&")}`);
    await git(repo, ["clean", "-fdq", ...spared]);
  }

  return { repo, cwd, begin, reopen, commit, tidy, dropUntracked, installed };
}

export type Desk = ReturnType<typeof openDesk>;
