import os from "node:os";
import type { SyntaxNode } from "unbash";
import { BREAK } from "./expand.ts";
import { plain, unknown } from "./marks.ts";
import { locate } from "./paths.ts";

/** What a shell knows at one point of a command line. A subshell works on a copy. */
export interface Scope {
  cwd?: string;
  /** The folders that `cd` and `pushd` have left, the latest last. */
  left: (string | undefined)[];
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
  const target = args.find((arg) => !/^-[-LPe]$/.test(arg)) ?? variable(scope, "HOME") ?? "";
  const next = target === "-" ? scope.left.at(-1) : locate(scope.cwd, target);
  scope.left = [...scope.left.slice(-32), scope.cwd];
  scope.cwd = next && plain(next);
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

/** The commands that change the shell itself. */
export const BUILTINS = new Map<string, (scope: Scope, args: string[]) => void>([
  ["cd", changeFolder],
  ["pushd", changeFolder],
  ["popd", popFolder],
  ["export", exportAll],
  ["declare", declare],
  ["local", declare],
  ["readonly", declare],
  ["unset", forget],
  ["read", forget],
]);
