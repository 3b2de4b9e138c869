import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { badInput, PawlError } from "../platform/errors.ts";
import { splitFrontMatter } from "../platform/front-matter.ts";
import { oneLine } from "../platform/words.ts";
import { parseFrontMatter } from "./front-matter.ts";
import { splitMarkdown } from "./markdown.ts";

// Other people's agent files, which are often not the YAML that they look like. Pawl's own are read strictly.

export interface AgentFile {
  name: string;
  summary: string;
  prompt: string;
  /** The text values of the front matter, as written. */
  fields: Record<string, string>;
}

const KEY = /^([A-Za-z][\w-]*)[ \t]*:(.*)$/;
const HEADING = /^ {0,3}#{1,6}[ \t]+(\S.*)$|^(\S.*)\n={3,}[ \t]*$/m;
const NOT_PROSE = /^\s*(?:#{1,6}\s|<!--|\[?!\[|[-=*_]{3,}\s*$)/;

export const titleCase = (words: string): string =>
  words
    .split(/[-_\s]+/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join(" ")
    .trim();

export function parseAgentFile(file: string, saved: string): AgentFile {
  const text = stripVTControlCharacters(saved)
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
  const { yaml = "", body } = splitFrontMatter(file, text);
  const fields = fieldsOf(yaml);
  const prompt = body.trim() || fields.description;
  if (!prompt) throw badInput(`${file} has no prompt.`, "Describe the agent's role in it.");
  const { prose } = splitMarkdown(body);
  const [, marked, underlined] = HEADING.exec(prose) ?? [];
  const heading = oneLine(marked ?? underlined ?? "", 80).replace(/ #+$/, "");
  const fromFileName = titleCase(path.parse(file).name);
  return {
    name: oneLine(fields.name ?? "", 80) || heading || fromFileName,
    summary: withoutExamples(fields.description ?? "") || firstParagraph(prose) || fromFileName,
    prompt,
    fields,
  };
}

/** Each key is read alone, so that one that is not YAML does not spoil the others. */
function fieldsOf(block: string): AgentFile["fields"] {
  const entries: [key: string, lines: string[]][] = [];
  for (const line of block.split("\n")) {
    const [, key, value = ""] = KEY.exec(line) ?? [];
    if (key) entries.push([key.toLowerCase(), [value]]);
    else entries.at(-1)?.[1].push(line);
  }
  // Reversed so that the first wins: a later "name:" is a line of an example.
  return Object.fromEntries(entries.reverse().map(([key, lines]) => [key, textOf(lines.join("\n"))]));
}

/** Only a quoted or block value needs YAML. A plain one is kept whole, colons and hashes included. */
function textOf(source: string): string {
  const written = source.trim();
  if (!/^["'|>]/.test(written)) return written.replace(/^#.*$/gm, "").trim();
  try {
    const { value } = parseFrontMatter("", `value: ${written}`);
    if (typeof value === "string") return value.trim();
  } catch (error) {
    if (!(error instanceof PawlError)) throw error;
  }
  return written.replace(/^[|>][+-]?\s/, "").replace(/^(["'])(.*)\1$/s, "$2");
}

function withoutExamples(description: string): string {
  const [lead = ""] = description.split(/<example\b/i, 1);
  return oneLine(oneLine(lead.replaceAll("\\n", " "), 400).replace(/ ?\bExamples?:[ -]*$/i, ""));
}

function firstParagraph(prose: string): string {
  const lines = prose.replace(HEADING, "").split("\n");
  const text = lines.map((line) => (NOT_PROSE.test(line) ? "" : line.trim())).join("\n");
  return oneLine(text.trim().split("\n\n", 1)[0] ?? "");
}
