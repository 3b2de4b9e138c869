import os from "node:os";
import type { ParameterExpansionPart, ParsedScript, Word, WordPart } from "unbash";
import { isKnown, STAR, unknown } from "./marks.ts";

export interface Expander {
  variable(name: string): string | undefined;
  /** Takes note of a substitution's commands, and gives its output if that is known. */
  substitute(script: ParsedScript | undefined): string | undefined;
  /** Takes note of the substitutions anywhere in a part whose value is not worked out. */
  search(part: WordPart): void;
}

/** Where an unquoted value falls apart into words. */
export const BREAK = "\uE003";

const MOST_ALTERNATIVES = 256;
const LONGEST_VALUE = 1 << 24;

/** The arguments that a word becomes. */
export function fieldsOf(word: Word, shell: Expander): string[] {
  // Bash would drop these backslashes, but whoever wrote them meant a Windows path.
  if (/^[a-z]:\\[\w\\.*-]*$/i.test(word.text)) return [word.text.replaceAll("*", STAR)];
  let spellings = [""];
  for (const part of word.parts ?? []) {
    const endings = part.type === "BraceExpansion" ? alternatives(part, shell) : [partValue(part, shell, "split")];
    spellings = spellings.flatMap((start) => endings.map((end) => start + end)).slice(0, MOST_ALTERNATIVES);
  }
  const fields = (word.parts ? spellings : [word.value]).flatMap((text) => withHome(word, text, shell).split(BREAK));
  return fields.filter((field) => field !== "" || /["']/.test(word.text));
}

/** A word's value where the shell does not split it, as in an assignment. */
export const textOf = (word: Word, shell: Expander): string =>
  withHome(word, word.parts ? joined(word.parts, shell) : word.value, shell).replaceAll(BREAK, " ");

export function joined(parts: readonly WordPart[], shell: Expander): string {
  const text = parts.map((part) => partValue(part, shell, "whole")).join("");
  return text.length > LONGEST_VALUE ? unknown("$LONG") : text;
}

function withHome(word: Word, text: string, shell: Expander): string {
  if (!/^[~{]/.test(word.text)) return text;
  return text.replace(/^~([\w+.-]*)(?=\/|$)/, (written, user: string) => {
    if (user === "" || user === process.env.USER) return shell.variable("HOME") ?? os.homedir();
    return user === "+" ? (shell.variable("PWD") ?? unknown("$PWD")) : written;
  });
}

function alternatives(part: WordPart & { type: "BraceExpansion" }, shell: Expander): string[] {
  const inside = part.parts ? joined(part.parts, shell) : part.text.replaceAll("*", STAR);
  const list = inside.replace(/^\{(.*)\}$/s, "$1");
  return list.includes(",") && !list.includes("{") ? list.split(",", MOST_ALTERNATIVES) : [inside];
}

function partValue(part: WordPart, shell: Expander, mode: "split" | "whole"): string {
  switch (part.type) {
    case "Literal":
    case "SingleQuoted":
    case "AnsiCQuoted":
      return part.value;
    case "Glob":
      return part.kind === "star" ? part.text.replaceAll("*", STAR) : part.text;
    case "DoubleQuoted":
    case "LocaleString":
      return joined(part.parts, shell);
    default: {
      const value = computed(part, shell);
      if (value === undefined) return unknown(part.text);
      // A folder with a space in its name is still the folder that was meant.
      const splits = mode === "split" && isKnown(value) && !/HOME|PWD|pwd|PROFILE|toplevel/.test(part.text);
      return splits ? value.replace(/\s+/g, BREAK) : value;
    }
  }
}

function computed(part: WordPart, shell: Expander): string | undefined {
  if (part.type === "SimpleExpansion") return shell.variable(part.text.slice(1));
  if (part.type === "CommandExpansion") return shell.substitute(part.script)?.trimEnd();
  if (part.type === "ParameterExpansion") return parameter(part, shell);
  shell.search(part);
  return undefined;
}

function parameter(part: ParameterExpansionPart, shell: Expander): string | undefined {
  const { operation, prefix, index } = part;
  const value = prefix || (index && !/^[@*]$/.test(index.text)) ? undefined : shell.variable(part.parameter);
  if (operation?.type === "Default" && !operation.operator.endsWith("+")) {
    const fallback = textOf(operation.operand, shell);
    return value || (operation.operator.endsWith("?") ? undefined : fallback || undefined);
  }
  shell.search(part);
  if (operation?.type === "Remove" && operation.operator === "%" && operation.operand.text === "/") return value;
  return operation ? undefined : value;
}
