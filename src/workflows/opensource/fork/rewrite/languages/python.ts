import { lineEndOf } from "../../../../../platform/text.ts";
import { type Form, lex, skeleton } from "../lexer.ts";
import {
  applyEdits,
  codeAfter,
  codeBefore,
  concatenation,
  eachSlot,
  enclosure,
  fallbackOf,
  inStrings,
  insertion,
  type Language,
  lineStart,
  type Outcome,
  pieces,
  replacement,
  type Slot,
  type StringSite,
  wholeSlot,
  written,
} from "../site.ts";
import { lineComment } from "./forms.ts";

/** Even in a raw string a backslash keeps the next quote from closing it, so no form is `raw` to the lexer. */
const forms: Form[] = [
  lineComment(/#/),
  { kind: "string", open: /\b(?:[fF][rR]?|[rR][fF])(?:"""|''')/, multiline: true, hole: "{" },
  { kind: "string", open: /\b(?:[fF][rR]?|[rR][fF])["']/, hole: "{" },
  { kind: "string", open: /(?:\b[rRbBuU]{1,2})?(?:"""|''')/, multiline: true },
  { kind: "string", open: /(?:\b[rRbBuU]{1,2})?["']/ },
];

const ENCODERS = {
  base64: { module: "base64", apply: (value: string) => `base64.b64encode(${value}.encode()).decode()` },
  percent: { module: "urllib.parse", apply: (value: string, q: string) => `urllib.parse.quote(${value}, ${q}${q})` },
};

function read(slot: Slot, quote: string): string {
  const value = `os.environ[${quote}${slot.variable}${quote}]`;
  return slot.encoding ? ENCODERS[slot.encoding].apply(value, quote) : value;
}

const FALLBACK = /\bos\.(?:environ\.get|getenv)\(["'](\w+)["'], *$/;

function lookUp(site: StringSite): Outcome {
  const { open, close, parent } = site.literal;
  const prefix = open.slice(0, -close.length);
  const imports = ["os", ...site.slots.flatMap(({ encoding }) => (encoding ? [ENCODERS[encoding].module] : []))];
  const { bracket, header } = enclosure(site);
  const [before, after] = [codeBefore(site), codeAfter(site)];
  const gap = bracket ? String.raw`[\s\\]*` : String.raw`(?:[ \t]|\\\r?\n)*`;
  const adjacent = !parent && (new RegExp(`"${gap}$`).test(before) || new RegExp(`^${gap}"`).test(after));
  const isStatement = !bracket && /(?:^|(?<!\\\r?)\n)[ \t]*$/.test(before) && /^[ \t\r]*(?:\n|$)/.test(after);
  if (isStatement && !parent) return { manual: "it is in a docstring" };
  if (/^\s*case\s/.test(site.code.slice(lineStart(site.code, site.start), site.start)) || header.endsWith("Literal"))
    return { manual: "a pattern or a type must be a literal" };

  // Before Python 3.12, a string inside an f-string cannot use the quotes of the outer one.
  const quote = parent ? close.charAt(0) : '"';
  if (/b/i.test(prefix)) {
    if (adjacent || (close.length > 1 && !wholeSlot(site))) return { manual: "it is part of a longer bytes literal" };
    const value = concatenation(site, "+", (slot) => `${read(slot, quote)}.encode()`);
    return { edits: replacement(site, value), imports };
  }
  const whole = wholeSlot(site);
  if (whole && !adjacent) {
    const own = !whole.encoding && site.text[site.end] === ")" ? fallbackOf(site, whole, FALLBACK) : undefined;
    if (own !== undefined) return { edits: [{ start: own, end: site.end + 1, text: read(whole, quote) }], imports };
    const space = /\w$/.test(before) ? " " : "";
    return { edits: replacement(site, space + read(whole, quote)), imports };
  }
  if (parent) {
    const value = concatenation(site, "+", (slot) => read(slot, quote));
    return { edits: replacement(site, value), imports };
  }
  const hole = (slot: Slot) => `{${read(slot, close.startsWith('"') ? "'" : '"')}}`;
  if (/f/i.test(prefix)) return { edits: eachSlot(site, hole), imports };
  if (pieces(site).some((piece) => typeof piece === "string" && piece.includes("\\N{")))
    return { manual: "the string holds a named escape" };
  const body = written(site, (text) => text.replace(/[{}]/g, "$&$&"), hole).join("");
  return { edits: replacement(site, `${prefix.replace(/u/i, "")}f${close}${body}${close}`), imports };
}

/** Comments, the docstring and `__future__` imports, all of which must stay first. */
const PREAMBLE = /^(?:\s*"+[ \t\r]*(?:\n|$))?(?:\s*from\s+__future__\s+import\s*(?:\([^)]*\))?.*\r?\n)*(?:[ \t\r]*\n)*/;

function addImport(text: string, module: string): string {
  const code = skeleton(text, lex(text, { forms }));
  const imported = new RegExp(String.raw`^import (?:[\w.]+, *)*${module}[ \t\r]*(?:,|$)`, "m").exec(code);
  if (imported && imported.index < text.indexOf(`${module}.`)) return text;
  const at = PREAMBLE.exec(code)?.[0].length ?? 0;
  const end = lineEndOf(text);
  const blank = /^(?:import|from)\s/.test(text.slice(at, at + 7)) ? "" : end;
  return applyEdits(text, [insertion(at, `import ${module}${end}${blank}`)]);
}

export const python: Language = {
  files: /\.pyw?$/,
  interpreter: /\bpython/,
  syntax: { forms },
  encodings: ["base64", "percent"],
  lookUp: inStrings(lookUp),
  addImport,
};
