import type { Command } from "commander";
import { globFromRoot } from "../../engine/baseline.ts";
import { chooseChecks } from "../../engine/checks.ts";
import { badInput } from "../../platform/errors.ts";
import { emptyTree, isRepository, resolve, tryGit } from "../../platform/git.ts";
import { cleanUpAlone } from "../../workflows/desloppify/workflow.ts";
import { checkFlag, type RunFlags, repeated, withRunFlags } from "../flags.ts";
import { currentProject, launch } from "../launch.ts";

export function register(program: Command): void {
  const command = program
    .command("desloppify")
    .description("have a fresh agent clean up the uncommitted change; undone if the checks then fail")
    .option("--base <commit>", "clean up all that came after this commit")
    .addOption(checkFlag())
    .option("--protect <glob>", "leave these paths as they are; repeatable", repeated);
  withRunFlags(command).action(async (flags: RunFlags & { base?: string; check?: string[]; protect?: string[] }) => {
    const project = currentProject(flags);
    const { root, cwd, settings } = project;
    const before = await startOfChange(root, flags.base);
    const protect = (flags.protect ?? []).map((glob) => globFromRoot(root, cwd, glob));
    const checks = chooseChecks(flags.check ?? [], settings, cwd);
    await launch(cleanUpAlone, { before, checks, protect }, project, flags);
  });
}

async function startOfChange(root: string, base?: string): Promise<string> {
  if (!isRepository(root)) throw badInput(`${root} is not in a git repository.`, "Run `git init`, or go to one.");
  if (base === undefined) return (await resolve({ root }, "HEAD")) ?? emptyTree({ root });
  const { ok, stdout } = await tryGit({ root }, ["merge-base", "--end-of-options", base, "HEAD"]);
  if (ok) return stdout.trim();
  throw badInput(`"${base}" names no commit that shares history with HEAD.`, "Give a commit or a branch.");
}
