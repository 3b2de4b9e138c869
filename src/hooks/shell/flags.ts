/** How a program reads its options. Each list is of names with their dashes, separated by spaces. */
export interface Grammar {
  /** Options that take a value, attached or as the next word. */
  valued?: string;
  /** Short options whose value, if any, is attached. */
  attached?: string;
  /** The other long options that may be abbreviated. With this given, so may those in `valued`. */
  long?: string;
  /** Whether the first operand ends the options, as it does for a wrapper. */
  leading?: boolean;
}

export interface Flags {
  /** In order, ungrouped and spelled out. */
  options: { name: string; value?: string }[];
  /** All that is not an option, on both sides of `--`. */
  operands: string[];
  has(...names: string[]): boolean;
  values(...names: string[]): string[];
  /** The last of these that was given, for options that undo each other. */
  last(...names: string[]): string | undefined;
}

export function readFlags(args: string[], grammar: Grammar = {}): Flags {
  const valued = grammar.valued?.split(" ") ?? [];
  const attached = grammar.attached?.split(" ") ?? [];
  const known = grammar.long === undefined ? [] : [...grammar.long.split(" "), ...valued];
  const options: Flags["options"] = [];
  let operands: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] ?? "";
    const isOption = arg.length > 1 && arg.startsWith("-");
    if (arg === "--" || (grammar.leading && !isOption)) {
      operands = operands.concat(args.slice(arg === "--" ? at + 1 : at));
      break;
    }
    if (!isOption) operands.push(arg);
    else if (arg.startsWith("--")) {
      const [written = "", ...value] = arg.split("=");
      const name = spelledOut(written, known);
      options.push({
        name,
        value: value.length > 0 ? value.join("=") : valued.includes(name) ? args[++at] : undefined,
      });
    } else {
      for (let letter = 1; letter < arg.length; letter++) {
        const name = `-${arg[letter]}`;
        const takesRest = valued.includes(name) || attached.includes(name);
        const value = takesRest ? arg.slice(letter + 1) || (valued.includes(name) ? args[++at] : "") : undefined;
        options.push({ name, value });
        if (takesRest) break;
      }
    }
  }
  const named = (names: string[]) => options.filter(({ name }) => names.includes(name));
  return {
    options,
    operands,
    has: (...names) => named(names).length > 0,
    values: (...names) => named(names).flatMap(({ value }) => value ?? []),
    last: (...names) => named(names).at(-1)?.name,
  };
}

function spelledOut(written: string, known: string[]): string {
  const [only, ...others] = known.filter((name) => name.startsWith(written));
  return only && others.length === 0 ? only : written;
}
