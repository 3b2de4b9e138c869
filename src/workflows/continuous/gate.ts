import type { Setback } from "../../engine/checks.ts";
import { formatDuration } from "../../platform/duration.ts";
import { Exit, PawlError } from "../../platform/errors.ts";
import { isAncestor } from "../../platform/git.ts";
import { fetchFailedLogs } from "../../platform/github/failed-logs.ts";
import { fetchWritersRemarks, type Remark } from "../../platform/github/feedback.ts";
import type { PullLink } from "../../platform/github/find-pull.ts";
import type { PullState } from "../../platform/github/item.ts";
import { fetchPullState } from "../../platform/github/pull-state.ts";
import type { GitHub } from "../../platform/github/repository.ts";
import { pause } from "../../platform/github/request.ts";
import { mergeByHead } from "../../platform/github/writes.ts";
import { oneLine, some } from "../../platform/words.ts";
import { catchUp, hasDiverged, switchTo, tipOf } from "./branches.ts";
import { bounded, MOST_REMARKS } from "./briefs.ts";
import { localChecks } from "./edit.ts";
import { METHODS, type Pulls } from "./input.ts";
import { altersWorkflows, skipsCi } from "./silenced-ci.ts";
import type { Relay } from "./state.ts";

/** A pull request on its way to the base. */
export interface Passage {
  relay: Relay;
  pulls: Pulls;
  github: GitHub;
  branch: string;
  /** The commit of the base at which the branch began. */
  start: string;
  link: PullLink;
  /** Once CI has spoken on a pull request, its silence about a later head does not mean that there is none. */
  hasCi: boolean;
  /** The ids of the remarks that an agent has had, and how many more rounds of them there may be. */
  answered: string[];
  roundsLeft: number;
}

export type Verdict =
  | { kind: "merged"; head: string; gate: "ci" | "local-checks" | "person" }
  | { kind: "lost"; reason: string }
  | { kind: "red"; setback: Setback; hasCi: boolean }
  | { kind: "remarks"; remarks: Remark[]; hasCi: boolean };

type Waiting = { kind: "waiting"; on: string };
const waiting = (on: string): Waiting => ({ kind: "waiting", on });

/** What is known of the head that is being watched. */
interface Watch {
  head: string;
  since: number;
  passedLocally?: boolean;
}

/** Checks sign up one by one, so a quick one can pass before GitHub has heard of the rest. */
const SETTLING_MS = 30_000;

/** Watches until the pull request is merged or needs an agent. A pass is acted on at once, so none goes stale. */
export async function watchPull(passage: Passage): Promise<Verdict> {
  const { relay, pulls, link, branch } = passage;
  const watch: Watch = { head: await tipOf(relay, branch), since: Date.now() };
  const deadline = watch.since + pulls.waitMs;
  for (let said = ""; ; ) {
    const found = await look(passage, watch);
    if (found.kind !== "waiting") return found;
    if (Date.now() >= deadline) {
      await switchTo(relay, pulls.home);
      throw new PawlError(
        Exit.limit,
        `Stopped after ${formatDuration(pulls.waitMs)} of waiting for ${found.on}. ${link.url} stays open.`,
        "See to that, or merge or close the pull request yourself, then run `pawl resume`.",
      );
    }
    if (found.on !== said) relay.run.say(`#${link.number}: waiting for ${found.on}`);
    said = found.on;
    await pause(relay.run, Math.min(pulls.pollMs, Math.max(0, deadline - Date.now())));
  }
}

async function look(passage: Passage, watch: Watch): Promise<Verdict | Waiting> {
  const { relay, pulls, github, link, branch } = passage;
  const pull = await fetchPullState(github, link.number);
  if (pull.state === "MERGED") return { kind: "merged", head: pull.head, gate: "person" };
  if (pull.state === "CLOSED") return { kind: "lost", reason: "someone closed the pull request" };
  if (pull.base !== pulls.base) return waiting(`its base to be ${pulls.base} again`);
  if (pull.head !== watch.head) {
    if (await isAncestor(relay.run, pull.head, watch.head)) return waiting("GitHub to see the push");
    if (await hasDiverged(relay, branch)) return { kind: "lost", reason: "someone rewrote the branch" };
    Object.assign(watch, { head: await catchUp(relay, branch, branch), since: Date.now(), passedLocally: false });
    return waiting("CI on the commits that someone else pushed");
  }
  if (pull.mergeable === "CONFLICTING") return { kind: "lost", reason: `the branch conflicts with ${pulls.base}` };

  const gate = await judgeChecks(passage, watch, pull);
  if (typeof gate !== "string") return gate;
  const remarks = pulls.commentRounds > 0 ? await fetchWritersRemarks(github, link.number) : [];
  const fresh = remarks.filter(({ id }) => !passage.answered.includes(id)).slice(0, MOST_REMARKS);
  if (fresh.length > 0 && passage.roundsLeft > 0) return { kind: "remarks", remarks: fresh, hasCi: passage.hasCi };
  if (fresh.length > 0 && pull.review !== "approved") return waiting("an approval, as comments remain unanswered");
  const obstacle = OBSTACLES.find(([, holds]) => holds(pull));
  if (obstacle) return waiting(obstacle[0]);

  const merge = await mergeByHead(github, pull, METHODS[pulls.strategy]);
  if (merge.status === "done") return { kind: "merged", head: pull.head, gate };
  return waiting(`GitHub to allow the merge${merge.status === "refused" ? ` (${oneLine(merge.reason)})` : ""}`);
}

/** An administrator's login could merge past some of these, so they are not left to GitHub. */
const OBSTACLES: [waitingFor: string, holds: (pull: PullState) => boolean][] = [
  ["the draft to be marked ready", ({ draft }) => draft],
  ["the approval of a reviewer who asked for changes", ({ review }) => review === "changes-requested"],
  ["an approval, or whatever else branch protection requires", ({ mergeState }) => mergeState === "BLOCKED"],
  ["the branch to be updated from its base", ({ mergeState }) => mergeState === "BEHIND"],
  ["GitHub to say whether it can be merged", (pull) => pull.mergeable === "UNKNOWN" || pull.review === "unknown"],
];

/** Names the gate that this head has passed, or says what stands in its way. */
async function judgeChecks(passage: Passage, watch: Watch, { ci, checks, head, partial }: PullState) {
  const { relay, pulls, github } = passage;
  const named = (state: string) => checks.filter((check) => check.state === state).map(({ name }) => name);
  const red = (reason: string, output: string): Verdict => ({
    kind: "red",
    setback: { reason, output },
    hasCi: passage.hasCi,
  });
  passage.hasCi ||= checks.some(({ state }) => state !== "skipped");
  if (ci === "pending") return waiting("CI");
  if (ci === "unknown") return waiting(`CI that this login can read (${partial.join("; ")})`);
  if (ci === "failed") {
    const logs = (await fetchFailedLogs(github, head)).map(({ name, log }) => `${oneLine(name)}:\n${bounded(log)}`);
    return red(`CI failed: ${oneLine(some(named("failed")))}`, logs.join("\n\n"));
  }
  const waited = Date.now() - watch.since;
  if (await skipsCi(relay.run, head)) return waiting("a person, as the last commit's message switches CI off");
  if (named("passed").length > 0) {
    return waited < Math.min(SETTLING_MS, pulls.graceMs, pulls.waitMs) ? waiting("CI") : "ci";
  }
  if (passage.hasCi || waited < pulls.graceMs) return waiting("CI to start");

  if (await altersWorkflows(relay.run, passage.start, head)) {
    return waiting("a person, as the branch alters a workflow and no CI ran");
  }
  if (relay.input.checks.length === 0) return waiting("a person, as there is no CI and no --check to vouch for it");
  if (watch.passedLocally) return "local-checks";
  relay.run.say(`no CI ran within ${formatDuration(pulls.graceMs)}, so the local checks decide`, "warning");
  await switchTo(relay, passage.branch);
  const failure = await localChecks(relay);
  if (failure) return red(failure.reason, bounded(failure.output ?? ""));
  watch.passedLocally = true;
  return waiting("a last look, in case CI began during the local checks");
}
