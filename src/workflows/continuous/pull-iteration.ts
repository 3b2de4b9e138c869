import { badInput, couldNotRun } from "../../platform/errors.ts";
import { git } from "../../platform/git.ts";
import { findPull, type PullLink } from "../../platform/github/find-pull.ts";
import { allowsMerge, type GitHub, resolveRepository } from "../../platform/github/repository.ts";
import { createPull } from "../../platform/github/writes.ts";
import { plural } from "../../platform/words.ts";
import {
  catchUp,
  dropBranch,
  dropMergedBranch,
  hasDiverged,
  push,
  requireOnOrigin,
  startBranch,
  switchTo,
} from "./branches.ts";
import { type Account, commentsJob, fixJob, workJob } from "./briefs.ts";
import { edit } from "./edit.ts";
import { type Passage, type Verdict, watchPull } from "./gate.ts";
import { METHODS, type Pulls } from "./input.ts";
import { outcomeOf } from "./report.ts";
import { withRetries } from "./retry.ts";
import type { Iteration, Relay } from "./state.ts";

/** A name from the user's SSH settings, such as `work` or `github.com-work`, which gh does not know. */
const SSH_ALIAS = /^(?!\w.*\.)|^github\.com[-_]/;

/** Finds the repository, and refuses before anything is spent if no pull request could ever land there. */
export async function connect(relay: Relay, { origin, owner, repo, base, strategy }: Pulls): Promise<GitHub> {
  const { run } = relay;
  const client = { root: run.root, signal: run.signal, track: run.track, onWait: run.say };
  const [ownName, ownOwner, host = ""] = origin.split("/").reverse();
  const address = [...(SSH_ALIAS.test(host) ? [] : [host]), owner ?? ownOwner, repo ?? ownName].join("/");
  const repository = await run.step("repository", async () => {
    const found = await resolveRepository(client, address);
    if (!(await allowsMerge({ ...client, ...found }, METHODS[strategy]))) {
      throw badInput(`${found.url} does not allow the merge strategy ${strategy}.`, "Give another --merge-strategy.");
    }
    await requireOnOrigin(relay, base);
    return found;
  });
  return { ...client, ...repository };
}

/** Branch, change, pull request, merge, and back to the base. */
export async function pullIteration(relay: Relay, pulls: Pulls, github: GitHub, number: number): Promise<Iteration> {
  const { run } = relay;
  const branch = `${pulls.prefix}iteration-${number}/${run.id}`;
  const start = await run.step(`${number}:branch`, () => startBranch(relay, pulls, branch));
  const made = await editOn(relay, branch, `${number}-work`, workJob(relay), "first");
  const outcome = outcomeOf(relay, number, made);
  if (made.kind !== "changed") {
    await switchTo(relay, pulls.home);
    const commits = made.kind === "failed" && made.head;
    if (commits) await git(run, ["update-ref", `refs/heads/${branch}`, commits]);
    else await dropBranch(relay, branch, start);
    return outcome;
  }

  await run.step(`${number}:push`, () => push(relay, branch));
  const link = await run.step(`${number}:open`, () => openPull(relay, github, pulls.base, branch, made.account));
  const passage = {
    relay,
    pulls,
    github,
    branch,
    start,
    link,
    hasCi: false,
    answered: [],
    roundsLeft: pulls.commentRounds,
  };
  const end = await seeThrough(passage, number);
  if (end.kind === "lost") {
    await switchTo(relay, pulls.home);
    return { number, status: "failed", summary: end.reason, complete: false, pull: link, keptOn: branch };
  }
  await catchUp(relay, pulls.home, pulls.base);
  await dropMergedBranch(relay, branch, end.head);
  return { ...outcome, gate: end.gate, pull: link };
}

const editOn = (relay: Relay, branch: string, id: string, job: string, turn: "first" | "follow-up") =>
  relay.run.step(id, async () => {
    await switchTo(relay, branch);
    return edit(relay, id, job, turn);
  });

async function openPull(relay: Relay, github: GitHub, base: string, branch: string, said: Account): Promise<PullLink> {
  // A crash or a lost answer may have left one, so every try looks first.
  const link = await withRetries(relay, async () => {
    const { repositoryId, pull } = await findPull(github, branch);
    if (pull) return pull;
    const fields = { repositoryId, baseRefName: base, headRefName: branch, title: said.subject, body: said.summary };
    const made = await createPull(github, fields);
    if (made.status === "done") return made.result.pullRequest;
    const reason = made.status === "refused" ? made.reason : "its rate limit was reached";
    throw couldNotRun(`GitHub did not open the pull request: ${reason}`, "Put that right, then run `pawl resume`.");
  });
  relay.run.say(`opened ${link.url}`);
  return link;
}

/** Every fix makes a new head, which goes through the whole gate again. */
async function seeThrough(passage: Passage, number: number): Promise<Extract<Verdict, { kind: "merged" | "lost" }>> {
  const { relay, pulls, branch, link } = passage;
  const { run } = relay;
  for (let round = 1, fixes = 0; ; round++) {
    const verdict = await run.step(`${number}:watch:${round}`, () => watchPull(passage));
    if (verdict.kind === "merged" || verdict.kind === "lost") return verdict;
    passage.hasCi = verdict.hasCi;
    const id = `${number}-fix-${round}`;
    if (verdict.kind === "red") {
      const { reason } = verdict.setback;
      if (fixes++ === pulls.ciFixes) return { kind: "lost", reason };
      run.say(`#${link.number}: ${reason}; fix ${fixes} of ${pulls.ciFixes}`, "bad");
    } else {
      passage.answered.push(...verdict.remarks.map((remark) => remark.id));
      passage.roundsLeft--;
      run.say(`#${link.number}: addressing ${plural(verdict.remarks.length, "comment")}`);
    }
    const job = verdict.kind === "red" ? fixJob(verdict.setback) : commentsJob(verdict.remarks);
    const fix = await editOn(relay, branch, id, job, "follow-up");
    if (fix.kind === "failed") return { kind: "lost", reason: `${fix.reason}${fix.ref ? ` (see ${fix.ref})` : ""}` };
    if (fix.kind === "changed" && (await run.step(`${id}:push`, () => pushFix(relay, branch))) === "overtaken") {
      return { kind: "lost", reason: "someone pushed to the branch during the fix" };
    }
  }
}

/** No resume could make a push succeed that someone else's commits stand in the way of. */
async function pushFix(relay: Relay, branch: string): Promise<"pushed" | "overtaken"> {
  try {
    await push(relay, branch);
    return "pushed";
  } catch (error) {
    if (await hasDiverged(relay, branch).catch(() => false)) return "overtaken";
    throw error;
  }
}
