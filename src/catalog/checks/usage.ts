import type { Command } from "commander";
import { splitFrontMatter } from "../../platform/front-matter.ts";
import { piecesOf, splitMarkdown } from "../markdown.ts";

/** `pawl` where a shell would take it for a program, or the bundle by any path. The group is the rest of the line. */
const CALL = /(?:(?:^|[;|&(]|\$ |\bnpx )\s*(?:\w+=\S*\s+)*pawl|\bnode\s+(?:"[^"]*pawl\.cjs"|\S*pawl\.cjs))(?= (.*))/g;
const WORD = /(?:'[^']*'|"[^"]*"|[^\s'"])+/g;
const END_OF_CALL = /^(?:#.*|--|&&?|\|\|?|;|\d?>.*|<)$/;
const FLAG = /^\[?(--?[a-z][\w-]*)/i;

/** Each `pawl` command or flag in a page's code that the program lacks. Capitals and brackets mark placeholders. */
export function unknownUsage(program: Command, file: string, markdown: string): string[] {
  const rules = piecesOf(headOf(file, markdown), /Bash\(([^)]*?)(?::\*)?\)/g);
  // A prompt gives a flag by itself only when it is Pawl's. The docs also speak of other programs' flags.
  const isPrompt = /^(skills|commands|agents)\//.test(file);
  return [...rules, ...splitMarkdown(markdown).code].flatMap(({ line, text }) => {
    const faults = [...text.matchAll(CALL)].flatMap(([, rest = ""]) => faultsOfCall(program, wordsOf(rest)));
    const lone = isPrompt && /^--[a-z][\w-]*/.exec(text)?.[0];
    if (lone && !takes(withDescendants(program), lone)) faults.push(`no pawl command has the flag ${lone}`);
    return faults.map((fault) => `${file}:${line}: ${fault}`);
  });
}

function headOf(file: string, markdown: string): string {
  try {
    return markdown.slice(0, markdown.length - splitFrontMatter(file, markdown).body.length);
  } catch {
    return ""; // Reading the catalog reports it.
  }
}

function wordsOf(line: string): string[] {
  const words = line.replace(/[;)](?=\s|$)/g, " ; ").match(WORD) ?? [];
  const end = words.findIndex((word) => END_OF_CALL.test(word));
  return end < 0 ? words : words.slice(0, end);
}

function faultsOfCall(command: Command, words: string[], called = "pawl"): string[] {
  const [first = "", ...rest] = words;
  const child = command.commands.find((candidate) => [candidate.name(), ...candidate.aliases()].includes(first));
  if (child) return faultsOfCall(child, rest, `${called} ${first}`);
  const isGroup = command.commands.length > 0;
  if (isGroup && first === "help") return faultsOfCall(command, rest, called);
  if (isGroup && command.registeredArguments.length === 0 && /^[a-z][a-z-]*$/.test(first)) {
    return [`\`${called}\` has no command ${first}`];
  }
  // Below the top, a group may have a default command. After a placeholder, any command may be meant.
  const owners = command.parent || !FLAG.test(first) ? withDescendants(command) : [command];
  return words
    .flatMap((word) => FLAG.exec(word)?.[1] ?? [])
    .filter((flag) => !takes(owners, flag))
    .map((flag) => `\`${called}\` has no flag ${flag}`);
}

const withDescendants = (command: Command): Command[] => [command, ...command.commands.flatMap(withDescendants)];

const takes = (commands: Command[], flag: string): boolean =>
  ["--help", "-h"].includes(flag) ||
  commands.some(({ options }) => options.some(({ long, short }) => flag === long || flag === short));
