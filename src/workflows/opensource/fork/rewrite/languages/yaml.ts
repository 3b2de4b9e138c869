import { CST, Lexer } from "yaml";
import type { Region } from "../lexer.ts";
import { insertion, type Language, type Slot } from "../site.ts";
import { expansion, expansions } from "./shell.ts";

/** Comments, quoted scalars, and the plain scalars between brackets, which count as strings with no quotes. */
function regionsOf(text: string): Region[] {
  const regions: Region[] = [];
  let [at, depth, isPlain] = [0, 0, false];
  for (const token of new Lexer().lex(text)) {
    const type: string | null = isPlain ? "plain" : CST.tokenType(token);
    const add = (kind: Region["kind"], quote = "") =>
      regions.push({ kind, start: at, end: at + token.length, open: quote, close: quote, raw: quote !== '"' });
    isPlain = type === "scalar";
    if (type === "flow-error-end") depth = 0;
    // These three are the lexer's own marks, and take no room in the text.
    if (type === "scalar" || type === "doc-mode" || type === "flow-error-end") continue;
    if (type === "comment") add("comment");
    else if (type?.endsWith("quoted-scalar")) add("string", token.charAt(0));
    else if (type === "plain" && depth > 0 && token) add("string");
    else if (type === "flow-seq-start" || type === "flow-map-start") depth++;
    else if (type === "flow-seq-end" || type === "flow-map-end") depth = Math.max(0, depth - 1);
    at += token.length;
  }
  return regions;
}

const dialect = (files: RegExp, write: (slot: Slot) => string, check?: string): Language => ({
  files,
  syntax: regionsOf,
  bareWords: true,
  lookUp(site) {
    const { text, start, end, literal } = site;
    const edits = expansions(site, write);
    if (literal?.open !== "") return { edits, check };
    // Between brackets, the braces of a look-up would end a plain scalar.
    if (/["\\]/.test(text.slice(start, end))) return { manual: "the value around it would need escapes" };
    return { edits: [insertion(start, '"'), ...edits, insertion(end, '"')], check };
  },
});

export const YAML_DIALECTS: Language[] = [
  dialect(
    /(?:^|\/)\.github\/workflows\/[^/]+\.ya?ml$/,
    // GitHub keeps these names to itself, and would fill in its own token.
    ({ variable }) => `\${{ secrets.${variable.replace(/^GITHUB_/, "GH_")} }}`,
    "add the secret that this line names to the repository's Actions secrets",
  ),
  dialect(/(?:^|\/)(?:(?:docker-)?compose|application|\.gitlab-ci|\.yarnrc)(?:[.-][\w.-]+)?\.ya?ml$/, expansion),
  dialect(/\.ya?ml$/, expansion, "YAML expands nothing itself, so check that whatever loads this file does"),
];
