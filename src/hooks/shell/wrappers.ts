import { readFind } from "./find.ts";
import { readFlags } from "./flags.ts";
import { plain } from "./marks.ts";
import { asBash } from "./powershell.ts";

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

const find: Unwrap = (args) => {
  const { items, actions } = readFind(args);
  const inner = actions.flatMap((words) => items.map((item) => ({ words: filled(words, "{}", item) })));
  return inner.length > 0 ? inner : undefined;
};

const lineOrWords = (operands: string[]): Inner[] =>
  operands.length === 1 ? [{ source: operands[0] ?? "" }] : [{ words: operands }];

const tmuxStart = under(
  "new new-session neww new-window splitw split-window",
  (args) => {
    const flags = leading(args.includes(";") ? args.slice(0, args.indexOf(";")) : args, "-s -n -c -e -t -x -y -l -F");
    return lineOrWords(flags.operands).map((inner) => ({ ...inner, chdir: flags.values("-c")[0] }));
  },
  { valued: "-L -S -f" },
);

const tmuxType = under("send send-keys", (args) => [{ source: leading(args, "-t").operands[0] ?? "" }], {
  valued: "-L -S -f",
});

const windowsShell: Unwrap = (args) => {
  const at = args.findIndex((arg) => /^(\/\/?[ck]|-c|-command)$/i.test(arg));
  const line = plain(args.slice(at + 1).join(" ")).replace(/%(\w+)%/g, "$$$1");
  return at < 0 ? undefined : [{ source: asBash(line) }];
};

/** For a program whose own options may stand anywhere, and one of which holds a command line. */
const lineIn =
  (options: string): Unwrap =>
  (args) => {
    const sources = readFlags(args, { valued: options }).values(...options.split(" "));
    return sources.length > 0 ? sources.map((source) => ({ source })) : undefined;
  };

/** For a program that runs all that follows one of these words. */
const after =
  (...signs: string[]): Unwrap =>
  (args) => {
    const at = args.findIndex((arg) => signs.includes(arg));
    return at < 0 ? undefined : [{ words: args.slice(at + 1) }];
  };

const concurrently: Unwrap = (args) =>
  readFlags(args, { valued: "-n -c -p -s -m --names --prefix-colors --prefix --success" }).operands.map((line) => ({
    source: line.replace(/^(npm|pnpm|yarn|bun):/, "$1 run "),
  }));

const parallel: Unwrap = (args) => {
  const { operands } = leading(args, "-j --jobs -n -N");
  const at = operands.includes(":::") ? operands.indexOf(":::") : operands.length;
  return at > 0 ? lineOrWords(operands.slice(0, at)) : operands.slice(1).map((source) => ({ source }));
};

const flock = prefix({ valued: "-w -E", skip: 1 });
const npx = prefix({ valued: "-p --package -w --workspace", line: "-c --call" });
const run = under("run", prefix({ valued: "--with --python -p --group --extra --env-file", chdir: "--directory" }));
const sudo = prefix({ valued: "-u -g -h -p -C -T -U --user --group", chdir: "-D --chdir", inert: "-l" });
const each = (names: string, unwrap: Unwrap) => names.split(" ").map((name): [string, Unwrap] => [name, unwrap]);

export const SHELLS = "sh bash zsh dash ksh ash fish";

export const WRAPPERS = new Map<string, Unwrap>([
  ...each(SHELLS, shell),
  ...each("cmd powershell pwsh", windowsShell),
  ...each("nohup builtin setsid busybox unbuffer chronic caffeinate winpty cross-env corepack shx", prefix()),
  ...each("sudo doas", sudo),
  ...each("timeout gtimeout", prefix({ valued: "-s -k --signal --kill-after", skip: 1 })),
  ...each("nice ionice", prefix({ valued: "-n -c --adjustment" })),
  ...each("npx pnpx bunx uvx", npx),
  ...each("uv poetry pipenv pdm hatch pipx", run),
  ...each("conda mamba", under("run", prefix({ valued: "-n -p --name --prefix", chdir: "--cwd" }))),
  ...each("mise doppler op infisical dotenvx", after("--")),
  ...each("su script", lineIn("-c --command")),
  ["dotenv", prefix({ valued: "-e -v -f" })],
  ["direnv", under("exec", prefix({ skip: 1 }))],
  ["nix", after("-c", "--command")],
  ["strace", prefix({ valued: "-e -o -p -s" })],
  ["taskset", prefix({ skip: 1 })],
  ["xvfb-run", prefix({ valued: "-n -s" })],
  ["concurrently", concurrently],
  ["parallel", parallel],
  ["env", prefix({ valued: "-u --unset", chdir: "-C --chdir", line: "-S --split-string" })],
  ["command", prefix({ inert: "-v -V" })],
  ["exec", prefix({ valued: "-a" })],
  ["time", prefix({ valued: "-f -o --format --output" })],
  ["stdbuf", prefix({ valued: "-i -o -e" })],
  ["flock", (args, input) => (args.at(-2) === "-c" ? lineIn("-c") : flock)(args, input)],
  ["screen", prefix({ valued: "-S" })],
  ["bundle", under("exec", prefix())],
  ["npm", under("exec x", npx, { valued: "-w --workspace", chdir: "--prefix" })],
  ["pnpm", under("exec dlx", npx, { valued: "-F --filter", chdir: "-C --dir" })],
  ["yarn", under("exec dlx", npx, { chdir: "--cwd" })],
  ["bun", under("x", npx)],
  ["eval", (args) => [{ source: args.join(" ") }]],
  ["trap", (args) => [{ source: leading(args).operands[0] ?? "" }]],
  ["watch", (args) => [{ source: leading(args, "-n --interval").operands.join(" ") }]],
  ["xargs", xargs],
  ["find", find],
  ["tmux", (args, input) => tmuxStart(args, input) ?? tmuxType(args, input)],
]);
