import { shellWord } from "../../platform/quoting.ts";
import type { Command } from "./command.ts";
import { type Flags, type Grammar, readFlags } from "./flags.ts";
import { plain } from "./marks.ts";
import { locate } from "./paths.ts";
import type { Inner } from "./wrappers.ts";

export interface GitCall {
  subcommand: string;
  /** What follows the subcommand. */
  args: string[];
  /** The same, read by the subcommand's own grammar: `-am x` is `-a` and `-m`, and `--amen` is `--amend`. */
  flags: Flags;
  /** Where git would work, after `-C` and `--git-dir`. Absent when that cannot be known. */
  cwd?: string;
  /** Settings made for this call alone, by their names in lower case. */
  config: Record<string, string>;
  env: Record<string, string>;
}

const GLOBAL = { valued: "-C -c --git-dir --work-tree --namespace --config-env --attr-source", leading: true };
const VERIFY = "--verify --no-verify --no-verbose";

const GRAMMARS = new Map<string, Grammar>(
  Object.entries({
    commit: {
      valued:
        "-m -F -C -c -t --message --file --author --date --reuse-message --reedit-message --fixup --squash --template --cleanup --trailer --pathspec-from-file",
      attached: "-S -u",
      long: `${VERIFY} --all --amend --allow-empty --dry-run --include --only --no-edit --patch`,
    },
    push: {
      valued: "-o --push-option --repo --receive-pack --exec",
      long: `${VERIFY} --force --no-force --force-with-lease --force-if-includes --follow-tags --mirror --all --branches --tags --delete --dry-run`,
    },
    merge: { valued: "-m -F -s -X --message --file --strategy --strategy-option", attached: "-S", long: VERIFY },
    rebase: { valued: "-x -s -X --exec --onto --strategy --strategy-option", long: VERIFY },
    pull: { valued: "-s -X", long: VERIFY },
    am: { long: VERIFY },
    add: { valued: "--chmod --pathspec-from-file", long: "--all --update --force --dry-run --intent-to-add --patch" },
    reset: { long: "--hard --help --soft --mixed --merge --keep" },
    clean: { valued: "-e --exclude", long: "--force --dry-run --interactive" },
    checkout: { valued: "-b -B --orphan --conflict", long: "--force --patch --ours --theirs" },
    switch: { valued: "-c -C --create --force-create --orphan", long: "--force --discard-changes --detach" },
    restore: { valued: "-s --source --conflict", long: "--staged --worktree --patch" },
    rm: { long: "--force --cached --dry-run" },
    worktree: { long: "--force" },
    init: { valued: "-b --initial-branch --template" },
    stash: { valued: "-m --message" },
    config: { valued: "-f --file" },
  }),
);

export function gitCall({ program, marked, cwd, env }: Command): GitCall | undefined {
  if (program !== "git") return undefined;
  const global = readFlags(marked, GLOBAL);
  const [subcommand, ...args] = global.operands.map(plain);
  if (!subcommand || global.has("--help", "-h", "--version")) return undefined;
  const gitDir = global.values("--git-dir")[0] ?? env.GIT_DIR;
  const folders = [...global.values("-C"), ...(gitDir ? [gitDir.replace(/\.git\/?$/, ".")] : [])];
  return {
    subcommand,
    args,
    flags: readFlags(args, GRAMMARS.get(subcommand)),
    cwd: folders.reduce(locate, cwd),
    config: configOf(global, env),
    env,
  };
}

function configOf(global: Flags, env: Record<string, string>): Record<string, string> {
  const inEnvironment = Object.entries(env).flatMap(([name, key]) =>
    name.startsWith("GIT_CONFIG_KEY_") ? [`${key}=${env[name.replace("KEY", "VALUE")]}`] : [],
  );
  const listed = env.GIT_CONFIG_PARAMETERS?.replaceAll("'", "").split(" ") ?? [];
  return Object.fromEntries(
    [...inEnvironment, ...listed, ...global.values("-c", "--config-env")].map((setting) => {
      const [key = "", ...value] = plain(setting).split("=");
      return [key.toLowerCase(), value.join("=")];
    }),
  );
}

/** What git runs in its turn: an alias that this very call defines, or a command for every submodule or commit. */
export function gitRuns(command: Command): Inner[] | undefined {
  const call = gitCall(command);
  if (!call) return undefined;
  const { subcommand, args, flags, config, cwd } = call;
  if (subcommand === "rebase") return flags.values("-x", "--exec").map((source) => ({ source, chdir: cwd }));
  if (subcommand === "bisect" && args[0] === "run") return [{ words: args.slice(1), chdir: cwd }];
  if (subcommand === "submodule" && args.includes("foreach")) {
    const { operands } = readFlags(args.slice(args.indexOf("foreach") + 1), { leading: true });
    return [{ source: operands.join(" "), chdir: "{}" }];
  }
  const { [`alias.${subcommand.toLowerCase()}`]: alias, ...others } = config;
  if (alias === undefined || GRAMMARS.has(subcommand)) return undefined;
  const settings = Object.entries(others).map(([key, value]) => `-c ${shellWord(`${key}=${value}`)}`);
  const start = alias.startsWith("!") ? [alias.slice(1)] : ["git", ...settings, alias];
  return [{ source: [...start, ...args.map(shellWord)].join(" "), chdir: cwd }];
}
