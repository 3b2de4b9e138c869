import fs from "node:fs";
import os from "node:os";
import type { SyntaxNode } from "unbash";
import { BREAK } from "./expand.ts";
import { plain, unknown } from "./marks.ts";
import { madeByMktemp } from "./output.ts";
import { locate } from "./paths.ts";

const MOST_STRANDED = 8;

/** What a shell knows at one point of a command line. A subshell works on a copy. */
export interface Scope {
  cwd?: string;
  /** The folders that `cd` and `pushd` have left, the latest last. */
  left: (string | undefined)[];
  /** Where the shell is instead, if a `cd` has failed. */
  stranded: string[];
  /** The latest folders that `mkdir` was given. */
  made: string[];
  /** Whether a failure ends the shell, as after `set -e`. */
  strict?: boolean;
  variables: Map<string, string>;
  functions: Map<string, SyntaxNode>;
  parameters?: string[];
  env: Record<string, string>;
  via: string[];
  input?: string;
}

export const fork = (scope: Scope, changes: Partial<Scope> = {}): Scope => ({
  ...scope,
  variables: new Map(scope.variables),
  functions: new Map(scope.functions),
  ...changes,
});

export function variable(scope: Scope, name: string): string | undefined {
  if (name === "PWD") return scope.cwd;
  if (name === "OLDPWD") return scope.left.at(-1);
  if (name === "@" || name === "*") return scope.parameters?.join(BREAK);
  if (/^\d$/.test(name)) return scope.parameters?.[Number(name) - 1];
  return scope.variables.get(name) ?? (name === "HOME" || name === "USERPROFILE" ? os.homedir() : undefined);
}

function changeFolder(scope: Scope, args: string[]): void {
  const target = args.find((arg) => !/^-([-LPe]|(Literal)?Path)$/.test(arg)) ?? variable(scope, "HOME") ?? "";
  const next = target === "-" ? scope.left.at(-1) : locate(scope.cwd, target);
  scope.left = [...scope.left.slice(-32), scope.cwd];
  const exists = (folder?: string): folder is string =>
    !!folder && (folder === madeByMktemp() || scope.made.includes(folder) || fs.existsSync(`${folder}/`));
  const others = scope.stranded.map((folder) => [locate(folder, target)].find(exists) ?? folder);
  if (scope.cwd && !scope.strict && !exists(next)) others.push(scope.cwd);
  scope.stranded = [...new Set(others)].slice(0, MOST_STRANDED);
  scope.cwd = next && plain(next);
}

function makeFolders(scope: Scope, args: string[]): void {
  scope.made = [...scope.made, ...args.flatMap((arg) => locate(scope.cwd, arg) ?? [])].slice(-32);
}

function setOptions(scope: Scope, args: string[]): void {
  for (const [at, arg] of args.entries()) {
    if (arg === "--") return;
    const option = arg === "errexit" ? args[at - 1] : /^[-+][a-z]*e/i.exec(arg)?.[0];
    if (option) scope.strict = option.startsWith("-");
  }
}

function popFolder(scope: Scope): void {
  scope.cwd = scope.left.at(-1);
  scope.left = scope.left.slice(0, -1);
}

export function assignmentIn(word: string): [name: string, value: string] | undefined {
  const name = /^([A-Za-z_]\w*)=/.exec(word)?.[1];
  return name ? [name, word.slice(name.length + 1)] : undefined;
}

function declare(scope: Scope, args: string[]): void {
  for (const [name, value] of args.map(assignmentIn).filter((pair) => pair !== undefined)) {
    scope.variables.set(name, value);
  }
}

function exportAll(scope: Scope, args: string[]): void {
  declare(scope, args);
  for (const name of args.map((arg) => assignmentIn(arg)?.[0] ?? arg)) {
    const value = scope.variables.get(name);
    if (value !== undefined) scope.env = { ...scope.env, [name]: plain(value) };
  }
}

function forget(scope: Scope, names: string[]): void {
  for (const name of names) scope.variables.set(name, unknown(`$${name}`));
  scope.env = Object.fromEntries(Object.entries(scope.env).filter(([name]) => !names.includes(name)));
}

/** The commands that change the shell itself, or where it can go. */
export const BUILTINS = new Map<string, (scope: Scope, args: string[]) => void>([
  ["cd", changeFolder],
  ["pushd", changeFolder],
  ["popd", popFolder],
  ["Set-Location", changeFolder],
  ["Push-Location", changeFolder],
  ["Pop-Location", popFolder],
  ["mkdir", makeFolders],
  ["set", setOptions],
  ["export", exportAll],
  ["declare", (scope, args) => (args.includes("-x") ? exportAll : declare)(scope, args)],
  ["local", declare],
  ["readonly", declare],
  ["unset", forget],
  ["read", forget],
]);
