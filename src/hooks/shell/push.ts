import type { Command } from "./command.ts";
import { readFlags } from "./flags.ts";
import { gitCall } from "./git.ts";
import { isDryRun } from "./git-harm.ts";
import { locate } from "./paths.ts";

export interface Push {
  /** A folder of the repository. Absent when it cannot be known. */
  cwd?: string;
  /** The local names that are sent. `HEAD` is the current branch, and `*` may be any. */
  sources: string[];
}

/** What a command would publish, if anything. */
export const pushBy = (command: Command): Push | undefined =>
  command.program === "gh" ? ghPush(command) : gitPush(command);

function gitPush(command: Command): Push | undefined {
  const call = gitCall(command);
  if (call?.subcommand !== "push" || isDryRun(call) || call.flags.has("-d", "--delete")) return undefined;
  const { flags, cwd } = call;
  if (flags.has("--all", "--branches", "--mirror")) return { cwd, sources: ["*"] };
  const refspecs = flags.operands.slice(1);
  const sources = (refspecs.length > 0 ? refspecs : ["HEAD"]).map(sourceOf).filter(Boolean);
  return sources.length > 0 ? { cwd, sources } : undefined;
}

function sourceOf(refspec: string): string {
  if (/^\$\(git (branch --show-current|rev-parse --abbrev-ref HEAD)\)/.test(refspec)) return "HEAD";
  const source = refspec.replace(/^\+/, "").split(":")[0] ?? "";
  if (refspec === ":" || /[*$`]/.test(source)) return "*";
  return source.replace(/^(refs\/)?heads\/|[~^].*/g, "").replace(/^@$/, "HEAD");
}

function ghPush({ marked, cwd }: Command): Push | undefined {
  const flags = readFlags(marked, { valued: "-s --source -d --description -r --remote" });
  if (!/^repo (create|new)\b/.test(flags.operands.join(" ")) || !flags.has("--push")) return undefined;
  return { cwd: locate(cwd, flags.values("-s", "--source").at(-1) ?? "."), sources: ["HEAD"] };
}
