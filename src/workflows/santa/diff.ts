import { badInput } from "../../platform/errors.ts";
import { emptyTree, git, nulSeparated, type Repo, TooMuchOutput } from "../../platform/git.ts";
import { graft } from "../../platform/snapshot.ts";
import { plural } from "../../platform/words.ts";
import { matching, treeOf } from "./content.ts";
import type { Content, Scope } from "./record.ts";

export interface Diff {
  patch: string;
  /** Binary files and submodules. */
  opaque: string[];
}

/** Plumbing, with every way off in which settings or attributes could rewrite or hide a diff. */
const DIFF = ["diff-tree", "-r", "--no-ext-diff", "--no-textconv", "--no-color", "--ignore-submodules=none"];
const SUBMODULE = "160000";
const MAX_BLOB_BYTES = 100 * 1024 * 1024;

/** The whole change as reviewers see it. One that is over the limit is refused, never cut. */
export async function diffOf(repo: Repo, scope: Scope, { tree, files }: Content, maxBytes: number): Promise<Diff> {
  // A tree that differs from the reviewed one in just these files spares git a list of paths of any length.
  let before = await graft(repo, tree, await treeOf(repo, scope.base), files);
  if (scope.kind === "whole") {
    before = await graft(repo, before, await emptyTree(repo), await matching(repo, [tree], scope.pathspecs));
  }
  const { binaries, submodules } = await findOpaque(repo, before, tree);
  const from = await graft(repo, before, tree, binaries);
  const args = ["-c", "core.quotePath=false", ...DIFF, "--text", "--find-renames", "--unified=8", from, tree];
  const patch = await git(repo, args, { maxBytes, env: { GIT_DIFF_OPTS: undefined } }).catch((error: unknown) => {
    if (!(error instanceof TooMuchOutput)) throw error;
    throw badInput(
      `The change (${plural(files.length, "file")}) is too large to review: its diff is over ${maxBytes} bytes.`,
      "Review a part at a time with `pawl santa review PATH`, or raise `santa.maxBytes` in pawl.json.",
    );
  });
  return { patch: readable(patch), opaque: [...binaries, ...submodules] };
}

/** Git calls a file binary for one NUL or one line of `.gitattributes`, so each such file is judged by its content. */
async function findOpaque(repo: Repo, before: string, tree: string) {
  const list = async (format: string) => nulSeparated(await git(repo, [...DIFF, "-z", format, before, tree]));
  const suspects = new Set(
    (await list("--numstat")).flatMap((line) => (line.startsWith("-\t-\t") ? line.slice(4) : [])),
  );
  const raw = await list("--raw");
  const found = { binaries: [] as string[], submodules: [] as string[] };
  for (let at = 0; at < raw.length; at += 2) {
    const [entry = "", file = ""] = raw.slice(at, at + 2);
    const [oldMode, newMode, oldBlob = "", newBlob = "", change] = entry.slice(1).split(" ");
    const [mode, blob] = change === "D" ? [oldMode, oldBlob] : [newMode, newBlob];
    if (mode === SUBMODULE) found.submodules.push(file);
    else if (suspects.has(file) && (await isBinary(repo, blob))) found.binaries.push(file);
  }
  return found;
}

async function isBinary(repo: Repo, blob: string): Promise<boolean> {
  const content = await git(repo, ["cat-file", "blob", blob], { maxBytes: MAX_BLOB_BYTES });
  const sample = content.slice(0, 64_000).replaceAll("\0", "");
  const noise = sample.match(/(?![\t\n\r\f])[\p{Cc}\ufffd]/gu)?.length ?? 0;
  return content.includes("\0") && noise >= sample.length / 5;
}

/** UTF-16 shows as a NUL beside each letter. Any other NUL is made visible. */
const readable = (patch: string) =>
  patch.replace(/[^\n]+/g, (line) => line.replaceAll("\0", line.split("\0").length > line.length / 3 ? "" : "␀"));
