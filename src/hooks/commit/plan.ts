import fs from "node:fs";
import path from "node:path";
import { ifPresent, isInside } from "../../platform/files.ts";
import { isRepository } from "../../platform/git.ts";
import { projectRoot } from "../../platform/places.ts";
import { readText } from "../../platform/text.ts";
import type { Command } from "../shell/command.ts";
import { type GitCall, gitCall } from "../shell/git.ts";
import { isKnown } from "../shell/marks.ts";

/** A git call with its place. `paths` is absent where only the running shell, or a person, could name them. */
export interface Step extends GitCall {
  cwd: string;
  root: string;
  paths?: string[];
  command: Command;
}

export interface PlannedCommit {
  commit: Step;
  /** The git calls in the same repository that come before it on the command line. */
  earlier: Step[];
  /** All that comes before it. */
  before: Command[];
}

/** The folders that these commands would make repositories of, by their real paths. */
export const initialised = (commands: Command[]): string[] =>
  commands.flatMap((command) => {
    const { subcommand, cwd, flags } = gitCall(command) ?? {};
    if (subcommand !== "init" || !cwd) return [];
    return ifPresent(() => fs.realpathSync.native(path.resolve(cwd, flags?.operands[0] ?? "."))) ?? [];
  });

function rootOf(cwd: string, fresh: string[]): string | undefined {
  const real = ifPresent(() => fs.realpathSync.native(cwd));
  if (!real) return undefined;
  const roots = [...[projectRoot(real)].filter(isRepository), ...fresh.filter((folder) => isInside(folder, real))];
  return roots.sort((a, b) => b.length - a.length)[0];
}

export function stepOf(command: Command, fresh: string[]): Step | undefined {
  const call = gitCall(command);
  const cwd = call?.cwd;
  const root = cwd && rootOf(cwd, fresh);
  if (!call || !cwd || !root) return undefined;
  return { ...call, cwd, root, command, paths: pathsOf(call, command, cwd) };
}

function pathsOf({ subcommand, flags }: GitCall, command: Command, cwd: string): string[] | undefined {
  const picked = flags.has("-p", "--patch", "--interactive") || (subcommand === "add" && flags.has("-i", "-e"));
  const unknown = command.marked.some(
    (word, nth) => !isKnown(word) && flags.operands.includes(command.args[nth] ?? ""),
  );
  if (picked || unknown || command.via.some((wrapper) => wrapper === "xargs" || wrapper === "find")) return undefined;
  const [list] = flags.values("--pathspec-from-file");
  if (list === undefined) return flags.operands;
  return textAt(list, command, cwd)?.split(/\r?\n/).filter(Boolean);
}

/** What git would read from a file, or from its input for `-`. */
function textAt(name: string, { input }: Command, cwd: string): string | undefined {
  if (name === "-" || name === "/dev/stdin") return input !== undefined && isKnown(input) ? input : undefined;
  try {
    return readText(path.resolve(cwd, name)).text;
  } catch {
    return undefined; // An earlier part of the command line may yet write it.
  }
}

/** The commit's message, where the command line settles it. */
export function messageOf({ flags, command, cwd }: Step): string | undefined {
  if (flags.has("--fixup", "--squash")) return undefined;
  const [file] = flags.values("-F", "--file");
  if (file !== undefined) return textAt(file, command, cwd);
  const paragraphs = flags.values("-m", "--message");
  return paragraphs.length > 0 ? paragraphs.join("\n\n") : undefined;
}
