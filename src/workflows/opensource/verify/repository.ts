import path from "node:path";
import { couldNotRun } from "../../../platform/errors.ts";
import { isRepository, type Repo, resolve, tryGit } from "../../../platform/git.ts";
import { withoutOuterGit } from "../stage/commit.ts";
import type { Job } from "./share.ts";

/** The folder's own git settings may not run a program, fetch, or show another history than the one stored. */
const READ_ONLY_GIT = {
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_NO_LAZY_FETCH: "1",
  GIT_ALLOW_PROTOCOL: "none",
  GIT_CONFIG_PARAMETERS: "'core.fsmonitor=false'",
};

export async function openRepository(
  folder: string,
): Promise<{ repo: Repo; hash: Job["hash"]; head?: string } | undefined> {
  if (!isRepository(folder)) return undefined;
  // Without the ceiling, a damaged `.git` would make git answer for a repository further up.
  const env = { ...withoutOuterGit(), ...READ_ONLY_GIT, GIT_CEILING_DIRECTORIES: path.dirname(folder) };
  const repo = { root: folder, env };
  const [format, head] = await Promise.all([
    tryGit(repo, ["rev-parse", "--show-object-format"]),
    resolve(repo, "HEAD"),
  ]);
  if (format.ok) return { repo, head, hash: format.stdout.trim() === "sha256" ? "sha256" : "sha1" };
  throw couldNotRun(`git cannot read the history: ${format.stderr.trim()}`, "Repair or remove the folder's .git.");
}
