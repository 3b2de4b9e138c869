import { entryAt, isInside, relativePath } from "../../platform/files.ts";
import { git, nulSeparated, type Repo, tryGit, withScratchIndex } from "../../platform/git.ts";
import { readText } from "../../platform/text.ts";
import type { Command } from "../shell/command.ts";
import { GIT_LIMIT } from "../source/added-lines.ts";

// `cat > FILE <<END … git add FILE && git commit` commits text that is not on disk when the hook runs.

/** By their names in the repository, the files that these commands would leave with a known text. */
export function textsAfter(commands: Command[], root: string): Map<string, string> {
  const texts = new Map<string, string>();
  const untold = new Set<string>();
  for (const { file, text, append } of commands.flatMap(({ writes }) => writes ?? [])) {
    if (!isInside(root, file)) continue;
    const name = relativePath(root, file);
    const entry = entryAt(root, name);
    if (text === undefined || (append && untold.has(name)) || (entry && !entry.isFile())) {
      untold.add(name);
      texts.delete(name);
      continue;
    }
    const start = append ? (texts.get(name) ?? (entry ? readText(file).text : "")) : "";
    texts.set(name, start + text.replace(/\n?$/, "\n"));
    untold.delete(name);
  }
  return texts;
}

export interface Staging {
  cwd: string;
  paths: string[];
  /** Which files that git does not know yet are taken. */
  untracked: "none" | "unignored" | "all";
}

/** Puts those of the texts in the index that the staging would take, were they on disk. Gives their names. */
export async function stageTexts(repo: Repo, texts: Map<string, string>, staging: Staging): Promise<string[]> {
  if (texts.size === 0) return [];
  const objects = new Map<string, string>();
  for (const [name, input] of texts) {
    objects.set(name, await git(repo, ["hash-object", "-w", "--stdin"], { ...GIT_LIMIT, input }));
  }
  const enter = (where: Repo, names: string[]) =>
    git(where, ["update-index", "-z", "--index-info"], {
      input: names.map((name) => `100644 ${objects.get(name)}\t${name}\0`).join(""),
    });
  const listed = async (where: Repo) => {
    const paths = staging.paths.length > 0 ? staging.paths : [":/"];
    const args = ["ls-files", "-z", "--full-name", "--", ...paths];
    return nulSeparated((await tryGit({ ...where, root: staging.cwd }, args, GIT_LIMIT)).stdout);
  };

  // In an index that holds nothing else, git says which of them the paths name.
  const named = await withScratchIndex(repo, (apart) => enter(apart, [...texts.keys()]).then(() => listed(apart)));
  const tracked = await listed(repo);
  const taken: string[] = [];
  for (const name of named) {
    const isIgnored = async () => (await tryGit(repo, ["check-ignore", "--quiet", "--", name], GIT_LIMIT)).ok;
    const { untracked } = staging;
    if (tracked.includes(name) || untracked === "all" || (untracked === "unignored" && !(await isIgnored()))) {
      taken.push(name);
    }
  }
  await enter(repo, taken);
  return taken;
}
