import {
  codeAfter,
  codeBefore,
  eachSlot,
  enclosure,
  enclosures,
  endsAValue,
  fallbackOf,
  inStrings,
  type Language,
  type Outcome,
  replacement,
  type Slot,
  type StringSite,
  standsAlone,
  wholeSlot,
  written,
} from "../site.ts";
import { QUOTES, SLASH_COMMENTS, SLASH_PATTERN } from "./forms.ts";

const ENCODERS = {
  base64: (value: string) => `Buffer.from(${value}).toString("base64")`,
  percent: (value: string) => `encodeURIComponent(${value})`,
};

const variable = (slot: Slot): string => `process.env.${slot.variable}`;
const read = (slot: Slot): string =>
  slot.encoding ? ENCODERS[slot.encoding](`${variable(slot)} ?? ""`) : variable(slot);
const hole = (slot: Slot): string => `\${${read(slot)}}`;

/** Escapes mean the same in a template. Only its own marks need one more. */
const forTemplate = (text: string): string =>
  text.replace(/\\[\s\S]|`|\$(?=\{)/g, (found) => (found.length === 1 ? `\\${found}` : found));

const template = (site: StringSite, kept = forTemplate): string => `\`${written(site, kept, hole).join("")}\``;

const FALLBACK = /process\.env\.(\w+) *(?:\|\||\?\?) *$/;
const MEMBER_START = /(?:^|[,;}]|\b(?:get|set|async|static|readonly))\s*$/;

function lookUp(site: StringSite, typed: boolean): Outcome {
  const [before, after] = [codeBefore(site), codeAfter(site)];
  const { bracket, header, flat } = enclosure(site);
  const whole = wholeSlot(site);
  if (site.literal.open === "`") {
    const tagged = /[\w$)\]]$/.test(before) && !/\b(?:String\.raw|return)$/.test(before);
    if (tagged) return { manual: "a tagged template treats a look-up differently from text" };
    if (!whole) return { edits: eachSlot(site, hole) };
    if (before.endsWith("raw")) return { edits: eachSlot(site, hole) };
  }
  if (site.literal.parent) return { edits: replacement(site, template(site)) };
  if (/(?<![.\w$])(?:from|import|module)\s*$/.test(before)) return { manual: "a module's name must be a literal" };
  if (/"\s*(?:with|assert)$/.test(header)) return { manual: "an import attribute must be a literal" };
  if (/\benum\s+[\w$]+$/.test(header)) return { manual: "an enum member must be a constant" };
  if (/(?:^|[;{])\s*$/.test(flat) && /^[ \t]*(?:[;\r\n]|$)/.test(after) && !/[([]/.test(bracket))
    return { manual: "it is a directive" };
  if (/<[A-Za-z][^<>;]*\s[\w:-]+=$/.test(flat)) {
    if (/&#?\w+;/.test(site.text.slice(site.start, site.end))) return { manual: "the attribute holds an entity" };
    const value = whole && !typed ? read(whole) : template(site, (text) => forTemplate(text.replaceAll("\\", "\\\\")));
    return { edits: replacement(site, `{${value}}`), check: "markup may reach the browser, and the secret with it" };
  }
  // In a very long object the bracket is out of reach.
  const isKey = !/[([]/.test(bracket) && MEMBER_START.test(flat) && /^\s*\??[:(=]/.test(after);
  if (typed && bracket === "[" && /\b[A-Z][a-z]\w*$/.test(header)) return { manual: "it names a member of a type" };
  if (typed && isType(site))
    return isKey ? { manual: "it names a member of a type" } : { edits: replacement(site, "string") };
  if (written(site, String, () => "").some((text) => /(?<!\\)(?:\\\\)*\\(?:[1-9]|0\d)/.test(text)))
    return { manual: "the string holds an octal escape" };
  const own = whole && !whole.encoding && endsAValue(site) ? fallbackOf(site, whole, FALLBACK) : undefined;
  if (whole && own !== undefined)
    return { edits: typed ? replacement(site, '""') : [{ start: own, end: site.end, text: read(whole) }] };
  const value = whole ? expression(site, whole, typed) : template(site);
  return { edits: replacement(site, isKey ? `[${value}]` : value) };
}

/** Strict TypeScript wants a string where one stood, and a variable may be undefined. */
function expression(site: StringSite, slot: Slot, typed: boolean): string {
  const glued = /\w$/.test(codeBefore(site)) || /^\w/.test(codeAfter(site));
  if (glued || /^\s*as\s+const\b/.test(codeAfter(site))) return template(site);
  if (!typed || slot.encoding) return read(slot);
  return standsAlone(site) ? `${read(slot)} ?? ""` : template(site);
}

const TYPE_ALIAS = /(?:^|[\s;])type\s+[\w$]+(?:<[^;]*>)?\s*=(?:[^;\n]|\n(?!\w))*$/;
const ANNOTATION = /\b(?:const|let|var|readonly|private|public|protected)\s+[\w$]+[?!]?\s*:[^=;\n]*$/;
const PARAMETER = /(?:^|,)\s*[\w$]+\??\s*:[^=,?]*$/;

function isType(site: StringSite): boolean {
  const inUnion = /(?<!\|)\|\s*$/.test(codeBefore(site)) || /^\s*\|(?!\|)/.test(codeAfter(site));
  if (inUnion || /(?:\b(?:as|satisfies|extends)\s+|\w<)$/.test(codeBefore(site))) return true;
  return enclosures(site).some(
    ({ bracket, header, flat }) =>
      TYPE_ALIAS.test(flat) ||
      ANNOTATION.test(flat) ||
      (bracket === "(" && PARAMETER.test(flat)) ||
      /\binterface\s+[\w$][^{};]*$/.test(header),
  );
}

const dialect = (files: RegExp, typed: boolean): Language => ({
  files,
  syntax: {
    forms: [...SLASH_COMMENTS, SLASH_PATTERN, ...QUOTES, { kind: "string", open: /`/, multiline: true, hole: "${" }],
  },
  encodings: ["base64", "percent"],
  lookUp: inStrings((site) => lookUp(site, typed)),
});

export const javascript: Language = { ...dialect(/\.(?:[cm]?js|jsx)$/, false), interpreter: /\b(?:node|bun)\b/ };
export const typescript = dialect(/\.(?:[cm]?ts|tsx)$/, true);
