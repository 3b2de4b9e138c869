import { eachSlot, type Language } from "../site.ts";
import { lineComment, QUOTES, SLASH_COMMENTS } from "./forms.ts";
import { expansion } from "./shell.ts";

const expanding = (files: RegExp): Language => ({
  files,
  syntax: { forms: [lineComment(/^[ \t]*[#;!]/)] },
  bareWords: true,
  lookUp: (site) => ({ edits: eachSlot(site, expansion) }),
});

export const NO_LOOK_UP = { manual: "this format has no environment look-up" };

export const CONFIG_FORMATS: Language[] = [
  expanding(/(?:^|\/)(?:\.npmrc|(?:GNUm|[Mm])akefile|application(?:-\w+)?\.properties|requirements[\w.-]*\.txt)$/),
  { files: /\.(?:json[c5]?|ipynb)$/, syntax: { forms: [...SLASH_COMMENTS, ...QUOTES] }, lookUp: () => NO_LOOK_UP },
  {
    files: /\.toml$/,
    syntax: { forms: [lineComment(/#/), { kind: "string", open: /"""|'''/, multiline: true }, ...QUOTES] },
    lookUp: () => NO_LOOK_UP,
  },
];
