import type { Syntax } from "../lexer.ts";
import { codeAfter, eachSlot, enclosure, insertion, type Language, type Slot } from "../site.ts";
import { HASH_COMMENT, lineComment, QUOTES, SLASH_COMMENTS } from "./forms.ts";
import { expansion } from "./shell.ts";

/** A quote starts a string only at the start of a scalar. */
const YAML: Syntax = {
  forms: [
    HASH_COMMENT,
    { kind: "string", open: /"(?<=(?:^|[-:[{,])[ \t]{0,80}")/ },
    { kind: "string", open: /'(?<=(?:^|[-:[{,])[ \t]{0,80}')/, raw: true },
  ],
};

const yaml = (files: RegExp, write: (slot: Slot) => string, check?: string): Language => ({
  files,
  syntax: YAML,
  bareWords: true,
  lookUp(site) {
    const edits = eachSlot(site, write);
    const { bracket, header, flat } = enclosure(site);
    if (site.literal || !/[[{]/.test(bracket) || !/(?:^|[-:,[])$/.test(header)) return { edits, check };
    // Between brackets, the braces of a look-up would end a plain scalar.
    const lead = flat.split(/,|:\s/).at(-1)?.trimStart() ?? "";
    const tail = /^[^,\]}\n]*/.exec(codeAfter(site))?.[0].trimEnd() ?? "";
    return {
      edits: [insertion(site.start - lead.length, '"'), ...edits, insertion(site.end + tail.length, '"')],
      check,
    };
  },
});

const expanding = (files: RegExp): Language => ({
  files,
  syntax: { forms: [lineComment(/^[ \t]*[#;!]/)] },
  bareWords: true,
  lookUp: (site) => ({ edits: eachSlot(site, expansion) }),
});

export const NO_LOOK_UP = { manual: "this format has no environment look-up" };

export const CONFIG_FORMATS: Language[] = [
  yaml(
    /(?:^|\/)\.github\/workflows\/[^/]+\.ya?ml$/,
    (slot) => `\${{ secrets.${slot.variable} }}`,
    "add it to the repository's Actions secrets",
  ),
  yaml(/(?:^|\/)(?:(?:docker-)?compose|application|\.gitlab-ci|\.yarnrc)(?:[.-][\w.-]+)?\.ya?ml$/, expansion),
  yaml(/\.ya?ml$/, expansion, "YAML expands nothing itself, so check that whatever loads this file does"),
  expanding(/(?:^|\/)(?:\.npmrc|application(?:-\w+)?\.properties|requirements[\w.-]*\.txt)$/),
  { files: /\.(?:json[c5]?|ipynb)$/, syntax: { forms: [...SLASH_COMMENTS, ...QUOTES] }, lookUp: () => NO_LOOK_UP },
  {
    files: /\.toml$/,
    syntax: { forms: [lineComment(/#/), { kind: "string", open: /"""|'''/, multiline: true }, ...QUOTES] },
    lookUp: () => NO_LOOK_UP,
  },
];
