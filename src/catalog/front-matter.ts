import matter from "gray-matter";
import { badInput, messageOf } from "../platform/errors.ts";

export interface Document {
  data: Record<string, unknown>;
  body: string;
}

/** Splits Markdown from its YAML front matter. `file` only names it in an error. */
export function parseFrontMatter(file: string, text: string): Document {
  const refuse = (why: string) => badInput(`${file}: ${why}.`, "Write the front matter as YAML keys and values.");
  // gray-matter picks its engine by the word after the dashes, and for `js` that is `eval`. Only YAML gets through.
  const language = /^\ufeff?---(?!-)([^\n]*)/.exec(text)?.[1]?.trim();
  if (language === undefined) return { data: {}, body: text };
  if (!["", "yaml", "yml"].includes(language)) throw refuse("its front matter is not YAML");
  let parsed: { data: unknown; content: string };
  try {
    // Given options, it also keeps no cache, which would grow for as long as a host runs.
    parsed = matter(text, { language: "yaml" });
  } catch (error) {
    throw refuse(`its front matter is not valid YAML (${messageOf(error).split("\n")[0]})`);
  }
  const { data, content } = parsed;
  if (typeof data !== "object" || Array.isArray(data)) throw refuse("its front matter has no keys");
  return { data: { ...data }, body: content };
}
