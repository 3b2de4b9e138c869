import fs from "node:fs";
import path from "node:path";
import { some } from "../../platform/words.ts";
import type { GitCall } from "./git.ts";
import { type Harm, isDryRun } from "./git-harm.ts";
import { locate } from "./paths.ts";

// Forcing the removal of a worktree or a submodule is mostly habit, and loses nothing. So the folder itself is asked.

/** Subcommands after which the folder may no longer be as it is now. */
const SAVING = ["commit", "stash"];

export const savesWork = (call: GitCall): boolean => SAVING.includes(call.subcommand);

/** The worktrees and submodules that a call names by path and would remove whatever they hold. */
function forcedOut(call: GitCall): string[] {
  const [action, ...named] = call.flags.operands;
  const removes = ["worktree remove", "submodule deinit"].includes(`${call.subcommand} ${action}`);
  if (!removes || !call.flags.has("-f", "--force") || isDryRun(call)) return [];
  return named
    .flatMap((word) => locate(call.cwd, word) ?? [])
    .filter((folder) => call.subcommand === "worktree" || folder !== call.cwd)
    .filter((folder) => fs.existsSync(path.join(folder, ".git")));
}

export async function worktreeHarm(call: GitCall): Promise<Harm | undefined> {
  for (const root of forcedOut(call)) {
    const { status } = await import("../../platform/git.ts");
    const { dirty } = await status({ root });
    if (dirty.length === 0) continue;
    return {
      reason: `This would delete uncommitted work in ${root}: ${some(dirty)}.`,
      instead: "Commit it there, or remove by name the files that you made, and then run this again.",
    };
  }
  return undefined;
}
