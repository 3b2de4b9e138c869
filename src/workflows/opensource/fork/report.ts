import { asLine, table } from "../../../platform/markdown.ts";
import { plural } from "../../../platform/words.ts";
import type { LeftOut } from "./inventory.ts";

export interface Place {
  file: string;
  /** In the source. An added import moves it down a little. */
  line?: number;
}

/** What a fork did. It is safe to print: paths are the stage's, and of a secret there is only a preview. */
export interface Fork {
  /** Every file and link in the stage but the report. */
  files: string[];
  leftOut: LeftOut[];
  repositories: { folder: string; files: number }[];
  /** The credentials to rotate. `places` is empty for one that stood only in the history or a file left out. */
  secrets: { variable: string; rule: string; preview: string; foundIn: string; places: Place[] }[];
  references: (Place & { rule: string; replacement: string })[];
  followUps: (Place & { reason: string })[];
}

const MOST_ROWS = 500;

const at = ({ file, line }: Place): string => (line ? `${file}:${line}` : file);

function section(title: string, lead: string, columns: string[], rows: string[][]): string {
  if (rows.length === 0) return `## ${title}\n\nNone.\n`;
  const cells = rows.map((row) => row.map((cell) => asLine(cell)));
  return `## ${title}\n\n${lead}\n\n${table(columns, cells)}\n`;
}

/** Cuts a list that is only for the record. What asks for action is always whole. */
const shortened = (rows: string[][]): string[][] =>
  rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS), [`and ${rows.length - MOST_ROWS} more`]] : rows;

export function renderForkReport({ files, leftOut, repositories, secrets, references, followUps }: Fork): string {
  return [
    "# Fork report\n",
    `Staged ${plural(files.length, "file")}, found ${plural(secrets.length, "secret")} and replaced ` +
      `${plural(references.length, "internal reference")}. This report is for you, and is never committed.\n`,
    section(
      "Follow up",
      "These need a person. Line numbers are those of the source.",
      ["Where", "What"],
      followUps.map((item) => [at(item), item.reason]),
    ),
    section(
      "Credentials to rotate",
      "They are gone from this copy, but the source and its history still hold them.",
      ["Variable", "Kind", "Starts with", "Found in", "Replaced in"],
      secrets.map((one) => [one.variable, one.rule, one.preview, one.foundIn, one.places.map(at).join(", ")]),
    ),
    section(
      "Internal references",
      "Code that relied on one of these needs the real value from its configuration.",
      ["Where", "Kind", "Now"],
      shortened(references.map((item) => [at(item), item.rule, item.replacement])),
    ),
    section(
      "Left out",
      "None of these is in the copy.",
      ["Path", "Why"],
      shortened(leftOut.map(({ file, reason }) => [file, reason])),
    ),
    section(
      "Submodules and nested repositories",
      "Each is now a plain folder, without its history. Check that its licence lets you publish it.",
      ["Folder", "Files"],
      repositories.map(({ folder, files: count }) => [folder, String(count)]),
    ),
  ].join("\n");
}
