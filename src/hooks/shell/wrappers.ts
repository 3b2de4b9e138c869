import { type Flags, readFlags } from "./flags.ts";
import { plain, STAR } from "./marks.ts";

/** What a wrapper runs: a program with arguments, or a command line. `chdir` is where. */
export type Inner = ({ words: string[] } | { source: string; parameters?: string[] }) & { chdir?: string };

/** Gives nothing when, with these arguments, the program wraps nothing. */
type Unwrap = (args: string[], input: string | undefined) => Inner[] | undefined;

const leading = (args: string[], valued = "") => readFlags(args, { valued, leading: true });

interface Prefix {
  valued?: string;
  /** How many operands of its own stand before the command. */
  skip?: number;
  chdir?: string;
  /** Options whose value is a command line. */
  line?: string;
  /** Options with which it runs nothing. */
  inert?: string;
}

const prefix =
  ({ valued = "", skip = 0, chdir = "", line = "", inert = "" }: Prefix = {}): Unwrap =>
  (args) => {
    const flags = leading(args, `${valued} ${chdir} ${line}`);
    if (flags.has("--help", "--version", ...inert.split(" "))) return undefined;
    const where = flags.values(...chdir.split(" ")).at(-1);
    const [source] = flags.values(...line.split(" "));
    if (source) return [{ source: [source, ...flags.operands].join(" "), chdir: where }];
    const words = flags.operands.slice(skip);
    return words.length > 0 ? [{ words: words[0] === "--" ? words.slice(1) : words, chdir: where }] : undefined;
  };

/** A wrapper only under one of its subcommands, as in `uv run`. */
const under =
  (subcommands: string, unwrap: Unwrap, before: Prefix = {}): Unwrap =>
  (args, input) => {
    const flags = leading(args, `${before.valued} ${before.chdir}`);
    const [subcommand = "", ...rest] = flags.operands;
    const chdir = flags.values(...(before.chdir?.split(" ") ?? [])).at(-1);
    if (!subcommands.split(" ").includes(subcommand)) return undefined;
    return unwrap(rest, input)?.map((inner) => ({ ...inner, chdir: inner.chdir ?? chdir }));
  };

const shell: Unwrap = (args, input) => {
  const flags = leading(args, "-o -O --rcfile --init-file");
  const [first, ...rest] = flags.operands;
  if (flags.has("-n")) return undefined;
  if (flags.has("-c")) return [{ source: first ?? "", parameters: rest.slice(1) }];
  const readsInput = first === undefined || first === "-" || first === "/dev/stdin" || flags.has("-s");
  return readsInput && input !== undefined ? [{ source: input }] : undefined;
};

const xargs: Unwrap = (args, input) => {
  const valued = "-I -n -P -L -d -E -s -a --max-args --max-procs --delimiter --arg-file";
  const flags = readFlags(args, { valued, attached: "-i", leading: true });
  const items = input?.split(/\s+/).filter(Boolean) ?? [];
  const slot = flags.values("-I")[0] ?? (flags.has("-i", "--replace") ? "{}" : undefined);
  if (!slot) return [{ words: [...flags.operands, ...items] }];
  return (items.length > 0 ? items : [slot]).map((item) => ({ words: filled(flags.operands, slot, item) }));
};

const filled = (words: string[], slot: string, item: string) => words.map((word) => word.split(slot).join(item));

/** The parts of an expression that leave every file selected. */
const NO_FILTER = /^(-(mindepth|maxdepth|depth|xdev|print0?|prune|type|delete)|\d+|[fd])$/;

const find: Unwrap = (all) => {
  const args = all.filter((arg) => !/^-[HLP]$/.test(arg));
  const upTo = (pattern: RegExp, words: string[]) => {
    const at = words.findIndex((word) => pattern.test(word));
    return at < 0 ? words : words.slice(0, at);
  };
  const action = /^-(exec|ok)(dir)?$/;
  const starts = upTo(/^[-(!]/, args);
  const tests = upTo(action, args.slice(starts.length));
  const filter = tests.filter((test) => !NO_FILTER.test(test)).join(" ");
  const onlyEmptyFolders = tests.includes("-delete") && tests.includes("d");
  const found = filter === "-name .git" ? ".git" : filter === "" && !onlyEmptyFolders ? STAR : "{}";
  const items = (starts.length > 0 ? starts : ["."]).map((start) => `${start}/${found}`);
  const actions = args.flatMap((arg, at) => (action.test(arg) ? [upTo(/^[;+]$/, args.slice(at + 1))] : []));
  if (tests.includes("-delete")) actions.push(["rm", "-r", "{}"]);
  const inner = actions.flatMap((words) => items.map((item) => ({ words: filled(words, "{}", item) })));
  return inner.length > 0 ? inner : undefined;
};

const lineOrWords = ({ operands }: Flags): Inner[] =>
  operands.length === 1 ? [{ source: operands[0] ?? "" }] : [{ words: operands }];

const tmuxStart = under(
  "new new-session neww new-window splitw split-window",
  (args) => {
    const flags = leading(args.includes(";") ? args.slice(0, args.indexOf(";")) : args, "-s -n -c -e -t -x -y -l -F");
    return lineOrWords(flags).map((inner) => ({ ...inner, chdir: flags.values("-c")[0] }));
  },
  { valued: "-L -S -f" },
);

const tmuxType = under("send send-keys", (args) => [{ source: leading(args, "-t").operands[0] ?? "" }], {
  valued: "-L -S -f",
});

/** Cmd and PowerShell are read as if they were Bash, which holds for simple commands once the slashes are turned. */
const windowsShell: Unwrap = (args) => {
  const at = args.findIndex((arg) => /^(\/\/?[ck]|-c|-command)$/i.test(arg));
  const line = plain(args.slice(at + 1).join(" ")).replaceAll("\\", "/");
  return at < 0 ? undefined : [{ source: line.replace(/%(\w+)%|\$env:(\w+)/gi, "$$$1$2") }];
};

const npx = prefix({ valued: "-p --package -w --workspace", line: "-c --call" });
const run = under("run", prefix({ valued: "--with --python -p --group --extra --env-file", chdir: "--directory" }));
const sudo = prefix({ valued: "-u -g -h -p -C -T -U --user --group", chdir: "-D --chdir", inert: "-l" });
const each = (names: string, unwrap: Unwrap) => names.split(" ").map((name): [string, Unwrap] => [name, unwrap]);

export const SHELLS = "sh bash zsh dash ksh ash fish";

export const WRAPPERS = new Map<string, Unwrap>([
  ...each(SHELLS, shell),
  ...each("cmd powershell pwsh", windowsShell),
  ...each("nohup builtin setsid busybox unbuffer chronic caffeinate winpty cross-env corepack", prefix()),
  ...each("sudo doas", sudo),
  ...each("timeout gtimeout", prefix({ valued: "-s -k --signal --kill-after", skip: 1 })),
  ...each("nice ionice", prefix({ valued: "-n -c --adjustment" })),
  ...each("npx pnpx bunx uvx", npx),
  ...each("uv poetry pipenv pdm", run),
  ["env", prefix({ valued: "-u --unset", chdir: "-C --chdir", line: "-S --split-string" })],
  ["command", prefix({ inert: "-v -V" })],
  ["exec", prefix({ valued: "-a" })],
  ["time", prefix({ valued: "-f -o --format --output" })],
  ["stdbuf", prefix({ valued: "-i -o -e" })],
  ["flock", prefix({ valued: "-w -E", skip: 1 })],
  ["screen", prefix({ valued: "-S" })],
  ["bundle", under("exec", prefix())],
  ["npm", under("exec x", npx, { valued: "-w --workspace", chdir: "--prefix" })],
  ["pnpm", under("exec dlx", npx, { valued: "-F --filter", chdir: "-C --dir" })],
  ["yarn", under("exec dlx", npx, { chdir: "--cwd" })],
  ["bun", under("x", npx)],
  ["eval", (args) => [{ source: args.join(" ") }]],
  ["trap", (args) => [{ source: leading(args).operands[0] ?? "" }]],
  ["watch", (args) => [{ source: leading(args, "-n --interval").operands.join(" ") }]],
  [
    "su",
    (args) =>
      readFlags(args, { valued: "-c --command" })
        .values("-c", "--command")
        .map((source) => ({ source })),
  ],
  ["xargs", xargs],
  ["find", find],
  ["tmux", (args, input) => tmuxStart(args, input) ?? tmuxType(args, input)],
]);
