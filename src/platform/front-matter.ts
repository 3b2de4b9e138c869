import { badInput } from "./errors.ts";

// Where front matter starts and ends. Hooks need this too, so it loads no YAML parser.

const OPENING = /^\s*---(?!-)(.*)(?:\r\n?|\n)/;
const CLOSING = /^(?:---|\.\.\.)[ \t]*(?:\r\n?|\n|$)/m;

export interface Parts {
  /** Absent when there is no front matter. */
  yaml?: string;
  body: string;
  /** Whether it is between two lines of dashes at the very top, which is all that a host is sure to accept. */
  conventional: boolean;
}

/** Parts Markdown from its front matter, as people write it. `file` only names it in an error. */
export function splitFrontMatter(file: string, text: string): Parts {
  const [opening, language = ""] = OPENING.exec(text) ?? [];
  if (!opening) return { body: text, conventional: false };
  if (!["", "yaml", "yml"].includes(language.trim())) {
    throw badInput(`${file}: its front matter is not YAML.`, "Write it as YAML keys and values.");
  }
  const rest = text.slice(opening.length);
  const closing = CLOSING.exec(rest);
  if (!closing) throw badInput(`${file}: its front matter never ends.`, "Close it with a line of three dashes.");
  return {
    yaml: rest.slice(0, closing.index),
    body: rest.slice(closing.index + closing[0].length),
    conventional: opening.trimEnd() === "---" && closing[0].startsWith("---"),
  };
}
