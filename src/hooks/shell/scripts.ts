import type { Command } from "./command.ts";
import { readFlags } from "./flags.ts";
import { locate } from "./paths.ts";

export interface PackageCall {
  manager: string;
  /** The script, whole: `build:docs` is not `build`. It may also be the manager's own `install`, or a tool: `yarn vite`. */
  script: string;
  args: string[];
  /** The package's folder. Absent when it cannot be known, as when a workspace is chosen by name. */
  cwd?: string;
}

const FOLDER = ["--prefix", "-C", "--dir", "--cwd"];

/** Each manager's options that choose a workspace by name. To pnpm, `-w` is the root and takes no value. */
const WORKSPACE = new Map([
  ["npm", ["-w", "--workspace"]],
  ["pnpm", ["-F", "--filter"]],
  ["yarn", ["--include", "--from"]],
  ["bun", ["-F", "--filter"]],
]);

/** The package script that a command runs. `npx TOOL` and `pnpm exec TOOL` are already unwrapped to `TOOL`. */
export function packageCall({ program: manager, args, cwd }: Command): PackageCall | undefined {
  const workspace = WORKSPACE.get(manager);
  if (!workspace) return undefined;
  const valued = [...FOLDER, ...workspace, "--loglevel", "--reporter"].join(" ");
  const past = (words: string[]) => readFlags(words, { valued, leading: true }).operands;
  let words = past(args);
  const named = manager === "yarn" && /^workspaces?$/.test(words[0] ?? "");
  if (named) words = past(words.slice(2));
  if (words[0] === "run" || words[0] === "run-script") words = past(words.slice(1));
  const [script, ...rest] = words;
  if (!script) return undefined;
  const flags = readFlags(args, { valued });
  const folder = named || flags.has(...workspace) ? undefined : flags.values(...FOLDER).reduce(locate, cwd);
  return { manager, script, args: rest.filter((arg) => arg !== "--"), cwd: folder };
}

/** The tool that a command runs, also behind `python -m`, `yarn TOOL` and the like. A package script counts by its name. */
export function toolCall(command: Command): { tool: string; args: string[] } {
  const { program, args } = command;
  const call = packageCall(command);
  if (call) return { tool: call.script, args: call.args };
  const installed = program === "node" && /node_modules\/.*?([\w-]+)(\.[cm]?js)?$/.exec(args[0] ?? "")?.[1];
  if (installed) return { tool: installed, args: args.slice(1) };
  if (!/^(python[\d.]*|py|php|ruby)$/.test(program)) return { tool: program, args };
  const [file = program, ...rest] = readFlags(args, { valued: "-W -X -c", leading: true }).operands;
  return { tool: file.split(/[\\/]/).at(-1) ?? file, args: rest };
}
