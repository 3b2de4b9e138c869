import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { badInput } from "../../../platform/errors.ts";
import { entryAt, listFolder } from "../../../platform/files.ts";
import { git, nulSeparated, type Repo, stage as stagePaths, tryGit } from "../../../platform/git.ts";
import { stageMark } from "../../../platform/stage-hold.ts";
import { some } from "../../../platform/words.ts";
import { REPORTS, type Stage } from "./record.ts";

export const BRANCH = "main";

const AUTHOR = { NAME: "Open source release", EMAIL: "noreply@example.com" };

/** Removes the variables by which a surrounding git, as in a hook, would point ours at another repository. */
export const withoutOuterGit = (): NodeJS.ProcessEnv =>
  Object.fromEntries(
    ["DIR", "WORK_TREE", "INDEX_FILE", "OBJECT_DIRECTORY", "COMMON_DIR"].map((name) => [`GIT_${name}`, undefined]),
  );

/** Git with none of the user's identity, hooks, filters or signing key. */
export function stageRepo({ folder, createdAt }: Stage): Repo {
  const person = { ...AUTHOR, DATE: `${Math.floor(Date.parse(createdAt) / 1000)} +0000` };
  const identity = ["AUTHOR", "COMMITTER"].flatMap((role) =>
    Object.entries(person).map(([field, value]) => [`GIT_${role}_${field}`, value]),
  );
  const config = {
    GIT_CONFIG_GLOBAL: os.devNull,
    GIT_CEILING_DIRECTORIES: path.dirname(folder), // A half-built `.git` must not send git further up.
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "core.excludesFile",
    GIT_CONFIG_VALUE_0: os.devNull,
  };
  return { root: folder, env: { ...withoutOuterGit(), ...config, ...Object.fromEntries(identity) } };
}

/** A published history belongs to everyone who has cloned it. */
export function requireUnpublished({ folder, published }: Stage): void {
  if (!published && listFolder(path.join(folder, ".git", "refs", "remotes")).length === 0) return;
  throw badInput(
    `${folder} has been pushed, so its history is no longer Pawl's to rewrite.`,
    "Work on it with plain git, or fork the project to another folder with --out.",
  );
}

/** The one commit is made of the files as they are, so work that only git holds would be lost. */
export async function requireNothingAside(stage: Stage): Promise<void> {
  const { stdout } = await tryGit(stageRepo(stage), ["for-each-ref", "--no-merged=HEAD", "--format=%(refname)"]);
  if (!stdout.trim()) return;
  throw badInput(
    `The stage has work that is not in its files, and would be lost: ${some(stdout.trim().split("\n"))}.`,
    "Merge or delete each branch and tag, pop or drop each stash, and try again.",
  );
}

/**
 * Makes the stage's history one commit of its present files. The repository is built anew, so no object or
 * reflog entry keeps an earlier state. The date is the stage's, so the same files give the same id.
 * `meant` are committed even if a `.gitignore` names them, as one with `.env*` or `CLAUDE.md` in it would.
 */
export async function commitStage(stage: Stage, meant: string[]): Promise<void> {
  const { folder } = stage;
  const dotGit = path.join(folder, ".git");
  // Only the index knows which ignored files belong in the commit, so it stays until the new one is complete.
  const [index, newIndex] = [path.join(dotGit, "index"), path.join(dotGit, "index.new")];
  const old = stageRepo(stage);
  const repo = { ...old, env: { ...old.env, GIT_INDEX_FILE: newIndex } };

  const kept = [path.basename(stageMark(folder)), "config", "index"];
  for (const name of listFolder(dotGit).filter((entry) => !kept.includes(entry))) {
    fs.rmSync(path.join(dotGit, name), { recursive: true, force: true });
  }
  await git(repo, ["init", "--quiet", "--template=", `--initial-branch=${BRANCH}`]);
  const reports: string[] = Object.values(REPORTS);
  fs.mkdirSync(path.join(dotGit, "info"), { recursive: true });
  fs.writeFileSync(path.join(dotGit, "info", "exclude"), reports.map((name) => `/${name}\n`).join(""));

  const tracked = nulSeparated(await git(old, ["ls-files", "-z"]));
  const isFile = (file: string) => entryAt(folder, file)?.isDirectory() === false;
  const wanted = [...tracked, ...meant, ".env.example"].filter(isFile);
  const others = nulSeparated(await git(repo, ["ls-files", "-z", "--others", "--exclude-standard"]));
  const files = [...new Set([...wanted, ...others])].filter((file) => !reports.includes(file));
  const nested = files.find((file) => file.endsWith("/"));
  if (nested)
    throw badInput(`${nested} in the stage is a repository of its own.`, `Remove ${nested}.git and try again.`);
  await stagePaths(repo, files);

  const tree = await git(repo, ["write-tree"]);
  const commit = await git(repo, ["commit-tree", "--no-gpg-sign", "-m", "Initial public release", tree]);
  await git(repo, ["-c", "core.logAllRefUpdates=false", "update-ref", "HEAD", commit]);
  fs.renameSync(newIndex, index);
}
