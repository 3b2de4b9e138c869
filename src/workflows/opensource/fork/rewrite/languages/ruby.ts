import {
  codeAfter,
  codeBefore,
  eachSlot,
  type Language,
  type Outcome,
  replacement,
  type Site,
  type Slot,
  wholeSlot,
  written,
} from "../site.ts";
import { lineComment, SLASH_PATTERN } from "./forms.ts";

const BRACKETS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">" };

const read = (slot: Slot): string => `ENV.fetch("${slot.variable}")`;
const hole = (slot: Slot): string => `#{${read(slot)}}`;

/** Single quotes know two escapes. Everything else in them is literal, and must stay so in double quotes. */
const forDoubleQuotes = (text: string): string =>
  text.replace(/\\[\\']|[\\"]|#(?=[{$@])/g, (found) => ({ "\\'": "'", "\\\\": found })[found] ?? `\\${found}`);

function lookUp({ literal, ...rest }: Site): Outcome {
  if (!literal || literal.kind === "pattern") return { manual: "it is not in an ordinary string" };
  const site = { ...rest, literal };
  if (literal.kind === "heredoc")
    return literal.raw ? { manual: "a quoted here-document expands nothing" } : { edits: eachSlot(site, hole) };
  const whole = wholeSlot(site);
  // A symbol, a hash key and adjacent literals all need their quotes.
  const needsQuotes = /(?:[:\w]|"[\s\\]*)$/.test(codeBefore(site)) || /^(?::|[\s\\]*")/.test(codeAfter(site));
  if (whole && !needsQuotes && literal.open !== "`") return { edits: replacement(site, read(whole)) };
  if (literal.open !== "'") return { edits: eachSlot(site, hole) };
  return { edits: replacement(site, `"${written(site, forDoubleQuotes, hole).join("")}"`) };
}

export const ruby: Language = {
  files: /\.(?:rb|rake|ru|gemspec)$|(?:^|\/)(?:Gem|Rake|Vagrant|Fast|Pod)file$/,
  interpreter: /\bruby\b/,
  syntax: {
    forms: [
      lineComment(/#/),
      { kind: "comment", open: /^=begin\b/, close: "\n=end", raw: true, multiline: true },
      SLASH_PATTERN,
      { kind: "pattern", open: /%[qQwWir][([{<|!"'/]/, close: (open) => BRACKETS[open.charAt(2)] ?? open.charAt(2) },
      { kind: "string", open: /(?<!\$)["`]/, multiline: true, hole: "#{" },
      { kind: "string", open: /(?<!\$)'/, multiline: true },
    ],
    heredoc: /<<[~-]?["']?(?<word>[A-Z_][A-Z_\d]*)["']?/,
  },
  lookUp,
};
