import { type Command, Option } from "commander";
import { requireIdle } from "../../engine/session.ts";
import { badInput, refused } from "../../platform/errors.ts";
import { isRepository, requireCommittable, status } from "../../platform/git.ts";
import { DETACHED } from "../../platform/review-hold.ts";
import { planReview } from "../../workflows/santa/plan.ts";
import { forgetReview, loadReview, standingOf } from "../../workflows/santa/record.ts";
import { NEXT, resultOf, summaryOf } from "../../workflows/santa/report.ts";
import { destination, type ShipOptions, ship } from "../../workflows/santa/ship.ts";
import { santaReview, santaRun } from "../../workflows/santa/workflow.ts";
import { checkFlag, desloppifyFlag, type JsonFlag, jsonFlag, type RunFlags, repeated, withRunFlags } from "../flags.ts";
import { currentProject, currentRoot, launch } from "../launch.ts";
import { print, printJson } from "../terminal.ts";

interface ReviewFlags extends RunFlags {
  reviewer?: string[];
  base?: string;
  unpushed?: boolean;
  check?: string[];
}

export function register(program: Command): void {
  const santa = program.command("santa").description("have a change passed by two independent reviewers, then push it");
  const command = (name: string, description: string) => santa.command(name).description(description);

  withRunFlags(
    withScope(
      command("review", "run one round of review: exit 0 is NICE, 1 NAUGHTY; --backend and --model name reviewer A"),
    ),
  ).action(review);
  withRunFlags(
    withShipFlags(withScope(command("run", "review, fix and push unattended; --backend and --model name the fixer")))
      .option("--no-push", "stop at NICE")
      .addOption(desloppifyFlag()),
  ).action(run);
  withShipFlags(command("push", "commit and push exactly what was judged NICE")).addOption(jsonFlag()).action(push);
  command("status", "show this branch's review").addOption(jsonFlag()).action(show);
  command("reset", "forget this branch's review, which also unblocks pushing it").addOption(jsonFlag()).action(reset);
}

const withScope = (command: Command) =>
  command
    .argument("[scope...]", "paths, globs or a description (default: uncommitted changes, else unpushed commits)")
    .option("--unpushed", "review unpushed commits and uncommitted changes together")
    .addOption(new Option("--base <commit>", "review all that came after this commit").conflicts("unpushed"))
    .option("--reviewer <backend[:model]>", "once for reviewer B, twice for A and B", repeated)
    .addOption(checkFlag());

const withShipFlags = (command: Command) =>
  command
    .option("-m, --message <text>", "the message for reviewed content that is still uncommitted")
    .option("--allow-unreviewed", "push even if commits outside the review go along");

async function currentBranch() {
  const root = currentRoot();
  if (!isRepository(root)) throw badInput(`${root} is not in a git repository.`, "Run `git init`, or go to one.");
  return { root, branch: (await status({ root })).branch ?? DETACHED };
}

const requestOf = (words: string[], { base, unpushed, reviewer = [], check = [] }: ReviewFlags, cwd: string) => ({
  words,
  cwd,
  base,
  unpushed,
  reviewers: reviewer,
  checks: check,
});

async function review(words: string[], flags: ReviewFlags): Promise<void> {
  const { root } = await currentBranch();
  const project = currentProject(flags);
  const { backend } = project.settings;
  const first = flags.backend || flags.model ? { backend, model: flags.model } : undefined;
  if (first && flags.reviewer?.length === 2) {
    throw badInput("Reviewer A is named twice.", "Leave out --backend and --model, or one --reviewer.");
  }
  const plan = await planReview({ root }, project.settings, { ...requestOf(words, flags, project.cwd), first });
  await launch(santaReview, plan, project, flags);
}

async function run(
  words: string[],
  flags: ReviewFlags & ShipOptions & { push: boolean; desloppify?: boolean },
): Promise<void> {
  const { root, branch } = await currentBranch();
  const project = currentProject(flags);
  const { push, message, allowUnreviewed = false, desloppify = false, check: checks = project.settings.checks } = flags;
  await requireCommittable({ root });
  if (push) await destination({ root }, branch);
  const plan = await planReview({ root }, project.settings, { ...requestOf(words, flags, project.cwd), checks });
  await launch(santaRun, { ...plan, push, message, allowUnreviewed, desloppify }, project, flags);
}

async function push(flags: ShipOptions & JsonFlag): Promise<void> {
  const { root, branch } = await currentBranch();
  requireIdle(root);
  const { review, warnings } = await ship({ root }, loadReview(root, branch), flags);
  if (flags.json) printJson(resultOf(review, undefined, warnings));
  else print(summaryOf(review, undefined, warnings).trimEnd());
}

async function show({ json }: JsonFlag): Promise<void> {
  const { root, branch } = await currentBranch();
  const review = loadReview(root, branch);
  if (json) printJson(review ? resultOf(review) : { status: "none", branch });
  else if (review) print(`${summaryOf(review)}\n${NEXT[standingOf(review)] ?? ""}`.trimEnd());
  else print(`${branch} has no review. Start one with \`pawl santa review\`.`);
}

async function reset({ json }: JsonFlag): Promise<void> {
  if (process.env.PAWL_AGENT)
    throw refused("An agent that Pawl started cannot reset a review.", "Leave it to the user.");
  const { root, branch } = await currentBranch();
  requireIdle(root);
  const forgotten = forgetReview(root, branch);
  if (json) printJson({ branch, forgotten });
  else print(forgotten ? `Forgot the review of ${branch}. Its commits and files stay.` : `${branch} has no review.`);
}
