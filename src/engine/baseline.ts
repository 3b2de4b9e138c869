import fs from "node:fs";
import path from "node:path";
import { globSync } from "glob";
import { z } from "zod";
import { badInput } from "../platform/errors.ts";
import { entryAt, relativePath } from "../platform/files.ts";
import {
  changedPaths,
  emptyTree,
  git,
  isRepository,
  type Repo,
  type Status,
  status,
  TooMuchOutput,
} from "../platform/git.ts";
import { graft, snapshot } from "../platform/snapshot.ts";
import { privateFolder, statePath } from "../platform/state.ts";
import { some } from "../platform/words.ts";

/** What an agent may and may not touch. */
export interface Ground {
  repo: Repo;
  /** Whether accepted work is committed. If so, files with the user's uncommitted changes are off limits. */
  commit: boolean;
  /** Globs, from the project's root, of paths that must not change. */
  protect: string[];
  /** Pawl's own files, such as the task list: neither the user's changes nor the agent's. */
  own: string[];
  /** What the last piece of work left, where that is known. It spares the next one from asking git. */
  handover?: Status;
}

/** The project as it was before a piece of work began. */
export const Baseline = z.object({
  at: z.number(),
  head: z.string().optional(),
  branch: z.string().optional(),
  /** The work tree and the index, as git trees. */
  tree: z.string(),
  index: z.string(),
  /** Paths with the user's uncommitted changes, and which of those git does not track. */
  users: z.array(z.string()),
  untracked: z.array(z.string()),
  ignored: z.array(z.string()),
  /** The protected files that existed, ignored ones included. */
  guarded: z.array(z.string()),
});
export type Baseline = z.infer<typeof Baseline>;

export function without(paths: string[], ...others: string[][]): string[] {
  const excluded = new Set(others.flat());
  return paths.filter((file) => !excluded.has(file));
}

export const within = (paths: string[], ...others: string[][]): string[] => without(paths, without(paths, ...others));

/** A folder stands for all that is in it. */
export function matchGlobs(root: string, globs: string[]): string[] {
  const patterns = globs.flatMap((glob) => [glob, `${glob}/**`]);
  const ignore = ["**/.git/**", "**/node_modules/**"];
  return globs.length ? globSync(patterns, { cwd: root, dot: true, nodir: true, posix: true, ignore }) : [];
}

/** Reads a glob as `.gitignore` would: one with no slash matches at any depth below `cwd`. */
export function globFromRoot(root: string, cwd: string, glob: string): string {
  const anchored = glob.replace(/\/+$/, "").includes("/") ? glob : `**/${glob}`;
  const fromRoot = relativePath(root, path.resolve(cwd, anchored));
  if (!fromRoot.startsWith("..")) return fromRoot;
  throw badInput(`The glob "${glob}" points outside the project.`, `Give a path inside ${root}.`);
}

const SHADOW_IGNORES = ["node_modules/", ".venv/", "venv/", "__pycache__/", "target/"];
const SHADOW_LISTING_BYTES = 2_000_000;

/** The project's repository. Outside git, a private one in Pawl's state stands in, so that work can still be undone. */
export async function repositoryOf(project: Repo): Promise<Repo> {
  if (isRepository(project.root)) return project;
  const folder = privateFolder(statePath(project.root, "shadow.git"));
  const { root, signal, track, launcher } = project;
  const repo = { root, signal, track, launcher, env: { GIT_DIR: folder, GIT_WORK_TREE: root } };
  await git(repo, ["init", "--quiet"]);
  const info = privateFolder(path.join(folder, "info"));
  fs.writeFileSync(path.join(info, "exclude"), SHADOW_IGNORES.join("\n"));
  fs.writeFileSync(path.join(info, "attributes"), "* -text\n");
  await git(repo, ["ls-files", "--others", "--exclude-standard"], { maxBytes: SHADOW_LISTING_BYTES }).catch((error) => {
    if (!(error instanceof TooMuchOutput)) throw error;
    throw badInput(
      `${root} is not a git repository and has too many files to track.`,
      "Run `git init` in the project.",
    );
  });
  await git(repo, ["add", "--all"]);
  return repo;
}

export async function takeBaseline({ repo, commit, protect, own }: Ground, known?: Status): Promise<Baseline> {
  const { head, branch, dirty, untracked, conflicted, ignored } = known ?? (await status(repo));
  if (conflicted.length > 0) {
    throw badInput(`There are unresolved conflicts in ${some(conflicted)}.`, "Finish or abort the merge first.");
  }
  const changed = without(dirty, own);
  const guarded = without(matchGlobs(repo.root, protect), own);
  const committed = head ?? (await emptyTree(repo));
  return {
    at: Date.now(),
    head,
    branch,
    tree: changed.length > 0 || guarded.length > 0 ? await snapshot(repo, guarded) : committed,
    index: changed.length > 0 ? await git(repo, ["write-tree"]) : committed,
    users: commit ? changed : [],
    untracked: commit ? without(untracked, own) : [],
    ignored,
    guarded,
  };
}

/** Every path that differs from the baseline, whether or not the difference has been committed. */
export async function changesSince({ repo, own }: Ground, base: Baseline, now: Status): Promise<string[]> {
  const statusTellsAll = base.tree === now.head;
  return without(
    statusTellsAll ? now.dirty : await changedPaths(repo, base.tree, await snapshot(repo, base.guarded)),
    own,
  );
}

/** What is known of a piece of work that was interrupted. */
export const Leftover = z.object({
  base: Baseline,
  /** HEAD when Pawl last looked. Commits after it may be the user's. */
  seenHead: z.string().optional(),
  /** The paths that the work had changed. Absent after a crash, which left no time to look. */
  paths: z.array(z.string()).optional(),
});
export type Leftover = z.infer<typeof Leftover>;

/** The baseline for taking up interrupted work: the project as it is now, less what that work had changed. */
export async function rebase(ground: Ground, left: Leftover, killedAt?: number): Promise<Baseline> {
  const { base, seenHead, paths } = left;
  const { repo } = ground;
  const now = await status(repo);
  const fresh = await takeBaseline(ground, now);
  const sameHistory = now.head === seenHead && now.branch === base.branch;
  const suspects = paths ?? (await changesSince(ground, base, now));
  // After a crash a protected path stays suspect even if it was committed, or a kill would get an edit past the guard.
  const stillOpen = sameHistory ? suspects : within(suspects, now.dirty, base.guarded, fresh.guarded);
  const meanwhile = killedAt ? stillOpen.filter((file) => changedWhileDown(repo.root, file, killedAt)) : [];
  const ours = without(stillOpen, base.users, without(meanwhile, base.guarded, fresh.guarded));
  return {
    at: base.at,
    head: sameHistory ? base.head : now.head,
    branch: now.branch,
    tree: await graft(repo, fresh.tree, base.tree, ours),
    index: await graft(repo, fresh.index, sameHistory ? base.index : (now.head ?? base.index), ours),
    users: without(fresh.users, ours),
    untracked: without(fresh.untracked, ours),
    ignored: [...new Set([...base.ignored, ...fresh.ignored])],
    guarded: [...without(fresh.guarded, ours), ...within(base.guarded, ours)],
  };
}

/** Between a kill and the start of this process no agent was at work, so such a change is the user's. */
function changedWhileDown(root: string, file: string, killedAt: number): boolean {
  const changedAt = entryAt(root, file)?.ctimeMs ?? 0;
  return changedAt > killedAt && changedAt < performance.timeOrigin;
}
