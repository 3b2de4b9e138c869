import path from "node:path";
import { z } from "zod";
import { chooseChecks, scriptsBehind } from "../../engine/checks.ts";
import { BackendName } from "../../platform/backend-name.ts";
import { badInput } from "../../platform/errors.ts";
import { isInside, relativePath } from "../../platform/files.ts";
import { isRepository, requireCommittable, status, tryGit } from "../../platform/git.ts";
import type { Settings } from "../../platform/settings.ts";

const Pulls = z.object({
  kind: z.literal("pull"),
  /** The remote's branch that pull requests go into, and the local one that follows it. They differ in a worktree. */
  base: z.string(),
  home: z.string(),
  /** The address of `origin`, and what the user says of it. */
  origin: z.string(),
  owner: z.string().optional(),
  repo: z.string().optional(),
  prefix: z.string(),
  strategy: z.enum(["squash", "merge", "rebase"]),
  ciFixes: z.number(),
  commentRounds: z.number(),
  pollMs: z.number(),
  graceMs: z.number(),
  waitMs: z.number(),
});
export type Pulls = z.infer<typeof Pulls>;

export const METHODS = { squash: "SQUASH", merge: "MERGE", rebase: "REBASE" } as const;

export const ContinuousInput = z.object({
  goal: z.string(),
  /** How an iteration's work is kept. */
  delivery: z.discriminatedUnion("kind", [Pulls, z.object({ kind: z.enum(["commit", "files"]) })]),
  /** Both from the project's root. */
  notes: z.string(),
  knowledge: z.string().optional(),
  reviewer: z.object({ instructions: z.string().optional(), backend: BackendName.optional() }).optional(),
  desloppify: z.boolean(),
  checks: z.array(z.string()),
  scripts: z.record(z.string(), z.string()),
  signal: z.string(),
  /** How many iterations in a row end the run in each way. */
  thresholds: z.object({ completion: z.number(), stall: z.number(), error: z.number() }),
  retry: z.object({ attempts: z.number(), delayMs: z.number() }),
  /** The checkout from which the run's worktree is removed at the end. */
  removeFrom: z.string().optional(),
});
export type ContinuousInput = z.infer<typeof ContinuousInput>;

export interface ContinuousRequest {
  prompt?: string;
  reviewPrompt?: string | true;
  reviewProvider?: BackendName;
  desloppify?: boolean;
  check?: string[];
  owner?: string;
  repo?: string;
  disableCommits?: boolean;
  disableBranches?: boolean;
  gitBranchPrefix: string;
  mergeStrategy: Pulls["strategy"];
  notesFile: string;
  knowledgeFile?: string;
  completionSignal: string;
  completionThreshold: number;
  stallThreshold: number;
  errorThreshold: number;
  ciRetryMax: number;
  disableCiRetry?: boolean;
  commentReviewMax: number;
  disableCommentReview?: boolean;
  commandRetryMax: number;
  commandRetryBaseDelay: number;
  ciPollInterval: number;
  ciGrace: number;
  ciTimeout: number;
}

export async function prepareContinuous(
  request: ContinuousRequest,
  { root, cwd, settings }: { root: string; cwd: string; settings: Settings },
): Promise<ContinuousInput> {
  const { reviewPrompt, reviewProvider, knowledgeFile } = request;
  const [goal, signal] = [request.prompt?.trim(), request.completionSignal.trim()];
  if (!goal) throw badInput("There is no goal.", 'Give one: pawl continuous -p "what you want".');
  if (!signal) throw badInput("The completion signal is empty.", "Give a phrase, or leave the flag out.");
  const inProject = (file: string) => {
    const full = path.resolve(cwd, file);
    if (full !== cwd && isInside(root, full)) return relativePath(root, full);
    throw badInput(`"${file}" is not a file in the project.`, `Give a path inside ${root}.`);
  };
  const checks = chooseChecks(request.check ?? [], settings, cwd);
  const instructions = reviewPrompt === true ? undefined : reviewPrompt;
  return {
    goal,
    delivery: await chooseDelivery(request, root),
    notes: inProject(request.notesFile),
    knowledge: knowledgeFile && inProject(knowledgeFile),
    reviewer: reviewPrompt || reviewProvider ? { instructions, backend: reviewProvider } : undefined,
    desloppify: request.desloppify ?? false,
    checks,
    scripts: scriptsBehind(checks, cwd),
    signal,
    thresholds: {
      completion: request.completionThreshold,
      stall: request.stallThreshold,
      error: request.errorThreshold,
    },
    retry: { attempts: request.commandRetryMax, delayMs: request.commandRetryBaseDelay * 1000 },
  };
}

async function chooseDelivery(request: ContinuousRequest, root: string): Promise<ContinuousInput["delivery"]> {
  if (request.disableCommits) return { kind: "files" };
  if (!isRepository(root))
    throw badInput(`${root} is not a git repository.`, "Run `git init`, or add --disable-commits.");
  const repo = { root };
  await requireCommittable(repo);
  if (request.disableBranches) return { kind: "commit" };

  const prefix = request.gitBranchPrefix;
  const { branch } = await status(repo);
  const origin = await tryGit(repo, ["config", "remote.origin.url"]);
  if (!branch) throw badInput("HEAD is detached.", "Switch to the branch that the pull requests should go into.");
  if (branch.startsWith(`${prefix}iteration-`)) {
    throw badInput(
      `${branch} is the branch of an earlier run's iteration.`,
      "Go on with `pawl resume`, or switch to the branch that the pull requests should go into.",
    );
  }
  if (!origin.ok) throw badInput("There is no remote named origin.", "Add one, or work here with --disable-branches.");
  if (!(await tryGit(repo, ["check-ref-format", "--branch", `${prefix}iteration`])).ok) {
    throw badInput(`A branch name cannot start with "${prefix}".`, "Give another --git-branch-prefix.");
  }
  return {
    kind: "pull",
    base: branch,
    home: branch,
    origin: webAddress(origin.stdout.trim()),
    owner: request.owner,
    repo: request.repo,
    prefix,
    strategy: request.mergeStrategy,
    ciFixes: request.disableCiRetry ? 0 : request.ciRetryMax,
    commentRounds: request.disableCommentReview ? 0 : request.commentReviewMax,
    pollMs: request.ciPollInterval,
    graceMs: request.ciGrace,
    waitMs: request.ciTimeout,
  };
}

/** A remote's address as HOST/OWNER/REPO. It may hold a token, which must not reach the journal. */
const webAddress = (remote: string) =>
  remote
    .replace(/^(?:[\w+]+:\/\/)?(?:[^/]*@)?/, "")
    .replace(/:(?:\d+\/)?/, "/")
    .replace(/(?:\.git)?\/?$/, "");
