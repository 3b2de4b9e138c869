import {
  codeAfter,
  concatenation,
  enclosure,
  inStrings,
  type Language,
  replacement,
  type StringSite,
  wholeSlot,
} from "../site.ts";
import { lineComment, QUOTES, SLASH_COMMENTS } from "./forms.ts";

const CONSTANT = { manual: "only a constant can stand here" };

/** The code from the start of the statement to the site, across any brackets that are still open. */
function statement({ code, start }: StringSite): string {
  const before = code.slice(Math.max(0, start - 2000), start);
  return before.slice(Math.max(...[";", "{", "}"].map((end) => before.lastIndexOf(end))) + 1);
}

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

export const java: Language = {
  files: /\.java$/,
  syntax: { forms: [...SLASH_COMMENTS, { kind: "pattern", open: /"""/, multiline: true }, ...QUOTES] },
  lookUp: inStrings((site) => {
    const around = enclosure(site);
    const inAnnotation = [around, enclosure({ code: site.code, start: around.start })].some(
      ({ bracket, header }) => bracket === "(" && /@[\w.]+$/.test(header),
    );
    if (inAnnotation || /\b(?:case[\s",]*|default\s*)$/.test(statement(site))) return CONSTANT;
    const value = concatenation(site, "+", (slot) => `System.getenv("${slot.variable}")`);
    return { edits: replacement(site, value) };
  }),
};

export const rust: Language = {
  files: /\.rs$/,
  syntax: {
    forms: [
      ...SLASH_COMMENTS,
      { kind: "pattern", open: /'(?=(?:\\.|[^\\'])')/ },
      {
        kind: "string",
        open: /\bb?r#*"/,
        close: (open) => open.replace(/^b?r(#*)"/, '"$1'),
        raw: true,
        multiline: true,
      },
      { kind: "string", open: /b?"/, multiline: true },
    ],
  },
  lookUp: inStrings((site) => {
    const slot = wholeSlot(site);
    if (!slot || site.literal.open.startsWith("b")) return { manual: "it is not a whole string" };
    const { header, flat } = enclosure(site);
    const isFormat = header.endsWith("!") && (!flat.includes('"') || header.endsWith("concat!"));
    if (
      isFormat ||
      /\b(?:const|static)\s+\w+\s*:|#\[[^\]]*$/.test(statement(site)) ||
      /^\s*(?:=>|\|)/.test(codeAfter(site))
    )
      return CONSTANT;
    // Leaking gives the `&'static str` that the literal was, so the types around it still fit.
    return { edits: replacement(site, `(&*std::env::var("${slot.variable}").unwrap_or_default().leak())`) };
  }),
};
