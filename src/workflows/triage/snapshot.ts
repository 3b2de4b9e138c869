import fs from "node:fs";
import path from "node:path";
import { ifPresent } from "../../platform/files.ts";
import { git, nulSeparated, nulTerminated, type Repo, TooMuchOutput, withScratchIndex } from "../../platform/git.ts";
import { privateFolder } from "../../platform/state.ts";

/** What the agents see: one commit's files in `code/`, and its history as text in `history/`. */
export interface Snapshot {
  folder: string;
  commit: string;
  /** A file of the commit, by its path in the repository or in the snapshot. */
  read(cited: string): { path: string; text: string } | undefined;
  /** The full SHA of a commit in this one's history. */
  ancestor(sha: string): Promise<string | undefined>;
}

/** Names that an agent CLI would obey or load. Such a file stays readable, under a name that means nothing to it. */
const OBEYED =
  /(?<=^|\/)(?:\.(?:claude|codex|gemini|opencode|agents|env|mcp\.json)|(?:claude|agents|gemini|context)(?:\.local|\.override)?\.md|opencode\.jsonc?)(?=\/|$)/gi;

const LOG = ["log", "--no-color", "--no-show-signature", "--no-renames", "--format=%ncommit %H %cs%n%w(0,4,4)%B"];
const HISTORY = {
  "log.txt": ["--max-count=20000", "--name-status"],
  "recent.patch": ["--max-count=100", "--patch", "--no-ext-diff", "--no-textconv"],
};
const HISTORY_BYTES = 64 * 1024 * 1024;

export async function takeSnapshot(clone: Repo, commit: string, folder: string): Promise<Snapshot> {
  fs.rmSync(folder, { recursive: true, force: true });
  const code = privateFolder(path.join(folder, "code"));
  const [files] = await Promise.all([writeFiles(clone, commit, code), writeHistory(clone, commit, folder)]);
  const names = new Map(files.flatMap((file) => [[file.shown, file] as const, [file.path, file] as const]));
  let history: Promise<string[]> | undefined;
  return {
    folder,
    commit,
    read(cited) {
      const relative = path.posix.normalize(cited.replace(`${folder}/`, ""));
      const file = names.get(relative) ?? names.get(relative.replace(/^code\//, ""));
      const text = file && ifPresent(() => fs.readFileSync(path.join(code, file.shown), "utf8"));
      return file && text !== undefined ? { path: file.path, text } : undefined;
    },
    async ancestor(sha) {
      if (!/^[0-9a-f]{7,64}$/.test(sha)) return undefined;
      history ??= git(clone, ["rev-list", commit]).then((list) => list.split("\n"));
      const matches = (await history).filter((full) => full.startsWith(sha));
      return matches.length === 1 ? matches[0] : undefined;
    },
  };
}

/** Every blob becomes a plain file, so a symbolic link is only the text of its target. */
async function writeFiles(clone: Repo, commit: string, code: string) {
  const files = nulSeparated(await git(clone, ["ls-tree", "-r", "-z", commit])).flatMap((entry) => {
    const [, blob, file] = /^\d+ blob (\w+)\t(.+)$/s.exec(entry) ?? [];
    return file ? [{ blob, path: file, shown: file.replace(OBEYED, "$&.inert") }] : [];
  });
  await withScratchIndex(clone, async (scratch) => {
    const input = nulTerminated(files.map(({ blob, shown }) => `100644 ${blob}\t${shown}`));
    await git(scratch, ["update-index", "-z", "--index-info"], { input });
    await git(scratch, ["checkout-index", "--all", "--force"], { env: { GIT_WORK_TREE: code } });
  });
  // Git declines a path that would leave the folder, so that one must not be read either.
  return files.filter((file) => !file.path.split("/").includes(".."));
}

async function writeHistory(clone: Repo, commit: string, folder: string): Promise<void> {
  for (const [name, flags] of Object.entries(HISTORY)) {
    const args = ["-c", "core.quotePath=false", ...LOG, ...flags, commit];
    const text = await git(clone, args, { maxBytes: HISTORY_BYTES }).catch((error) => {
      if (error instanceof TooMuchOutput) return "Left out: this part of the history is over 64 MB.";
      throw error;
    });
    fs.writeFileSync(path.join(privateFolder(path.join(folder, "history")), name), `${text}\n`);
  }
}
