import matter from "gray-matter";
import { badInput, messageOf } from "../platform/errors.ts";

/** No text file holds this, so gray-matter takes no line for the end, nor a word for its engine: `js` is `eval`. */
const EDGE = "\0";

/** The keys of front matter that `splitFrontMatter` found. `file` only names it in an error. */
export function parseFrontMatter(file: string, yaml = ""): Record<string, unknown> {
  const refuse = (why: string) => badInput(`${file}: ${why}.`, "Write the front matter as YAML keys and values.");
  let data: unknown;
  try {
    // Given options, it also keeps no cache, which would grow for as long as a host runs.
    data = matter(`${EDGE}\n${yaml}\n${EDGE}`, { language: "yaml", delimiters: EDGE }).data;
  } catch (error) {
    throw refuse(`its front matter is not valid YAML (${messageOf(error).split("\n")[0]})`);
  }
  if (typeof data !== "object" || Array.isArray(data)) throw refuse("its front matter has no keys");
  return { ...data };
}
