import { type Command, InvalidArgumentError, Option } from "commander";
import { BackendName } from "../../platform/backend-name.ts";
import { badInput } from "../../platform/errors.ts";
import type { Settings } from "../../platform/settings.ts";
import { type ContinuousRequest, prepareContinuous } from "../../workflows/continuous/input.ts";
import { continuous } from "../../workflows/continuous/workflow.ts";
import { listWorktrees, openWorktree, planWorktree } from "../../workflows/continuous/worktree.ts";
import { checkFlag, desloppifyFlag, duration, type RunFlags, wholeNumber, withRunFlags } from "../flags.ts";
import { currentProject, currentRoot, launch, type Project } from "../launch.ts";
import { print, printJson, tell } from "../terminal.ts";

interface Flags extends RunFlags, ContinuousRequest {
  provider?: BackendName;
  worktree?: string;
  worktreeBaseDir: string;
  cleanupWorktree?: boolean;
  listWorktrees?: boolean;
  maxCallsPerHour?: number;
  codexInputCostPerMillion?: number;
  codexOutputCostPerMillion?: number;
  codexCachedInputCostPerMillion?: number;
}

const USUAL_ITERATIONS = "10";

function amount(text: string): number {
  if (/^(?:\d{1,9}\.?|\d{0,9}\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number such as 5 or 1.25.");
}

const choice = (flag: string, help: string, values: string[]) => new Option(flag, help).choices(values);
const time = (flag: string, help: string, usual: string) =>
  new Option(flag, help).argParser(duration).default(duration(usual), usual);

export function register(program: Command): void {
  const command = program
    .command("continuous")
    .description("work towards a long goal, one pull request at a time, merging each when its CI passes")
    .argument("[backend-args...]", "after --: more arguments for the backend, in calls that write")
    .option("-p, --prompt <goal>", "the goal")
    .option("-r, --review-prompt [text]", "have a second agent review and correct each change")
    .addOption(choice("--provider <name>", "another name for --backend", BackendName.options).conflicts("backend"))
    .addOption(choice("--review-provider <name>", "the reviewer's backend", BackendName.options))
    .addOption(desloppifyFlag())
    .addOption(checkFlag())
    .option("--notes-file <file>", "the notes that each agent leaves for the next", "SHARED_TASK_NOTES.md")
    .option("--knowledge-file <file>", "where agents record lasting facts, such as CLAUDE.md")
    .optionsGroup("Git and GitHub:")
    .option("--owner <owner>", "the repository's owner (default: that of origin)")
    .option("--repo <name>", "the repository's name (default: that of origin)")
    .option("--disable-commits", "leave the work uncommitted")
    .option("--disable-branches", "commit on this branch, with no push and no pull request")
    .option("--git-branch-prefix <prefix>", "what branch names start with", "continuous-claude/")
    .addOption(choice("--merge-strategy <how>", "how to merge", ["squash", "merge", "rebase"]).default("squash"))
    .option("--worktree <name>", "work in this git worktree, made if need be")
    .option("--worktree-base-dir <folder>", "where worktrees go", "../continuous-claude-worktrees")
    .option("--cleanup-worktree", "remove the worktree when the run is done")
    .option("--list-worktrees", "list the worktrees and exit")
    .option("--command-retry-max <n>", "tries at a commit, a push or opening a pull request", wholeNumber(1), 3)
    .option("--command-retry-base-delay <seconds>", "the first wait between tries, which then doubles", amount, 5)
    .optionsGroup("CI and comments:")
    .option("--ci-retry-max <n>", "fixes of failed CI for one pull request", wholeNumber(0), 1)
    .option("--disable-ci-retry", "do not fix failed CI")
    .option("--comment-review-max <n>", "rounds of comments for one pull request", wholeNumber(0), 1)
    .option("--disable-comment-review", "do not read comments")
    .addOption(time("--ci-poll-interval <time>", "time between looks at a pull request", "10s"))
    .addOption(time("--ci-grace <time>", "time for CI to appear before the local checks decide", "2m"))
    .addOption(time("--ci-timeout <time>", "most time to wait for CI or an approval", "30m"))
    .optionsGroup("Stopping:")
    .option("--completion-signal <text>", "an agent's word that the goal is met", "CONTINUOUS_CLAUDE_PROJECT_COMPLETE")
    .option("--completion-threshold <n>", "signals in a row that end the run", wholeNumber(1), 3)
    .option("--stall-threshold <n>", "iterations with no progress that pause the run", wholeNumber(1), 5)
    .option("--error-threshold <n>", "failed iterations in a row that end the run", wholeNumber(1), 3)
    .addOption(new Option("--auto-update").hideHelp())
    .addOption(new Option("--disable-updates").hideHelp())
    .optionsGroup("Limits:")
    .option("--max-calls-per-hour <n>", "most agent calls in any hour", wholeNumber(1))
    .option("--codex-input-cost-per-million <dollars>", "the price of Codex's input tokens", amount)
    .option("--codex-output-cost-per-million <dollars>", "the price of Codex's output tokens", amount)
    .option(
      "--codex-cached-input-cost-per-million <dollars>",
      "the price of its cached input (default: as input)",
      amount,
    );
  const maxRuns = new Option(
    "-m, --max-runs <n>",
    `most successful iterations, not agent calls as elsewhere; 0 is no limit (default: ${USUAL_ITERATIONS}, or 0 with --max-cost or --max-duration)`,
  );
  withRunFlags(command, maxRuns).action(start);
}

async function start(backendArgs: string[], flags: Flags): Promise<void> {
  if (flags.listWorktrees) return showWorktrees(flags);
  if (backendArgs.length > 0 && process.argv.at(-backendArgs.length - 1) !== "--") {
    throw badInput(
      `"${backendArgs[0]}" belongs to no flag.`,
      "Quote the goal after -p. Put the backend's arguments after --.",
    );
  }
  // The setting of the same name counts agent calls, so it has no say here.
  const maxRuns = flags.maxRuns ?? (flags.maxCost || flags.maxDuration ? "0" : USUAL_ITERATIONS);
  const here = currentProject({ ...flags, maxRuns, backend: flags.provider ?? flags.backend });
  const { maxCallsPerHour } = flags;
  const prices = { ...here.settings.prices, ...codexPrice(flags) };
  const project: Project = {
    ...here,
    options: { runUnit: "successful iteration", backendArgs, maxCallsPerHour, prices },
  };
  const input = await prepareContinuous(flags, project);
  if (flags.worktree !== undefined) {
    const worktree = planWorktree(here.root, flags.worktreeBaseDir, flags.worktree);
    tell(`Worktree: ${worktree.path} (run \`pawl status\`, \`wait\` and \`resume\` there)`);
    if (!flags.dryRun) Object.assign(project, await openWorktree(here, worktree));
    if (input.delivery.kind === "pull") input.delivery.home = worktree.branch;
    if (flags.cleanupWorktree) input.removeFrom = here.root;
  }
  await launch(continuous, input, project, flags);
}

function codexPrice(flags: Flags): Settings["prices"] {
  const { codexInputCostPerMillion: input, codexOutputCostPerMillion: output } = flags;
  const cachedInput = flags.codexCachedInputCostPerMillion;
  if (input !== undefined && output !== undefined) return { codex: { input, output, cachedInput } };
  if ((input ?? output ?? cachedInput) === undefined) return {};
  throw badInput(
    "The price of Codex is incomplete.",
    "Give both --codex-input-cost-per-million and --codex-output-cost-per-million.",
  );
}

async function showWorktrees({ json }: Flags): Promise<void> {
  const worktrees = await listWorktrees({ root: currentRoot() });
  if (json) printJson({ worktrees });
  else print(worktrees.map((worktree) => `${worktree.path}  ${worktree.branch ?? "(detached)"}`).join("\n"));
}
