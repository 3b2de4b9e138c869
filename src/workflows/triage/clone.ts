import fs from "node:fs";
import path from "node:path";
import { couldNotRun } from "../../platform/errors.ts";
import { git, isRepository, type Repo, resolve, tryGit } from "../../platform/git.ts";
import type { Repository } from "../../platform/github/repository.ts";
import { privateFolder } from "../../platform/state.ts";
import { homeOf } from "./record.ts";

// A bare clone in Pawl's state, so that neither the user's work tree nor their refs are touched.

/** These outrank the repository's own attributes, which could otherwise start a filter or change a file's bytes. */
const AS_STORED = "* -filter -text -eol -ident -working-tree-encoding\n";
const LOGIN_OF_GH = ["-c", "credential.helper=", "-c", "credential.helper=!gh auth git-credential"];

/** Makes sure that the clone has `commit` and its history. The user's clone is tried first, as that costs no download. */
export async function cloneWith(near: Repo, repository: Repository, commit: string): Promise<Repo> {
  const root = privateFolder(path.join(homeOf(repository), "clone.git"));
  const clone = { root, signal: near.signal, track: near.track, env: { GIT_DIR: root } };
  await git(clone, ["init", "--quiet", "--bare", "--template="]);
  fs.writeFileSync(path.join(privateFolder(path.join(root, "info")), "attributes"), AS_STORED);

  const ref = `refs/pinned/${commit}`;
  const fetch = (from: string) =>
    tryGit(clone, [...LOGIN_OF_GH, "fetch", "--quiet", "--no-tags", "--no-auto-gc", "--", from, `${commit}:${ref}`]);
  if (await resolve(clone, ref)) return clone;
  if (isRepository(near.root) && (await resolve(near, `${commit}^{commit}`))) {
    await fetch(near.root);
    // From a shallow clone git declines to write the ref, and still exits with 0.
    if (await resolve(clone, ref)) return clone;
  }
  const { url } = repository;
  const { ok, stderr } = await fetch(`${url}.git`);
  if (ok) return clone;
  throw couldNotRun(`${url} could not be fetched: ${stderr.trim()}`, "Check `gh auth status`, then `pawl resume`.");
}
