import { STAR } from "./marks.ts";

const ACTION = /^-(exec|ok)(dir)?$/;

/** The parts of an expression that leave every file selected. */
const NO_FILTER = /^(-(mindepth|maxdepth|depth|xdev|print0?|prune|type|delete)|\d+|[fd])$/;

/** A name that every file has, or a few files that are spared. */
const NEARLY_ALL = new RegExp(`^(-i?name [*${STAR}] ?|(!|-not) -i?(name|path) \\S+ ?)*$`);

function upTo(pattern: RegExp, words: string[]): string[] {
  const at = words.findIndex((word) => pattern.test(word));
  return at < 0 ? words : words.slice(0, at);
}

/** What a `find` selects and what it does with each. A selection that only the disk could tell is named `{}`. */
export function readFind(all: string[]): { items: string[]; actions: string[][] } {
  const args = all.filter((arg) => !/^-[HLP]$/.test(arg));
  const starts = upTo(/^[-(!]/, args);
  const tests = upTo(ACTION, args.slice(starts.length));
  const filter = tests.filter((test) => !NO_FILTER.test(test)).join(" ");
  const onlyEmptyFolders = tests.includes("-delete") && tests.includes("d");
  const found = /^-i?name \.git$/.test(filter) ? ".git" : NEARLY_ALL.test(filter) && !onlyEmptyFolders ? STAR : "{}";
  const actions = args.flatMap((arg, at) => (ACTION.test(arg) ? [upTo(/^[;+]$/, args.slice(at + 1))] : []));
  if (tests.includes("-delete")) actions.push(["rm", "-r", "{}"]);
  return { items: (starts.length > 0 ? starts : ["."]).map((start) => `${start}/${found}`), actions };
}
