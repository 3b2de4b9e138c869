import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { git, nulSeparated, nulTerminated, type Repo, type Status, tryGit } from "../platform/git.ts";
import { restore } from "../platform/snapshot.ts";

const isRules = (file: string) => /(^|\/)\.gitignore$/.test(file);

/**
 * The user's ignored files, such as `.env`, that an edit of the ignore rules has laid open: untracked files, older than
 * the work, which the rules of `before` ignored.
 */
export async function exposedFiles(repo: Repo, before: string, now: Status, startedAt: number): Promise<string[]> {
  if (!now.dirty.some(isRules)) return [];
  const older = now.untracked.filter((file) => fs.lstatSync(path.join(repo.root, file)).mtimeMs < startedAt);
  if (older.length === 0) return [];

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pawl-rules-"));
  try {
    const env = { GIT_DIR: await git(repo, ["rev-parse", "--absolute-git-dir"]), GIT_WORK_TREE: folder };
    const earlier = { ...repo, root: folder, env };
    await restore(
      earlier,
      before,
      nulSeparated(await git(repo, ["ls-tree", "-rz", "--name-only", before])).filter(isRules),
    );
    const asked = await tryGit(earlier, ["check-ignore", "--no-index", "-z", "--stdin"], {
      input: nulTerminated(older),
    });
    return nulSeparated(asked.stdout);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
