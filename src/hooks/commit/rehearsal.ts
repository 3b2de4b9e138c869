import fs from "node:fs";
import path from "node:path";
import { ifPresent, relativePath } from "../../platform/files.ts";
import {
  emptyTree,
  git,
  isRepository,
  nulSeparated,
  type Repo,
  resolve,
  stage,
  tryGit,
  withScratchIndex,
} from "../../platform/git.ts";
import { type Added, addedLines, adds, GIT_LIMIT } from "../source/added-lines.ts";
import type { PlannedCommit, Step } from "./plan.ts";
import { stageTexts, textsAfter } from "./written.ts";

// The command line's staging is played through on a copy of the index, with an object store of its own. So git itself
// says what the commit would hold, and the repository gains nothing, not even a loose object with a secret in it.

export interface Rehearsal {
  repo: Repo;
  /** A folder that lasts as long as the rehearsal. */
  scratch: string;
  added: Map<string, Added>;
  /** Whether some paths were not known, so that every change was taken to be staged. */
  guessed: boolean;
  /** Staging that git refused, as it does for a file that is not there yet. */
  refused: string[];
}

const ADD_FLAGS = "-A --all -u --update -f --force -N --intent-to-add --no-all --ignore-removal --renormalize".split(
  " ",
);

const add = ({ flags }: Step) => ["add", ...ADD_FLAGS.filter((flag) => flags.has(flag))];

/** For each subcommand, a call that does the same to the index and nothing to anything else. */
const REPLAYS = new Map<string, (step: Step) => string[] | undefined>([
  ["add", add],
  ["stage", add],
  ["rm", () => ["rm", "--cached", "-r", "--force", "--ignore-unmatch"]],
  ["restore", ({ flags }) => (flags.has("-S", "--staged") ? ["restore", "--staged"] : undefined)],
  ["reset", ({ flags }) => (flags.has("--soft") ? undefined : ["reset", "--quiet"])],
]);

export async function rehearse<T>(plan: PlannedCommit, judge: (rehearsal: Rehearsal) => Promise<T>): Promise<T> {
  const { root } = plan.commit;
  return withScratchIndex({ root }, async ({ env }, index) => {
    const scratch = path.dirname(index);
    const store = await (isRepository(root) ? borrowStore(root, index) : emptyStore(root, scratch));
    // A split index would be written beside the user's, and a change of index would run the user's hook for that.
    const settings = `'core.splitIndex=false' 'core.hooksPath=/dev/null' ${process.env.GIT_CONFIG_PARAMETERS ?? ""}`;
    const repo = { root, env: { ...env, ...store, GIT_CONFIG_PARAMETERS: settings.trim() } };
    const staging = await replay(repo, plan);
    return judge({ repo, scratch, ...staging, added: await newLines(repo, plan.commit) });
  });
}

/** Copies the index, and gives the variables with which git reads the repository's objects but writes beside the copy. */
async function borrowStore(root: string, index: string): Promise<NodeJS.ProcessEnv> {
  const places = await git({ root }, ["rev-parse", "--git-path", "index", "--git-path", "objects"], GIT_LIMIT);
  const [ownIndex = "", ownObjects = ""] = places.split("\n").map((place) => path.resolve(root, place));
  const objects = path.join(path.dirname(index), "objects");
  fs.mkdirSync(path.join(objects, "info"), { recursive: true });
  fs.writeFileSync(path.join(objects, "info", "alternates"), `${ownObjects}\n`);
  const stats = ifPresent(() => fs.statSync(ownIndex));
  if (stats) {
    fs.copyFileSync(ownIndex, index);
    fs.utimesSync(index, stats.atime, Math.floor(stats.mtimeMs / 1000)); // Git judges "unchanged" by this time.
  }
  return { GIT_OBJECT_DIRECTORY: objects };
}

/** Stands in for the repository that `git init` has yet to make. */
async function emptyStore(root: string, scratch: string): Promise<NodeJS.ProcessEnv> {
  await git({ root: scratch }, ["init", "--quiet", "--template="], GIT_LIMIT);
  return { GIT_DIR: path.join(scratch, ".git"), GIT_WORK_TREE: root };
}

async function replay(repo: Repo, { earlier, commit, before }: PlannedCommit) {
  const staging = { guessed: false, refused: [] as string[] };
  const run = async ({ cwd }: Step, args: string[], paths: string[]) =>
    (await tryGit({ ...repo, root: cwd }, [...args, "--", ...paths], GIT_LIMIT)).ok;

  for (const step of earlier) {
    const args = REPLAYS.get(step.subcommand)?.(step);
    if (!args || step.flags.has("-n", "--dry-run")) continue;
    if (args[0] !== "add") {
      // A reset that names no path would also write ORIG_HEAD.
      const paths = step.paths?.filter((operand) => operand !== "HEAD");
      if (paths) await run(step, args, paths.length === 0 && args[0] === "reset" ? [":/"] : paths);
    } else if (!step.paths) {
      staging.guessed = true;
      if (!(await run(step, ["add", "--all"], []))) staging.refused.push("every change");
    } else if (!(await run(step, args, step.paths))) {
      // One path that is not there yet makes git refuse them all.
      if (step.paths.length === 0) staging.refused.push("every change");
      for (const one of step.paths) if (!(await run(step, args, [one]))) staging.refused.push(one);
    }
    if (args[0] !== "add") continue;
    const untracked = step.flags.has("-u", "--update") ? "none" : step.flags.has("-f", "--force") ? "all" : "unignored";
    const texts = textsAfter(before.slice(0, before.indexOf(step.command)), repo.root);
    const taken = await stageTexts(repo, texts, { cwd: step.cwd, paths: step.paths ?? [], untracked });
    const isTaken = (one: string) => taken.includes(relativePath(repo.root, path.resolve(step.cwd, one)));
    staging.refused = staging.refused.filter((one) => !isTaken(one));
  }

  const { flags, paths } = commit;
  staging.guessed ||= !paths;
  if (!paths || flags.has("-a", "--all")) await git(repo, ["add", "--update"], GIT_LIMIT);
  else if (paths.length > 0 || flags.has("-o", "--only")) {
    const listing = ["ls-files", "-z", "--full-name", "--", ...paths];
    const named = paths.length > 0 ? nulSeparated(await git({ ...repo, root: commit.cwd }, listing, GIT_LIMIT)) : [];
    if (!flags.has("-i", "--include")) await git(repo, ["read-tree", (await resolve(repo, "HEAD")) ?? "--empty"]);
    await stage(repo, named, GIT_LIMIT);
  } else return staging;
  await stageTexts(repo, textsAfter(before, repo.root), { cwd: commit.cwd, paths: paths ?? [], untracked: "none" });
  return staging;
}

/** The lines that no parent of the commit has. */
async function newLines(repo: Repo, { flags }: Step): Promise<Map<string, Added>> {
  const [first, second] = flags.has("--amend") ? ["HEAD^1", "HEAD^2"] : ["HEAD", "MERGE_HEAD"];
  const [parent, merged] = await Promise.all([resolve(repo, first), resolve(repo, second)]);
  const ours = await addedLines(repo, ["--cached", parent ?? (await emptyTree(repo))]);
  if (!merged) return ours;
  const theirs = await addedLines(repo, ["--cached", merged]);
  return new Map(
    [...ours].flatMap(([file, { object, lines }]) => {
      const other = theirs.get(file);
      if (!other) return [];
      const both = lines === "all" ? other.lines : new Set([...lines].filter((line) => adds(other, line)));
      return [[file, { object, lines: both }] as const];
    }),
  );
}
