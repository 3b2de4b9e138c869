import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { entryAt, isInside, relativePath } from "../../../platform/files.ts";
import { git, isRepository, nulSeparated, type Repo, tryGit } from "../../../platform/git.ts";
import { decodeText } from "../../../platform/text.ts";
import { dangerOf } from "../rules/dangerous.ts";
import { isDependencyOrCache } from "../rules/dependencies.ts";

export interface LeftOut {
  file: string;
  kind: "ignored" | "dependency" | "dangerous" | "link" | "special";
  reason: string;
}

export interface Inventory {
  files: string[];
  links: string[];
  leftOut: LeftOut[];
  /** Submodules and nested repositories. Their files are copied as plain files, without their history. */
  repositories: { folder: string; files: number }[];
}

/** What of a project may be copied. It only reads: `ls-files` never refreshes an index. */
export async function takeInventory(source: string): Promise<Inventory> {
  const inventory: Inventory = { files: [], links: [], leftOut: [], repositories: [] };
  const dependencies = new Set<string>();
  const leave = (file: string, kind: LeftOut["kind"], reason: string) => inventory.leftOut.push({ file, kind, reason });

  async function visit(prefix: string): Promise<void> {
    const { wanted, ignored } = await listing(path.join(source, prefix));
    for (const entry of ignored) leave(prefix + entry, "ignored", "git ignores it");
    for (const entry of wanted) {
      const file = prefix + entry.replace(/\/$/, "");
      const stats = entryAt(source, file);
      if (!stats && file.includes("\ufffd"))
        leave(file, "special", "its name is not UTF-8, so rename it and fork again");
      if (!stats) continue;
      if (isDependencyOrCache(source, stats.isDirectory() ? `${file}/` : file))
        dependencies.add(dependencyRoot(source, file));
      else if (stats.isDirectory()) await visitRepository(file);
      else if (stats.isSymbolicLink()) inventory.links.push(file);
      else if (stats.isFile()) sortFile(file);
      else leave(file, "special", "it is not a regular file");
    }
  }

  async function visitRepository(folder: string): Promise<void> {
    const before = inventory.files.length;
    await visit(`${folder}/`);
    inventory.repositories.push({ folder, files: inventory.files.length - before });
  }

  function sortFile(file: string): void {
    if (path.posix.basename(file) === ".gitmodules") {
      leave(file, "special", "submodules become plain folders");
      return;
    }
    const danger = dangerOf(file, () => decodeText(fs.readFileSync(path.join(source, file))).text);
    if (danger) leave(file, "dangerous", danger.reason);
    else inventory.files.push(file);
  }

  await visit("");
  for (const folder of dependencies) leave(folder, "dependency", "dependencies or a cache");
  const copied = new Set(inventory.files.flatMap(withFolders));
  inventory.links = inventory.links.filter((link) => {
    const problem = linkProblem(source, link, copied);
    if (problem) leave(link, "link", problem);
    return !problem;
  });
  return inventory;
}

/** `a/b/c` gives `a`, `a/b` and `a/b/c`. */
const withFolders = (file: string): string[] =>
  file.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));

const dependencyRoot = (source: string, file: string): string =>
  withFolders(file)
    .slice(0, -1)
    .map((folder) => `${folder}/`)
    .find((folder) => isDependencyOrCache(source, folder)) ?? file;

function linkProblem(source: string, link: string, copied: Set<string>): string | undefined {
  const at = path.join(source, link);
  const target = fs.readlinkSync(at);
  if (path.isAbsolute(target)) return "it links to an absolute path";
  // A link that climbs out and back in would break under the stage's own name.
  const climbs = path.normalize(path.join(path.dirname(link), target)).split(path.sep)[0] === "..";
  if (climbs) return "it links outside the project";
  if (!fs.existsSync(at)) return "its target does not exist";
  const real = fs.realpathSync.native(at);
  if (!isInside(source, real)) return "it links outside the project";
  return real === source || copied.has(relativePath(source, real)) ? undefined : "its target was left out";
}

const LIST = ["-c", "core.fsmonitor=false", "ls-files", "-z"];
const UNTRACKED = [...LIST, "--others", "--exclude-standard"];

/** Git reads the ignore files. A folder that no repository tracks borrows an empty one for that. */
async function listing(root: string): Promise<{ wanted: string[]; ignored: string[] }> {
  // A caller inside a git hook has these set to its own repository.
  const own: Repo = { root, env: { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined } };
  const cached = await tryGit(own, [...LIST, "--cached"]);
  // A submodule that is not checked out lists itself.
  const tracked = nulSeparated(cached.stdout).filter((file) => file !== "./");
  const list = async (repo: Repo) => ({
    wanted: [...new Set([...tracked, ...nulSeparated(await git(repo, UNTRACKED))])].sort(),
    ignored: nulSeparated(await git(repo, [...UNTRACKED, "--ignored", "--directory"])),
  });
  if (isRepository(root) || tracked.length > 0) return list(own);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "pawl-ignore-"));
  try {
    await git({ ...own, root: scratch }, ["init", "--quiet", "--template="]);
    return await list({ root, env: { ...own.env, GIT_DIR: path.join(scratch, ".git"), GIT_WORK_TREE: root } });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
