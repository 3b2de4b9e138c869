import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { badInput, couldNotRun, Exit, PawlError } from "./errors.ts";
import { entryAt } from "./files.ts";
import type { Launcher } from "./launcher.ts";
import { capture, type Supervision } from "./process.ts";

export interface Repo extends Supervision {
  root: string;
  env?: NodeJS.ProcessEnv;
  launcher?: Launcher;
}

export interface GitOptions {
  input?: string;
  env?: NodeJS.ProcessEnv;
  timeoutMs?: number;
  /** Git is ended, and the call fails, once it has printed more than this. */
  maxBytes?: number;
}

export interface GitResult {
  ok: boolean;
  stdout: string;
  stderr: string;
}

const MAX_BYTES = 256 * 1024 * 1024;
const TIMEOUT_MS = 30 * 60_000;

export const isRepository = (root: string): boolean => fs.existsSync(path.join(root, ".git"));

const nameOf = (args: string[]): string => (args[0] === "-c" ? nameOf(args.slice(2)) : `git ${args[0]}`);

/** For a command whose failure is an answer. It throws only when git itself could not finish. */
export async function tryGit(repo: Repo, args: string[], options: GitOptions = {}): Promise<GitResult> {
  const { maxBytes = MAX_BYTES, timeoutMs = TIMEOUT_MS } = options;
  const { root: cwd, signal, track } = repo;
  const env = { GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0", ...repo.env, ...options.env };
  const spec = { command: "git", args, cwd, env, input: options.input, signal, track, timeoutMs, letFinish: true };
  const tooMuch = () => new TooMuchOutput(args, maxBytes);
  const launched = options.input === undefined ? await repo.launcher?.capture(spec, maxBytes, tooMuch) : undefined;
  const { end, ...output } = launched ?? (await capture(spec, maxBytes, tooMuch));
  if (end.how === "missing") throw couldNotRun("git is not on the PATH.", "Install git and try again.");
  if (end.how !== "exited") throw couldNotRun(`${nameOf(args)} timed out.`, "Run it by hand to see what it waits for.");
  if (end.code === null) throw couldNotRun(`${nameOf(args)} was killed.`, "Try again.");
  return { ok: end.code === 0, ...output };
}

export class TooMuchOutput extends PawlError {
  constructor(args: string[], maxBytes: number) {
    super(
      Exit.badInput,
      `${nameOf(args)} printed more than the limit of ${maxBytes} bytes.`,
      "Work on a smaller part at a time.",
    );
  }
}

/** The command's output, without its final newline. */
export async function git(repo: Repo, args: string[], options?: GitOptions): Promise<string> {
  const { ok, stdout, stderr } = await tryGit(repo, args, options);
  if (!ok)
    throw couldNotRun(`${nameOf(args)} failed: ${(stderr || stdout).trim()}`, "Fix what git reports and try again.");
  return stdout.replace(/\n$/, "");
}

export const nulSeparated = (output: string): string[] => output.split("\0").filter(Boolean);

/** Paths go to git on stdin, where neither their number nor their spelling is a problem. */
export const nulTerminated = (paths: string[]): string => paths.map((file) => `${file}\0`).join("");

/** The object that a name stands for, if any. */
export async function resolve(repo: Repo, name: string): Promise<string | undefined> {
  const { ok, stdout } = await tryGit(repo, ["rev-parse", "--verify", "--quiet", "--end-of-options", name]);
  return ok ? stdout.trim() : undefined;
}

export const isAncestor = async (repo: Repo, older: string, newer: string): Promise<boolean> =>
  (await tryGit(repo, ["merge-base", "--is-ancestor", older, newer])).ok;

export const emptyTree = (repo: Repo): Promise<string> => git(repo, ["mktree"]);

/** Paths that differ between two trees or commits. A rename is both of its paths. */
export const changedPaths = async (repo: Repo, from: string, to: string): Promise<string[]> =>
  from === to ? [] : nulSeparated(await git(repo, ["diff-tree", "-r", "-z", "--name-only", "--no-renames", from, to]));

export interface Status {
  /** Absent before the first commit. */
  head?: string;
  /** Absent on a detached HEAD. */
  branch?: string;
  /** Every path that differs from HEAD, staged or not, and every untracked file. */
  dirty: string[];
  untracked: string[];
  conflicted: string[];
  /** An ignored folder stands for all that is in it. */
  ignored: string[];
}

/** How many fields stand before the path in each kind of `git status --porcelain=v2` entry. */
const FIELDS_BEFORE_PATH: Record<string, number> = { "1": 8, u: 10, "?": 1, "!": 1 };

export async function status(repo: Repo): Promise<Status> {
  const harmless = { ...repo, track: undefined }; // It changes nothing, so a crash may leave it to finish.
  const shown = ["--untracked-files=all", "--ignored=matching", "--ignore-submodules=dirty"];
  const flags = ["--branch", "--no-ahead-behind", "--no-renames", ...shown];
  const entries = nulSeparated(await git(harmless, ["status", "--porcelain=v2", "-z", ...flags]));
  const header = (name: string, absent: string) =>
    entries
      .map((entry) => entry.split(" "))
      .find(([mark, key, value]) => mark === "#" && key === name && value !== absent)?.[2];
  const paths = (...kinds: string[]) =>
    entries
      .filter((entry) => kinds.includes(entry.charAt(0)))
      .map((entry) => entry.split(" ").slice(FIELDS_BEFORE_PATH[entry.charAt(0)]).join(" ").replace(/\/$/, ""));
  return {
    head: header("branch.oid", "(initial)"),
    branch: header("branch.head", "(detached)"),
    dirty: [...new Set(paths("1", "u", "?"))],
    untracked: paths("?"),
    conflicted: paths("u"),
    ignored: paths("!"),
  };
}

/** Finds out before any money is spent that a commit could not be made. */
async function requireIdentity(repo: Repo): Promise<void> {
  for (const role of ["GIT_AUTHOR_IDENT", "GIT_COMMITTER_IDENT"]) {
    if ((await tryGit(repo, ["var", role])).ok) continue;
    throw couldNotRun(
      "git does not know who you are, so it cannot commit.",
      'Run `git config user.name "Your Name"` and `git config user.email you@example.com`.',
    );
  }
}

/** As `requireIdentity`, and no commit of ours may conclude a merge that the user has begun. */
export async function requireCommittable(repo: Repo): Promise<void> {
  await requireIdentity(repo);
  for (const [ref, operation] of Object.entries({ MERGE_HEAD: "merge", CHERRY_PICK_HEAD: "cherry-pick" })) {
    if (await resolve(repo, ref)) throw badInput(`A git ${operation} is in progress.`, "Finish or abort it first.");
  }
}

export async function withScratchIndex<T>(repo: Repo, work: (scratch: Repo, index: string) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pawl-index-"));
  const index = path.join(folder, "index");
  try {
    return await work({ ...repo, env: { ...repo.env, GIT_INDEX_FILE: index } }, index);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Whether a file became a folder, or its folder a link. Git stumbles over what it then finds under the old name. */
function isDisplaced(root: string, file: string): boolean {
  const entry = entryAt(root, file);
  if (entry) return entry.isDirectory() && !isRepository(path.join(root, file));
  const folders = file.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/"));
  return folders.slice(1).some((folder) => entryAt(root, folder)?.isSymbolicLink());
}

export async function stage(repo: Repo, paths: string[], options?: GitOptions): Promise<void> {
  const update = (flags: string[], files: string[]) =>
    git(repo, ["update-index", ...flags, "-z", "--stdin"], { ...options, input: nulTerminated(files) });
  const displaced = new Set(paths.filter((file) => isDisplaced(repo.root, file)));
  if (displaced.size > 0) await update(["--force-remove"], [...displaced]);
  await update(
    ["--add", "--remove", "--replace"],
    paths.filter((file) => !displaced.has(file)),
  );
}

export type Commit = { kind: "committed" } | { kind: "nothing" } | { kind: "rejected"; output: string };

/** Commits these paths as they are on disk, through the user's hooks. Whatever else is staged stays staged. */
export async function commitPaths(repo: Repo, paths: string[], message: string): Promise<Commit> {
  if (paths.length === 0) return { kind: "nothing" };
  await stage(repo, paths);
  const wanted = new Set(paths);
  const listing = ["diff", "--cached", "--name-only", "--no-renames", "--ignore-submodules=dirty", "-z"];
  const staged = nulSeparated(await git(repo, listing));
  const ours = staged.filter((file) => wanted.has(file));
  if (ours.length === 0) return { kind: "nothing" };
  const commit = ["commit", "--quiet", "--message", message];
  return commitOf(await (ours.length < staged.length ? commitOnly(repo, commit, ours) : tryGit(repo, commit)));
}

const SILENT_REFUSAL = "a commit hook failed and printed nothing";

export const commitOf = ({ ok, stdout, stderr }: GitResult): Commit =>
  ok ? { kind: "committed" } : { kind: "rejected", output: `${stdout.slice(-8000)}${stderr}`.trim() || SILENT_REFUSAL };

/** Runs `git commit` for these paths alone. */
async function commitOnly(repo: Repo, commit: string[], paths: string[]): Promise<GitResult> {
  // `--only` cannot take a displaced path. In a merge it is still the right call, because git must refuse.
  if (paths.some((file) => isDisplaced(repo.root, file)) && !(await resolve(repo, "MERGE_HEAD"))) {
    return withScratchIndex(repo, async (scratch) => {
      await git(scratch, ["read-tree", "HEAD"]);
      await stage(scratch, paths);
      return tryGit(scratch, commit);
    });
  }
  const input = nulTerminated(paths.map((file) => `:(literal)${file}`));
  return tryGit(repo, [...commit, "--only", "--pathspec-from-file=-", "--pathspec-file-nul"], { input });
}
