import { badInput, couldNotRun, refused } from "../../platform/errors.ts";
import { changedPaths, commitPaths, git, type Repo, requireCommittable, resolve, tryGit } from "../../platform/git.ts";
import { DETACHED } from "../../platform/review-hold.ts";
import { oneLine, plural, some } from "../../platform/words.ts";
import { capture, treeOf } from "./content.ts";
import { type Content, holdOf, type Review, saveReview } from "./record.ts";
import { remotesOf, unpushedBase, unpushedCommits } from "./remote.ts";

export interface ShipOptions {
  /** For the commit, if one is needed. */
  message?: string;
  allowUnreviewed?: boolean;
}

export interface Shipment {
  review: Review;
  warnings: string[];
}

const REVIEW_AGAIN = "Nothing was pushed. Run `pawl santa review` again.";

/** Commits and pushes exactly what was judged NICE. It is safe to repeat. */
export async function ship(repo: Repo, review: Review | undefined, options: ShipOptions): Promise<Shipment> {
  const round = review?.rounds.at(-1);
  if (!review || !round) throw refused("This branch has no verdict.", "Run `pawl santa review` first.");
  const hold = holdOf(review);
  if (hold) throw refused(hold, "Nothing was pushed. `pawl santa status` lists the issues.");

  const content = await capture(repo, review);
  if (content.tree !== round.tree) {
    throw refused(`Changed since the NICE verdict: ${await difference(repo, round.tree, content.tree)}.`, REVIEW_AGAIN);
  }
  const remote = await destination(repo, review.branch);
  const unreviewed = await unreviewedWork(repo, review, round);
  if (unreviewed.length > 0 && !options.allowUnreviewed) {
    throw refused(
      `A push would also ship ${unreviewed.join(" and ")}, which no reviewer saw.`,
      "Review all of it with `pawl santa review --unpushed`, or push it anyway with `pawl santa push --allow-unreviewed`.",
    );
  }

  if (content.uncommitted.length > 0) await requireCommittable(repo);
  const message = options.message ?? oneLine(review.scope.description ?? `Update ${some(content.uncommitted, 3)}`, 72);
  const made = await commitPaths(repo, content.uncommitted, message);
  if (made.kind === "rejected")
    throw couldNotRun(`git would not commit: ${made.output}`, "Put that right and try again.");
  const commit = await git(repo, ["rev-parse", "HEAD"]);
  if ((await resolve(repo, `${commit}^{tree}`)) !== round.tree) {
    throw refused(
      `A commit hook changed ${await difference(repo, round.tree, commit)} after the review.`,
      REVIEW_AGAIN,
    );
  }
  if (remote) await push(repo, remote);
  return {
    review: saveReview(repo.root, { ...review, shipped: { commit, remote } }),
    warnings: unreviewed.map((work) => `Pushed without a review: ${work}.`),
  };
}

async function difference(repo: Repo, reviewed: string, now: string): Promise<string> {
  const stillThere = await resolve(repo, `${reviewed}^{tree}`);
  return stillThere ? some(await changedPaths(repo, reviewed, now)) : "the content";
}

/** The remote to push to: `origin`, else the only one. Null in a repository that has none. */
export async function destination(repo: Repo, branch: string): Promise<string | null> {
  const remotes = await remotesOf(repo);
  if (remotes.length > 0 && branch === DETACHED) {
    throw badInput("HEAD is detached, so there is no branch to push.", "Run `git switch -c NAME` and review there.");
  }
  if (remotes.includes("origin")) return "origin";
  if (remotes.length <= 1) return remotes[0] ?? null;
  throw badInput(`None of the remotes (${some(remotes)}) is named origin.`, "Rename one, or push by hand.");
}

/** What a push would ship besides the reviewed change: commits beneath its base, and files outside its scope. */
export async function unreviewedWork(repo: Repo, { scope }: Review, content: Content): Promise<string[]> {
  const head = await resolve(repo, "HEAD");
  if (!head || (await remotesOf(repo)).length === 0) return [];
  const beneath = scope.base ? await unpushedCommits(repo, scope.base) : [];
  const reviewed = new Set(content.files);
  const changedSince = async (commit: string | null) => changedPaths(repo, await treeOf(repo, commit), content.tree);
  const unpushed = new Set(await changedSince(await unpushedBase(repo, head)));
  const outside = (await changedSince(scope.base)).filter((file) => unpushed.has(file) && !reviewed.has(file));
  return [
    ...(beneath.length > 0 ? [`${plural(beneath.length, "earlier commit")} (${some(beneath, 3)})`] : []),
    ...(outside.length > 0 ? [`committed changes to ${some(outside)}`] : []),
  ];
}

async function push(repo: Repo, remote: string): Promise<void> {
  const { ok, stderr } = await tryGit(repo, ["push", "-u", remote, "HEAD"]);
  if (ok) return;
  throw couldNotRun(
    `git push failed: ${stderr.trim()}`,
    "The reviewed content is committed. Put that right, then run `pawl santa push`.",
  );
}
