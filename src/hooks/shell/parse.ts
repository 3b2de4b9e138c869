import { type Assignment, forEachChild, parse, type SyntaxNode } from "unbash";
import { branchesOf, takeBranches } from "./branches.ts";
import type { Script } from "./command.ts";
import { BREAK, type Expander, fieldsOf, textOf } from "./expand.ts";
import { gitRuns } from "./git.ts";
import { isKnown, plain, replaceUnknown, STAR, unknown } from "./marks.ts";
import { outputOf } from "./output.ts";
import { locate, programName } from "./paths.ts";
import { asBash } from "./powershell.ts";
import { redirected } from "./redirects.ts";
import { assignmentIn, BUILTINS, fork, type Scope, variable } from "./scope.ts";
import { type Inner, SHELLS, WRAPPERS } from "./wrappers.ts";

// Follows a command line as a shell would, without running anything. Every branch counts as taken.
// Each step gives what it would print, where that is known, because the next command may be fed with it.

const MOST_CHARACTERS = 32_000_000;
const MOST_STEPS = 200_000;
const MOST_DEPTH = 200;
const MOST_ROUNDS = 32;

/** Wrappers that run their command in the same shell, where a `cd` lasts. */
const SAME_SHELL = ["eval", "command", "builtin"];

/** Commands after which the next line is not reached. */
const LEAVING = ["exit", "return", "continue", "break"];

/** Programs whose output is meant for `eval`, and variables that name an everyday tool. */
const EVERYDAY =
  /^(\$\(|`)\S*(ssh-agent|env|brew|conda|fnm|mise|opam|minikube|dircolors|npm bin)\b|^\$\{?(\w*(PYTHON|EDITOR|PAGER|NODE|MAKE)\w*|CC|CXX|GO|PIP|NPM)\b/i;

interface Walk extends Script {
  steps: number;
  characters: number;
  depth: number;
}

type Output = string | undefined;

const parsed = new WeakMap<object, Script>();

/** The commands of an event's command line. Every hook of one event shares the one parse. */
export function scriptOf(event: { command: string; cwd: string; powershell?: boolean }): Script {
  const known = parsed.get(event);
  if (known) return known;
  const walk: Walk = { commands: [], steps: 0, characters: 0, depth: 0 };
  const folders = { cwd: event.cwd, left: [], stranded: [], made: [] };
  const scope = { ...folders, variables: new Map(), functions: new Map(), env: {}, via: [] };
  follow(walk, event.powershell ? asBash(event.command) : event.command, scope);
  const script = { commands: walk.commands, doubt: walk.doubt };
  parsed.set(event, script);
  return script;
}

function giveUp(walk: Walk, doubt: string): undefined {
  walk.doubt ??= doubt;
}

function follow(walk: Walk, source: string, scope: Scope): Output {
  walk.characters += source.length;
  if (walk.characters > MOST_CHARACTERS) return giveUp(walk, "it is too large");
  return visit(walk, parse(source.replaceAll("\r\n", "\n")), scope);
}

function bounded(walk: Walk, step: () => Output): Output {
  if (++walk.steps > MOST_STEPS) return giveUp(walk, "it has too many parts");
  if (walk.depth >= MOST_DEPTH) return giveUp(walk, "it is nested too deeply");
  walk.depth++;
  const output = step();
  walk.depth--;
  return output;
}

const visit = (walk: Walk, node: SyntaxNode, scope: Scope): Output => bounded(walk, () => enter(walk, node, scope));

function enter(walk: Walk, node: SyntaxNode, scope: Scope): Output {
  switch (node.type) {
    case "Script":
      if (node.errors?.[0]) giveUp(walk, "it does not parse");
      return children(walk, node, scope);
    case "Statement":
      return visit(walk, node.command, node.background ? fork(scope, { via: [...scope.via, "&"] }) : scope);
    case "Pipeline":
      if (node.commands.length === 1) return children(walk, node, scope);
      return node.commands.reduce<Output>((input, stage) => visit(walk, stage, fork(scope, { input })), scope.input);
    case "Subshell":
    case "CommandExpansion":
    case "ProcessSubstitution":
      return children(walk, node, fork(scope));
    case "AndOr":
    case "If":
      return conditional(walk, node, scope);
    case "Function":
      scope.functions.set(node.name.value, node.body);
      return undefined;
    case "For": {
      const values = node.wordlist?.flatMap((word) => fieldsOf(word, expander(walk, scope))) ?? [];
      const few = values.length > 0 && values.length <= MOST_ROUNDS;
      // A longer body may pick among the files of a wildcard, so there it does not stand for all of them.
      const [only, ...more] = node.body.commands;
      const takesAll = only?.command.type === "Command" && more.length === 0;
      for (const value of few ? values : [unknown(`$${node.name.value}`)]) {
        scope.variables.set(node.name.value, takesAll ? value : value.replaceAll(STAR, "*"));
        visit(walk, node.body, scope);
      }
      return undefined;
    }
    case "Command":
      return simple(walk, node, scope);
    default:
      return children(walk, node, scope);
  }
}

function children(walk: Walk, node: SyntaxNode, scope: Scope): Output {
  const outputs: Output[] = [];
  forEachChild(node, (child) => void outputs.push(visit(walk, child, scope)));
  return together(outputs);
}

function conditional(walk: Walk, node: SyntaxNode & { type: "AndOr" | "If" }, scope: Scope): Output {
  const outputs: Output[] = [];
  takeBranches(scope, branchesOf(node), (branch) => {
    const count = walk.commands.length;
    outputs.push(visit(walk, branch, scope));
    return LEAVING.includes(walk.commands.slice(count).at(-1)?.program ?? "");
  });
  return together(outputs);
}

const together = (outputs: Output[]): Output =>
  outputs.length > 0 && !outputs.includes(undefined) ? outputs.join("\n") : undefined;

const expander = (walk: Walk, scope: Scope): Expander => ({
  variable: (name) => variable(scope, name),
  substitute: (script) => (script ? visit(walk, script, fork(scope)) : giveUp(walk, "it is nested too deeply")),
  search: (part) => void visit(walk, part, scope),
});

function simple(walk: Walk, node: SyntaxNode & { type: "Command" }, scope: Scope): Output {
  const shell = expander(walk, scope);
  const assigned = ({ name, value, append }: Assignment) => {
    const text =
      value.type === "Word" ? textOf(value, shell) : value.elements.flatMap((e) => fieldsOf(e, shell)).join(BREAK);
    return `${name}=${append ? (shell.variable(name) ?? unknown(`$${name}`)) : ""}${text}`;
  };
  const settings = node.prefix.flatMap((part) => (part.type === "Assignment" ? [assigned(part)] : []));
  const words = [...(node.name ? [node.name] : []), ...node.args].flatMap((word) =>
    word.type === "Word" ? fieldsOf(word, shell) : [assigned(word)],
  );
  const { input = scope.input, sink } = redirected(node.redirects, shell);
  if (words.length === 0) return void BUILTINS.get("declare")?.(scope, settings);
  const count = walk.commands.length;
  const output = run(walk, [...settings, ...words], scope, { env: scope.env, via: scope.via, input });
  const command = walk.commands[count];
  const file = sink && locate(command?.cwd, sink.name);
  const text = output !== undefined && output === plain(output) ? output : undefined;
  if (command && file) command.writes = { file, append: sink.append, text };
  return output;
}

/** What one call has that its shell does not. */
type Call = Pick<Scope, "env" | "via" | "input">;

function run(walk: Walk, words: string[], scope: Scope, { via, input, ...call }: Call): Output {
  const at = words.findIndex((word) => !assignmentIn(word));
  if (at < 0) return undefined;
  const settings = words.slice(0, at).flatMap((word) => [assignmentIn(plain(word)) ?? []]);
  const env: Scope["env"] = { ...call.env, ...Object.fromEntries(settings) };
  const [name = "", ...marked] = words.slice(at);
  const isDynamic = !isKnown(name) && replaceUnknown(name, "\0").split("/").at(-1)?.includes("\0");
  const program = /^\$\{?SHELL\}?$/.test(plain(name)) ? "sh" : programName(name);
  if (isDynamic && program !== "sh" && !EVERYDAY.test(plain(name))) {
    giveUp(walk, "the name of a program is known only when it runs");
  }

  const body = scope.functions.get(name);
  if (body && !via.includes(`${name}()`) && via.at(-1) !== "command") {
    const inside = { ...scope, env, input, via: [...via, `${name}()`], parameters: marked };
    const output = visit(walk, body, inside);
    scope.cwd = inside.cwd;
    scope.stranded = inside.stranded;
    return output;
  }

  const command = {
    program,
    args: marked.map(plain),
    marked,
    cwd: scope.cwd,
    stranded: scope.stranded,
    env,
    via,
    input,
  };
  const inner = program === "git" ? gitRuns(command) : WRAPPERS.get(program)?.(marked, input);
  if (inner) {
    if (program === "git") walk.commands.push(command); // It does work of its own, too.
    const within = { env, input, via: [...via, program] };
    return inner.map((one) => bounded(walk, () => unwrap(walk, one, scope, within))).at(-1);
  }
  if (SHELLS.split(" ").includes(program) && marked.every((arg) => /^(-s?$|<\()/.test(plain(arg)))) {
    giveUp(walk, `${program} reads its commands from input that is known only when it runs`);
  }
  walk.commands.push(command);
  BUILTINS.get(program)?.(scope, marked);
  return outputOf(command);
}

function unwrap(walk: Walk, inner: Inner, outer: Scope, call: Call): Output {
  const wrapper = call.via.at(-1) ?? "";
  const cwd = inner.chdir === undefined ? outer.cwd : locate(outer.cwd, inner.chdir);
  const stranded = outer.stranded.flatMap((folder) => locate(folder, inner.chdir ?? ".") ?? []);
  const scope = SAME_SHELL.includes(wrapper) ? outer : fork(outer, { ...call, cwd, stranded, strict: false });
  if ("words" in inner) {
    const [name = "", ...args] = inner.words;
    // A package runner takes `vite@latest` for `vite`.
    return run(walk, [name.replace(/^([\w-]+)@[\w.^~-]+$/, "$1"), ...args], scope, call);
  }
  if (scope !== outer) {
    for (const [name, value] of Object.entries(call.env)) scope.variables.set(name, value);
    scope.parameters = inner.parameters;
    if (inner.source === call.input) scope.input = undefined;
  }
  return follow(walk, plain(inner.source), scope);
}
