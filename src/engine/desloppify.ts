import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { changedPaths, git, nulSeparated, type Repo, status } from "../platform/git.ts";
import { graft, restore, snapshot } from "../platform/snapshot.ts";
import { digest, readState, writeState } from "../platform/state.ts";
import { oneLine, plural, some } from "../platform/words.ts";
import { attempt, type Job, NoAnswer } from "./agent.ts";
import { Baseline, changesSince, type Ground, rebase, takeBaseline, within, without } from "./baseline.ts";
import { changedScript, runChecks, type Setback, scriptsBehind } from "./checks.ts";
import { fence, fill, section } from "./prompt.ts";
import template from "./prompts/desloppify.md";
import type { Run } from "./run.ts";
import { killedSince } from "./runs.ts";
import { shelve, undo } from "./shelf.ts";
import { withoutGrownFiles } from "./trespass.ts";

/** A change that has passed its checks, for a fresh agent to clean up. */
export interface Change extends Pick<Job<unknown>, "agent" | "effort" | "cwd"> {
  /** The tree or commit before the change. The change is all that the work tree has gained since. */
  before: string;
  checks: string[];
  /** More variables for the checks. */
  env?: NodeJS.ProcessEnv;
  /** In place of running `checks`, for work that is judged from elsewhere. */
  verify?: () => Promise<Setback | undefined>;
  /** By default the run's repository, with nothing protected. */
  ground?: Ground;
  /** Paths that differ from `before` but are no part of the change, such as the user's. */
  spare?: string[];
}

export type CleanUp =
  | { kind: "unchanged" }
  /** `verified` is false when there were no checks. */
  | { kind: "cleaned"; files: string[]; summary: string; verified: boolean }
  | { kind: "undone"; reason: string; ref?: string };

const MAX_DIFF_CHARACTERS = 200_000;

const Answer = z.object({ summary: z.string().describe("What you removed, in a sentence or two") });

/** On disk for as long as the work tree may hold half a clean-up. */
const Pending = z.object({ version: z.literal(1), base: Baseline });
const pendingFile = (run: Run, { repo }: Ground) =>
  path.join(run.folder, `clean-up-${digest(repo.root).slice(0, 12)}.json`);

/** The clean-up pass, as one step. It leaves either a clean-up that passed the checks, or the change as it was. */
export function desloppify(run: Run, step: string, change: Change): Promise<CleanUp> {
  const ground = change.ground ?? { repo: run, commit: true, protect: [], own: [] };
  return run.step(step, async () => {
    await undoInterruptedCleanUp(run, ground);
    const result = await cleanUp(run, step, ground, change);
    const doubtful = result.kind === "undone" || (result.kind === "cleaned" && !result.verified);
    run.say(`${step}: ${describeCleanUp(result)}`, doubtful ? "warning" : "plain");
    return result;
  });
}

export function describeCleanUp(result: CleanUp): string {
  if (result.kind === "unchanged") return "nothing to clean up";
  if (result.kind === "undone")
    return `the clean-up was undone, as ${result.reason}${result.ref ? ` (kept on ${result.ref})` : ""}`;
  const proof = result.verified ? "checks passed" : "unverified, as there were no checks";
  return `cleaned ${plural(result.files.length, "file")}, ${proof}: ${result.summary}`;
}

/** Takes out what a killed clean-up left. A workflow that checks the tree again on a resume calls this first. */
export async function undoInterruptedCleanUp(run: Run, ground: Ground): Promise<void> {
  const pending = readState(pendingFile(run, ground), Pending);
  if (!pending) return;
  const killedAt = killedSince(run, pendingFile(run, ground));
  const base = await rebase(ground, { base: pending.base, seenHead: pending.base.head }, killedAt);
  const ref = await putBack(run, ground, { ...base, untracked: pending.base.untracked });
  if (ref) run.say(`undid an interrupted clean-up; it is kept on ${ref}`, "warning");
  fs.rmSync(pendingFile(run, ground));
}

async function cleanUp(run: Run, step: string, ground: Ground, change: Change): Promise<CleanUp> {
  const taken = await takeBaseline({ ...ground, commit: true });
  const changed = await changedPaths(ground.repo, change.before, taken.tree);
  const files = without(changed, ground.own, taken.guarded, change.spare ?? []);
  if (files.length === 0) return { kind: "unchanged" };
  const base = { ...taken, users: [], untracked: without(taken.untracked, files) };

  const pending = { version: 1, base };
  writeState(pendingFile(run, ground), pending);
  const unhurried = { ...ground, repo: { root: ground.repo.root, env: ground.repo.env } }; // The run may have stopped.
  let result: CleanUp | undefined;
  try {
    result = await tryCleanUp(run, step, { ...change, ground }, base, files);
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    result = { kind: "undone", reason: "the agent could not run" };
  } finally {
    if (result?.kind === "undone") result.ref = await putBack(run, unhurried, base);
    else if (!result) await putBack(run, unhurried, base);
    fs.rmSync(pendingFile(run, ground));
  }
  return result;
}

async function tryCleanUp(
  run: Run,
  step: string,
  { ground, before, checks, env, verify, agent, effort, cwd = run.cwd }: Change & { ground: Ground },
  base: Baseline,
  files: string[],
): Promise<CleanUp> {
  const { repo } = ground;
  const undone = (reason: string) => ({ kind: "undone", reason }) as const;
  const scripts = scriptsBehind(checks, cwd);
  const prompt = await promptFor(repo, before, base.tree, files, checks);
  // An earlier session's edits have been undone, so its answer must not be replayed.
  const call = `${step}:${run.ledger.history.sessions}`;
  const job = { prompt, access: "write", answer: Answer, commands: checks, agent, effort, cwd } as const;
  const outcome = await attempt(run, call, job);
  if (outcome.kind !== "answer") return undone(`the agent failed: ${oneLine(outcome.problem)}`);

  const now = await status(repo);
  if (now.head !== base.head || now.branch !== base.branch) return undone("the agent committed or switched branch");
  const touched = await withoutGrownFiles({ ground, base, claimed: [] }, await changesSince(ground, base, now));
  const strays = without(touched, files);
  if (strays.length > 0) {
    const { ref } = await keepAside(run, ground, base);
    await restore(repo, base.tree, strays);
    run.say(`${step}: put back ${some(strays)}, outside the change; the edit is on ${ref}`, "warning");
  }
  const cleaned = within(touched, files);
  if (cleaned.length === 0) return { kind: "unchanged" };

  const had = await linesRemoved(repo, before, base.tree);
  const has = await linesRemoved(repo, before, await snapshot(repo));
  const overreach = cleaned.filter((file) => (has.get(file) ?? 0) > (had.get(file) ?? 0));
  if (overreach.length > 0) return undone(`it altered lines of ${some(overreach)} that are older than the change`);
  const failure = changedScript(scripts, cwd) ?? (await (verify ? verify() : runChecks(run, checks, cwd, env)));
  if (failure) return undone(failure.reason);
  return {
    kind: "cleaned",
    files: cleaned,
    summary: oneLine(outcome.value.summary, 500),
    verified: checks.length > 0 || !!verify,
  };
}

async function promptFor(repo: Repo, from: string, to: string, files: string[], checks: string[]): Promise<string> {
  const only = await graft(repo, from, to, files);
  const diff = await git(repo, ["diff-tree", "-r", "-p", "--no-renames", from, only]);
  const rest = diff.length > MAX_DIFF_CHARACTERS ? "\n\nThe diff is cut short here. Read the remaining files." : "";
  return fill(template, {
    files: fence(files.join("\n")),
    checks: section("Checks that must still pass", checks.length > 0 ? fence(checks.join("\n"), "sh") : ""),
    diff: fence(diff.slice(0, MAX_DIFF_CHARACTERS), "diff") + rest,
  });
}

async function linesRemoved(repo: Repo, from: string, to: string): Promise<Map<string, number>> {
  const rows = nulSeparated(await git(repo, ["diff-tree", "-r", "-z", "--numstat", "--minimal", from, to]));
  return new Map(rows.map((row) => row.split("\t")).map(([, gone, ...name]) => [name.join("\t"), Number(gone) || 0]));
}

const keepAside = (run: Run, ground: Ground, base: Baseline) =>
  shelve(ground, base, `refs/pawl/${run.id}/clean-up-${digest(base.tree).slice(0, 6)}`, "A clean-up that was undone");

/** Returns the ref that keeps what was taken out, if anything was. */
async function putBack(run: Run, ground: Ground, base: Baseline): Promise<string | undefined> {
  const now = await status(ground.repo);
  const paths = await withoutGrownFiles({ ground, base, claimed: [] }, await changesSince(ground, base, now));
  if (paths.length === 0 && now.head === base.head && now.branch === base.branch) return undefined;
  const shelved = await keepAside(run, ground, base);
  await undo(ground, shelved, paths);
  return shelved.ref;
}
