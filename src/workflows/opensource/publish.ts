import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { badInput, refused } from "../../platform/errors.ts";
import { git, type Repo, status, tryGit } from "../../platform/git.ts";
import { gh } from "../../platform/github/gh.ts";
import { some } from "../../platform/words.ts";
import { type Choices, readPackaging } from "./package/record.ts";
import { checkChoices, releaseOf } from "./package/release.ts";
import { BRANCH, stageRepo, withoutOuterGit } from "./stage/commit.ts";
import { REPORTS, recordVerdict, type Stage, updateStage } from "./stage/record.ts";
import { acceptedFor } from "./verify/accepted.ts";
import type { Verification } from "./verify/finding.ts";
import { writeReport } from "./verify/report.ts";
import { verifyFolder } from "./verify/verify.ts";

/** What the user says yes to. */
export interface Publication {
  repository: string;
  description: string;
  commit: string;
}

const REF = `refs/heads/${BRANCH}`;
const FOLD = "Run `pawl opensource package`, which makes the stage one verified commit, and publish again.";

/** Git and gh as the user has set them up, since a push needs their credentials. */
const asUser = ({ folder }: Stage): Repo => ({ root: folder, env: withoutOuterGit() });

/** The stage's commit, provided that it is all there is to push. */
export async function soleCommit(stage: Stage): Promise<string> {
  const repo = stageRepo(stage);
  const { head, branch, dirty } = await status(repo);
  if (dirty.length > 0) throw refused(`The stage has edits that are not in its commit: ${some(dirty)}.`, FOLD);
  if (!head || branch !== BRANCH) throw refused(`The stage is not at a commit on ${BRANCH}.`, FOLD);
  const refs = (await git(repo, ["for-each-ref", "--format=%(refname)"])).split("\n");
  const others = refs.filter((ref) => ref !== REF && !(stage.created && ref === `refs/remotes/origin/${BRANCH}`));
  if (others.length > 0) throw refused(`The stage has other refs: ${some(others)}.`, FOLD);
  const reports = await git(repo, ["ls-tree", "--name-only", head, ...Object.values(REPORTS)]);
  if (reports) throw refused(`The commit holds ${some(reports.split("\n"))}, which must stay private.`, FOLD);
  if (!readPackaging(stage.folder)?.done) throw refused("The stage has not been packaged.", FOLD);
  return head;
}

/** Verifies a fresh clone, which holds what the public would get whatever the work tree and the index say. */
export async function verifyCommit(stage: Stage, commit: string): Promise<Verification> {
  const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "pawl-publish-")));
  try {
    const clone = { ...stageRepo(stage), root: folder };
    await git(clone, ["init", "--quiet", "--template=", `--initial-branch=${BRANCH}`]);
    await git(clone, ["fetch", "--quiet", "--no-tags", stage.folder, commit]);
    await git(clone, ["reset", "--quiet", "--hard", commit]);
    const { source, internal } = stage;
    const accepted = acceptedFor(stage.folder, true);
    const verification = await verifyFolder({ folder, source, internal, accepted, stage: true });
    writeReport(stage.folder, verification);
    recordVerdict(stage.folder, verification.verdict, commit);
    return verification;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

export async function publicationOf(stage: Stage, commit: string, given: Choices): Promise<Publication> {
  const choices = { ...readPackaging(stage.folder)?.choices, ...given };
  checkChoices(choices, stage.internal);
  const { owner, name, description } = releaseOf(stage, choices);
  const account = owner ?? (await gh(asUser(stage), ["api", "user", "--jq", ".login"]));
  return { repository: `${account}/${name}`, description, commit };
}

export async function publish(stage: Stage, { repository, description, commit }: Publication): Promise<void> {
  // The question may have stood open for a long time.
  if ((await soleCommit(stage)) !== commit) throw refused("The stage changed after it was verified.", FOLD);
  const repo = asUser(stage);
  const hasOrigin = async () => (await tryGit(repo, ["remote", "get-url", "origin"])).ok;
  if (!(await hasOrigin())) {
    const flags = ["--public", "--source", stage.folder, "--push", `--description=${description}`];
    try {
      await gh(repo, ["repo", "create", repository, ...flags]);
    } finally {
      if (await hasOrigin()) updateStage(stage.folder, { created: repository });
    }
  } else if (stage.created === repository) {
    await git(repo, ["push", "--set-upstream", "origin", `${REF}:${REF}`]);
  } else {
    throw badInput(
      `The stage already has a remote named origin, which Pawl did not create for ${repository}.`,
      "Run `git remote remove origin` in the stage and publish again.",
    );
  }
  updateStage(stage.folder, { published: { repository, commit, at: new Date().toISOString() } });
}
