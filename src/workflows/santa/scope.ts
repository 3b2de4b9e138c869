import path from "node:path";
import { badInput } from "../../platform/errors.ts";
import { isInside, relativePath } from "../../platform/files.ts";
import { type Repo, resolve } from "../../platform/git.ts";
import { oneLine } from "../../platform/words.ts";
import { contentOf, matching, treeOf, type WorkTree } from "./content.ts";
import type { Scope } from "./record.ts";
import { forkPoint, unpushedBase } from "./remote.ts";

export interface ScopeRequest {
  /** Paths, globs, or the words of a description. */
  words: string[];
  cwd: string;
  base?: string;
  unpushed?: boolean;
}

type Start = Pick<Scope, "kind" | "base">;

const LOOKS_LIKE_A_PATH = /^\S*([/*]\S*|\.\w+)$/;

export const askedIn = ({ words, base, unpushed }: ScopeRequest): string =>
  [...words, base && `--base ${base}`, unpushed && "--unpushed"].filter(Boolean).join(" ").trim();

/** Takes the first starting point from which there is something to review. */
export async function chooseScope(repo: Repo, workTree: WorkTree, request: ScopeRequest): Promise<Scope> {
  const starts = await startsFor(repo, workTree, request);
  const trees = [workTree.disk, ...(await Promise.all(starts.map(({ base }) => treeOf(repo, base))))];
  const subject = await readSubject(repo, trees, request);
  if (subject.pathspecs.length > 0) starts.push({ kind: "whole", base: workTree.head });
  for (const start of starts) {
    const scope = { asked: askedIn(request), ...start, ...subject };
    if ((await contentOf(repo, workTree, { scope, rounds: [] })).files.length > 0) return scope;
  }
  throw badInput(
    `There is nothing to review: no ${request.base ? `change since ${request.base}` : "uncommitted change and no unpushed commit"}.`,
    "Name a path to review its files whole, or give --base COMMIT to review all that came after it.",
  );
}

async function startsFor(repo: Repo, { head }: WorkTree, { base, unpushed }: ScopeRequest): Promise<Start[]> {
  if (base !== undefined) {
    const commit = await resolve(repo, `${base}^{commit}`);
    const fork = commit && head && (await forkPoint(repo, commit, head));
    if (fork) return [{ kind: "since", base: fork }];
    throw badInput(`"${base}" is not a commit that shares history with HEAD.`, "Give --base a branch, tag or commit.");
  }
  const everything: Start = { kind: "unpushed", base: head && (await unpushedBase(repo, head)) };
  return unpushed ? [everything] : [{ kind: "uncommitted", base: head }, everything];
}

/** Words that all name files are paths. Anything else is a description, unless it reads as a mistyped path. */
async function readSubject(repo: Repo, trees: string[], { words, cwd }: ScopeRequest) {
  const text = words.join(" ").trim();
  if (!text) return { pathspecs: [] };
  let unmatched: string[] = [];
  // A skill passes all that the user typed as one argument.
  for (const reading of [words.filter(Boolean), text.split(/\s+/)]) {
    const pathspecs: string[] = [];
    unmatched = [];
    for (const word of reading) {
      const pathspec = await pathspecOf(repo, trees, cwd, word);
      if (pathspec) pathspecs.push(pathspec);
      else unmatched.push(word);
      if (!pathspec && !LOOKS_LIKE_A_PATH.test(word)) break;
    }
    if (unmatched.length === 0) return { pathspecs };
  }
  if (!unmatched.every((word) => LOOKS_LIKE_A_PATH.test(word))) return { pathspecs: [], description: text };
  throw badInput(
    `No file in this repository matches ${unmatched.join(", ")}.`,
    "Check the spelling. Files that git ignores, and files inside a submodule, cannot be reviewed from here.",
  );
}

async function pathspecOf(repo: Repo, trees: string[], cwd: string, word: string): Promise<string | undefined> {
  if (!isInside(repo.root, path.resolve(cwd, word))) return undefined;
  const fromRoot = (name: string) => relativePath(repo.root, path.resolve(cwd, name)) || ".";
  const glob = /[*?[]/.test(word) ? [`:(glob)${fromRoot(word.includes("/") ? word : `**/${word}`)}`] : [];
  for (const pathspec of [`:(literal)${fromRoot(word)}`, ...glob]) {
    if ((await matching(repo, trees, [pathspec])).length > 0) return pathspec;
  }
  return undefined;
}

const KINDS: Record<Scope["kind"], string> = {
  uncommitted: "uncommitted changes",
  unpushed: "unpushed work",
  since: "changes",
  whole: "whole files",
};

export function describeScope({ kind, base, pathspecs, description }: Scope): string {
  const paths = pathspecs.map((pathspec) => pathspec.replace(/^:\(\w+\)/, "")).join(", ");
  const start = base ? `from ${base.slice(0, 8)}` : "from the very start";
  return `${KINDS[kind]}${paths && ` in ${paths}`}, ${start}${description ? ` (${oneLine(description)})` : ""}`;
}
