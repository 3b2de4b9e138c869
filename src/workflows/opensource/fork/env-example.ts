import fs from "node:fs";
import path from "node:path";
import { entryAt } from "../../../platform/files.ts";
import { lineEndOf, readText, type SavedText, writeText } from "../../../platform/text.ts";
import { oneLine, some } from "../../../platform/words.ts";
import { documentedIn } from "../rules/variables.ts";
import type { Survey } from "./survey.ts";

export const ENV_EXAMPLE = ".env.example";

/** Adds the variables that the project's own example lacks, each without a value. */
export function writeEnvExample(
  stage: string,
  extracted: Map<string, string[]>,
  { variables, defaulted }: Pick<Survey, "variables" | "defaulted">,
): void {
  extend(path.join(stage, ENV_EXAMPLE), (text) => {
    const listed = new Set(documentedIn(text));
    const secrets = [...extracted].filter(([name]) => !listed.has(name));
    const others = [...variables].filter((name) => !listed.has(name) && !extracted.has(name)).sort();
    const blank = others.filter((name) => !defaulted.has(name)).map((name) => `${name}=`);
    const optional = others.filter((name) => defaulted.has(name)).map((name) => `# ${name}=`);
    return [
      text ? [] : ["# Copy this file to .env and fill it in. Never commit .env."],
      ...secrets.map(([name, files]) => [`# Secret, used in ${oneLine(some([...new Set(files)], 3))}`, `${name}=`]),
      blank.length > 0 ? ["# Other variables that the project reads", ...blank] : [],
      optional.length > 0 ? ["# These have a default, which an empty value would override", ...optional] : [],
    ];
  });
}

/** The secrets now live in .env, so the next commit must not take it along. */
export function ignoreEnv(stage: string): void {
  extend(path.join(stage, ".gitignore"), (text) => [/^(?:\/|\*|\*\*\/)?\.env\*?\s*$/m.test(text) ? [] : [".env"]]);
}

/** Appends paragraphs to a file, in its own encoding and line ends. */
function extend(file: string, paragraphsFor: (text: string) => string[][]): void {
  const exists = entryAt(path.dirname(file), path.basename(file)) && fs.existsSync(file);
  const saved: SavedText = exists ? readText(file) : { text: "", encoding: "utf-8", bom: false };
  const eol = lineEndOf(saved.text);
  const added = paragraphsFor(saved.text).flatMap((lines) => (lines.length > 0 ? lines.join(eol) : []));
  if (added.length === 0) return;
  const paragraphs = [saved.text.replace(/[\r\n]+$/, ""), ...added].filter(Boolean);
  writeText(file, { ...saved, text: paragraphs.join(eol + eol) + eol });
}
