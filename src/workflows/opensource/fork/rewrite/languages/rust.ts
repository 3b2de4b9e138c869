import { CONSTANT, type Enclosure, enclosures, inStrings, type Language, replacement, wholeSlot } from "../site.ts";
import { SLASH_COMMENTS } from "./forms.ts";

const CONSTANT_ITEM = /(?<!')\b(?:const|static)\s+(?:mut\s+)?\w+\s*:[^;]*$|\bconst\s+(?:unsafe\s+)?fn\b[^;{]*$/;

/** What is inside an attribute, a constant item or a pattern, however deep, is needed at compile time. */
function isCompileTime({ bracket, header, flat }: Enclosure): boolean {
  if (/#!?$/.test(header) || CONSTANT_ITEM.test(flat) || /\blet\s[^=;]*$/.test(flat)) return true;
  if (header.endsWith("matches!")) return flat.includes(",");
  const arm = flat.split(/,|\{\}(?!\s*(?:else|[.?]))/).at(-1) ?? "";
  return bracket === "{" && /\bmatch\b[^;{}]*$/.test(header) && !arm.includes("=>");
}

/** A macro's first string is taken for its format. */
const isFormat = ({ header, flat }: Enclosure): boolean =>
  /(?<!\bvec|_eq|_ne)!$/.test(header) && (!flat.includes('"') || header.endsWith("concat!"));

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
    const around = enclosures(site);
    if (around.slice(0, 1).some(isFormat) || around.some(isCompileTime)) return CONSTANT;
    // Leaking gives the `&'static str` that the literal was, so the types around it still fit.
    return { edits: replacement(site, `(&*std::env::var("${slot.variable}").unwrap_or_default().leak())`) };
  }),
};
