import type { Command } from "./command.ts";
import type { GitCall } from "./git.ts";
import { comparable, locate } from "./paths.ts";

export interface Harm {
  reason: string;
  instead: string;
}

interface Setting {
  root: string;
  /** An earlier command of the line has taken a hook out of service. */
  unhooked: boolean;
}

interface Rule extends Harm {
  subcommands: string;
  applies(call: GitCall, setting: Setting): boolean;
}

const RUN_HOOKS = "commit push merge rebase pull am cherry-pick revert";
const STASH = "Set the changes aside with `git stash push --include-untracked`";

/** Whether a command takes one of git's hooks out of service. */
export function disablesHook({ program, args }: Command): boolean {
  const hit = program === "mv" ? args.slice(0, -1) : args;
  const disabling =
    program === "chmod" ? args.some((arg) => /^([ugoa]*-x|0?[046]{3})$/.test(arg)) : /^(rm|mv)$/.test(program);
  return disabling && hit.some((arg) => /(^|\/)\.git\/hooks(\/[a-z*-]*)?$/.test(arg));
}

/** The variables that turn off husky, lefthook, pre-commit, overcommit and simple-git-hooks. */
const HOOK_SWITCHES = Object.entries({
  HUSKY: /^0$/,
  HUSKY_SKIP_HOOKS: /^(1|true)$/,
  LEFTHOOK: /^(0|false)$/,
  LEFTHOOK_EXCLUDE: /./,
  SKIP: /./,
  OVERCOMMIT_DISABLE: /^1$/,
  SKIP_SIMPLE_GIT_HOOKS: /^1$/,
});

export const isDryRun = ({ subcommand, flags }: GitCall): boolean =>
  flags.has("--help", "-h", "--dry-run") ||
  (["push", "clean", "read-tree", "rm"].includes(subcommand) && flags.has("-n"));

function namesWholeTree({ flags, cwd }: GitCall, root: string): boolean {
  if (flags.has("-p", "--patch")) return false;
  // With nothing but exclusions, git starts from everything.
  if (flags.operands.length > 0 && flags.operands.every((operand) => /^:([!^]|\(exclude\))/.test(operand))) return true;
  return flags.operands.some((operand) => {
    const pathspec = operand.replace(/^:(\/|\((top|glob|,)+\))/, "./");
    if (/^(\.\.?\/+)*(\.\.?\/*|\*+|\*\*\/\*)$/.test(pathspec)) return true;
    const folder = locate(cwd, pathspec.replace(/\/\*$/, ""));
    return (
      folder !== undefined && /[\\/]/.test(operand) && [root, cwd ?? root].map(comparable).includes(comparable(folder))
    );
  });
}

function skipsHooks({ subcommand, flags, config, env }: GitCall): boolean {
  const spellings = ["--no-verify", ...(subcommand === "commit" || subcommand === "am" ? ["-n"] : [])];
  return (
    spellings.includes(flags.last(...spellings, "--verify") ?? "") ||
    "core.hookspath" in config ||
    HOOK_SWITCHES.some(([name, off]) => off.test(env[name] ?? ""))
  );
}

const forcesPush = ({ flags, config }: GitCall) =>
  /^(-f|--force)$/.test(flags.last("-f", "--force", "--no-force") ?? "") ||
  flags.has("--mirror") ||
  flags.operands.some((refspec) => refspec.startsWith("+")) ||
  Object.entries(config).some(([key, value]) => /^remote\..*\.(push=\+|mirror=true)/.test(`${key}=${value}`));

const RULES: Rule[] = [
  {
    subcommands: "reset read-tree",
    applies: ({ flags }) =>
      flags.last("--hard", "--soft", "--mixed", "--merge", "--keep") === "--hard" ||
      (flags.has("--reset") && flags.has("-u")),
    reason: "A hard reset discards uncommitted changes for good.",
    instead: `${STASH}, or move the branch with \`git reset --keep COMMIT\`, which stops rather than lose a change.`,
  },
  {
    subcommands: "clean",
    applies: ({ flags, config }) =>
      (flags.has("-f", "--force") || /^(false|no|off|0)$/.test(config["clean.requireforce"] ?? "")) &&
      !flags.has("-i", "--interactive"),
    reason: "A forced clean deletes untracked files, of which git has no copy.",
    instead: `${STASH}, or list them with \`git clean -nd\` and remove by name those that you made.`,
  },
  {
    subcommands: "checkout switch checkout-index",
    applies: ({ subcommand, flags }) =>
      flags.has("-f", "--force", "--discard-changes") && (subcommand !== "checkout-index" || flags.has("-a", "--all")),
    reason: "A forced checkout overwrites uncommitted changes.",
    instead: `${STASH}, then run \`git switch BRANCH\`.`,
  },
  {
    subcommands: "checkout restore",
    applies: (call, { root }) =>
      namesWholeTree(call, root) && (!call.flags.has("-S", "--staged") || call.flags.has("-W", "--worktree")),
    reason: "Restoring the whole tree discards every uncommitted change in it.",
    instead: `${STASH}, or name the files: \`git restore -- FILE\`.`,
  },
  {
    subcommands: "rm",
    applies: (call, { root }) =>
      call.flags.has("-f", "--force") && !call.flags.has("--cached") && namesWholeTree(call, root),
    reason: "A forced removal of the whole tree discards every uncommitted change in it.",
    instead: "Use `git rm -r .` with no force. It stops rather than lose a change.",
  },
  {
    subcommands: "push",
    applies: forcesPush,
    reason: "A force push can erase commits that others have pushed.",
    instead: "Use `git push --force-with-lease` with no other way of forcing. It stops if the remote has moved.",
  },
  {
    subcommands: "stash update-ref",
    applies: ({ args }) => /^(clear|-d refs\/stash)( |$)/.test(args.join(" ")),
    reason: "Clearing the stash deletes every entry, the user's too.",
    instead: "Look at `git stash list`, and drop only your own entry: `git stash drop 'stash@{0}'`.",
  },
  {
    subcommands: RUN_HOOKS,
    applies: (call, { unhooked }) => unhooked || skipsHooks(call),
    reason: "This skips the repository's git hooks.",
    instead: "Run it with the hooks on and fix what they report. If a hook itself is broken, tell the user.",
  },
  {
    subcommands: "config",
    applies: ({ flags }) => /^(set )?core\.hookspath (\/dev\/null|nul|)$/i.test(flags.operands.join(" ")),
    reason: "This turns off the repository's git hooks.",
    instead: "Leave the hooks on and fix what they report. If a hook itself is broken, tell the user.",
  },
];

export const gitHarm = (call: GitCall, setting: Setting): Harm | undefined =>
  isDryRun(call)
    ? undefined
    : RULES.find((rule) => rule.subcommands.split(" ").includes(call.subcommand) && rule.applies(call, setting));
