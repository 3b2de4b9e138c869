import fs from "node:fs";
import path from "node:path";
import { runChecks, type Setback } from "../../../engine/checks.ts";
import type { Run } from "../../../engine/run.ts";
import { couldNotRun } from "../../../platform/errors.ts";
import { git, type Repo, status, tryGit } from "../../../platform/git.ts";
import { some } from "../../../platform/words.ts";
import { exclusively } from "../exclusive.ts";

// The queue's own worktree, where commits are rebased and checked. Its HEAD is always detached, so no branch moves.

export interface Conflict extends Setback {
  files: string[];
  diff: string;
}

/** Settings of the user's that would move other branches, replay old resolutions, or hide a part of the tree. */
const SHIELD = [
  "rebase.autoStash=false",
  "rebase.autoSquash=false",
  "rebase.updateRefs=false",
  "rebase.rebaseMerges=false",
  "rerere.enabled=false",
  "submodule.recurse=false",
  "core.sparseCheckout=false",
  "core.hooksPath=/dev/null",
  "maintenance.auto=false",
].flatMap((setting) => ["-c", setting]);

export const PLAIN_DIFF = ["diff", "--no-color", "--no-ext-diff", "--no-textconv"];

export function createStaging(run: Run) {
  const root = path.join(run.folder, "queue");
  // Should a check delete `.git`, git must not find, and then clean, a repository further up.
  const repo: Repo = { root, signal: run.signal, track: run.track, env: { GIT_CEILING_DIRECTORIES: run.folder } };
  const checkOut = (commit: string) => git(repo, [...SHIELD, "checkout", "--quiet", "--force", "--detach", commit]);
  let opened = false;

  async function remove(): Promise<void> {
    opened = false;
    if (!fs.existsSync(root)) return;
    fs.rmSync(root, { recursive: true, force: true });
    await exclusively(() => tryGit({ root: run.root }, ["worktree", "remove", "--force", "--force", root]));
  }

  /** Leaves that commit's files and nothing else. What a killed session left, such as half a rebase, goes too. */
  async function reset(commit: string): Promise<void> {
    if (opened) {
      await checkOut(commit);
      await git(repo, ["clean", "-ffdxq"]);
      return;
    }
    await remove();
    await exclusively(() =>
      git(run, [...SHIELD, "worktree", "add", "--quiet", "--force", "--force", "--detach", root, commit]),
    );
    opened = true;
  }

  /** A rebase drops merges, and with them the conflicts that they resolved. Such work becomes one commit instead. */
  async function withoutMerges(head: string, onto: string): Promise<string> {
    if ((await git(repo, ["rev-list", "--merges", "-1", `${onto}..${head}`])) === "") return head;
    const fork = await git(repo, ["merge-base", onto, head]);
    const log = ["log", "--no-show-signature", "--no-merges", "--reverse", "--format=%B", `${onto}..${head}`];
    return git(repo, ["commit-tree", `${head}^{tree}`, "-p", fork], { input: await git(repo, log) });
  }

  /** The commit that `head` becomes on top of `onto`. */
  async function rebase(head: string, onto: string): Promise<string | Conflict> {
    const flags = ["--quiet", "--merge", "--no-fork-point"];
    const { ok, stdout, stderr } = await tryGit(repo, [
      ...SHIELD,
      "rebase",
      ...flags,
      onto,
      await withoutMerges(head, onto),
    ]);
    if (ok) return git(repo, ["rev-parse", "HEAD"]);
    const files = (await status(repo)).conflicted;
    if (files.length === 0)
      throw couldNotRun(`git rebase failed: ${stderr.trim()}`, "Fix what git reports, then run `pawl resume`.");
    const diff = await git(repo, [...PLAIN_DIFF, "--diff-filter=U"]);
    await git(repo, [...SHIELD, "rebase", "--abort"]);
    return { reason: `it conflicts with the base in ${some(files)}`, files, diff, output: stdout.trim() };
  }

  /** A command may build for the next one, but each starts from the commit's own tracked files. */
  async function check(commit: string, commands: string[]): Promise<Setback | undefined> {
    const cwd = path.join(root, path.relative(run.root, run.cwd));
    for (const [index, command] of commands.entries()) {
      if (index > 0) await checkOut(commit);
      const failure = await runChecks(run, [command], cwd);
      if (failure) return failure;
    }
    return undefined;
  }

  return { reset, rebase, check, remove };
}
