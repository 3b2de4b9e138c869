import path from "node:path";
import { badInput, PawlError } from "../../platform/errors.ts";
import { listFolder, relativePath } from "../../platform/files.ts";
import { git, isRepository, nulSeparated, resolve, tryGit } from "../../platform/git.ts";
import { documentsOf } from "./documents.ts";
import { milestonesOf, planOf } from "./progress.ts";

const USUAL_BASES = ["origin/main", "origin/master", "main", "master"];

export interface Related {
  base: string | null;
  prds: string[];
  plans: string[];
  reviews: string[];
  templates: string[];
  /** Related files that a pull request cannot link yet, as git does not track them. */
  untracked: string[];
  /** Why a PRD could not be read, so that its links were not followed. */
  problems: string[];
}

/** The documents that this branch changed, else those of the milestones in progress, and the PRDs that link them. */
export async function findRelated(root: string, named?: string): Promise<Related> {
  if (!isRepository(root)) throw badInput("This is not a git repository.", "Run it inside one.");
  const list = async (...args: string[]) => nulSeparated(await git({ root }, args));
  const base = await findBase(root, named);
  const fork = base && (await tryGit({ root }, ["merge-base", base, "HEAD"])).stdout.trim();
  const changed = new Set([
    ...(fork ? await list("diff", "--name-only", "--diff-filter=d", "-z", fork, "--") : []),
    ...(await list("ls-files", "-z", "--others", "--exclude-standard")),
  ]);
  const tracked = new Set(await list("ls-files", "-z", "--", "*.md"));
  const allPrds = [...new Set([...documentsOf(root, "prd"), ...[...tracked, ...changed].filter(isPrd)])];
  const problems: string[] = [];
  const links = allPrds.flatMap((prd) => linksOf(root, prd, problems));

  const touched = documentsOf(root, "plan").filter((plan) => changed.has(plan));
  const active = links.filter(({ status }) => status === "in-progress").map(({ plan }) => plan);
  const plans = touched.length > 0 ? touched : [...new Set(active)];
  const linking = links.filter(({ plan }) => plans.includes(plan)).map(({ prd }) => prd);
  const prds = allPrds.filter((prd) => changed.has(prd) || linking.includes(prd));
  const reviews = documentsOf(root, "review").filter(
    (file) => changed.has(file) || plans.some((plan) => isReviewOf(file, plan)),
  );
  const untracked = [...prds, ...plans, ...reviews].filter((file) => !tracked.has(file));
  return { base: base ?? null, prds, plans, reviews, templates: templatesOf(root), untracked, problems };
}

const isPrd = (file: string) => file.endsWith(".prd.md");
const stem = (file: string) => path.basename(file).replace(/\..*/, "");

/** A review has its plan's name, and a later one a number too. */
const isReviewOf = (review: string, plan: string) =>
  [stem(review), stem(review).replace(/-\d+$/, "")].includes(stem(plan));

async function findBase(root: string, named?: string): Promise<string | undefined> {
  // By its own name, since no pull request can be opened against "HEAD".
  const remoteDefault = (await tryGit({ root }, ["symbolic-ref", "--short", "refs/remotes/origin/HEAD"])).stdout.trim();
  const names = named ? [named, `origin/${named}`] : [remoteDefault, ...USUAL_BASES];
  for (const name of names.filter(Boolean)) if (await resolve({ root }, name)) return name;
  if (named) throw badInput(`There is no commit or branch ${named}.`, "Fetch it, or give another --base.");
  return undefined;
}

function linksOf(root: string, prd: string, problems: string[]) {
  const file = path.join(root, prd);
  try {
    return milestonesOf(file).flatMap((milestone) => {
      const plan = planOf(file, milestone);
      return plan ? [{ prd, plan: relativePath(root, plan), status: milestone.status }] : [];
    });
  } catch (error) {
    if (!(error instanceof PawlError)) throw error;
    problems.push(error.message);
    return [];
  }
}

/** GitHub looks in three folders, in any letter case, for a file or for a folder of them. */
const templatesOf = (root: string): string[] =>
  [".github/", "", "docs/"].flatMap((folder) =>
    listFolder(path.join(root, folder))
      .filter((name) => /^pull_request_template(?:\.md|\.txt)?$/i.test(name))
      .flatMap((name) => {
        const inside = listFolder(path.join(root, folder, name));
        return inside.length > 0 ? inside.map((file) => `${folder}${name}/${file}`) : folder + name;
      }),
  );
