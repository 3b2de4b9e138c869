import { CONSTANT, concatenation, inStrings, type Language, replacement, statement } from "../site.ts";
import { lineComment, SLASH_COMMENTS } from "./forms.ts";

export const php: Language = {
  files: /\.php$/,
  syntax: {
    forms: [
      { kind: "comment", open: /\?>/, close: "<?", raw: true, multiline: true },
      ...SLASH_COMMENTS,
      lineComment(/#/),
      { kind: "string", open: /["']/, multiline: true },
    ],
    heredoc: /<<<[ \t]*["']?(?<word>\w+)["']?/,
  },
  lookUp: inStrings((site) => {
    if (/(?<![$>\w])(?:const|static|public|protected|private|var|case|function)\s/.test(statement(site)))
      return CONSTANT;
    const value = concatenation(site, ".", (slot) => `getenv('${slot.variable}')`);
    return { edits: replacement(site, value) };
  }),
};
