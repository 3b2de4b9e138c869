import fs from "node:fs";
import path from "node:path";
import { git, nulSeparated } from "../../platform/git.ts";
import { GIT_LIMIT } from "../source/added-lines.ts";
import { foldersAbove } from "../source/folders.ts";
import { type Configured, toolFor } from "../tools/find.ts";
import { quoted, type Result, runTool } from "../tools/run.ts";
import type { Rehearsal } from "./rehearsal.ts";

export interface Lint {
  errors: string[];
  /** Linters that gave no verdict. */
  skipped: string[];
}

type Group = Configured & { files: string[] };

const TIME_MS = 40_000;
/** Few enough for a command line on Windows. */
const FILES_PER_CALL = 100;

function groupsOf({ repo: { root }, added }: Rehearsal): Group[] {
  const groups: Group[] = [];
  for (const file of [...added.keys()].map((name) => path.join(root, name))) {
    const linter = toolFor("lint", root, file);
    if (!linter) continue;
    const group = groups.findLast(({ tool, marker }) => tool === linter.tool && marker === linter.marker);
    if (group && group.files.length < FILES_PER_CALL) group.files.push(file);
    else groups.push({ ...linter, files: [file] });
  }
  return groups;
}

/** The commit's files in a folder of their own, with the project's installed packages and linter settings. */
async function checkOut({ repo, scratch }: Rehearsal, groups: Group[]): Promise<string> {
  const copy = path.join(fs.realpathSync.native(scratch), "tree");
  await git(repo, ["checkout-index", "--all", `--prefix=${copy}/`], GIT_LIMIT);
  const folders = groups.flatMap(({ files }) => files.flatMap((file) => foldersAbove(repo.root, file)));
  const borrowed = [
    ...folders.map((folder) => path.join(folder, "node_modules")),
    ...groups.map(({ marker }) => marker),
  ];
  for (const own of new Set(borrowed)) {
    const twin = path.join(copy, path.relative(repo.root, own));
    if (!fs.existsSync(own) || fs.lstatSync(twin, { throwIfNoEntry: false })) continue;
    if (fs.statSync(own).isFile()) fs.copyFileSync(own, twin);
    else fs.symlinkSync(own, twin, "junction");
  }
  return copy;
}

/** Lints what is staged: in place where the work tree has the same, else in a copy. */
export async function lint(rehearsal: Rehearsal): Promise<Lint> {
  const { repo } = rehearsal;
  const outcome: Lint = { errors: [], skipped: [] };
  const groups = groupsOf(rehearsal);
  if (groups.length === 0) return outcome;
  const unstaged = nulSeparated(await git(repo, ["diff", "--name-only", "--no-renames", "-z"], GIT_LIMIT));
  const differing = new Set(unstaged.map((name) => path.join(repo.root, name)));
  const apart = groups.filter(({ files }) => files.some((file) => differing.has(file)));
  const copy = apart.length > 0 ? await checkOut(rehearsal, apart).catch(() => undefined) : undefined;
  const deadline = Date.now() + TIME_MS;
  for (const group of groups) {
    const { program } = group.tool;
    const place = apart.includes(group) ? copy : repo.root;
    const timeoutMs = Math.max(1, deadline - Date.now());
    const result: Result = place
      ? await runTool({ ...group, job: "lint", root: repo.root, copy: place, timeoutMs })
      : { kind: "failed", why: "had no copy of the staged files to read", output: "" };
    if (result.kind === "clean") continue;
    const output = result.kind === "missing" ? "" : await quoted(program, result.output);
    const why = result.kind === "failed" ? result.why : "is set up here but not installed";
    if (result.kind === "problems") outcome.errors.push(`${program} reports errors.${output}`);
    else outcome.skipped.push(`This commit is not linted: ${program} ${why}.${output}`);
  }
  return outcome;
}
