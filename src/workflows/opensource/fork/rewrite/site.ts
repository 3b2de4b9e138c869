import type { Encoding } from "../../rules/spellings.ts";
import type { Lexer, Region, Syntax } from "./lexer.ts";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A stretch that held a secret, and the variable that now holds it. */
export interface Slot {
  start: number;
  end: number;
  variable: string;
  /** The stretch is the variable's value in this encoding. */
  encoding?: Encoding;
}

/** The slots of one string, or a single slot that stands outside any. */
export interface Site {
  text: string;
  /** The text's `skeleton`. */
  code: string;
  start: number;
  end: number;
  literal?: Region;
  slots: Slot[];
}

/** `manual` says why no look-up can stand here. `check` is something to know about one that does. */
export type Outcome = { edits: Edit[]; imports?: string[]; check?: string } | { manual: string };

export const CONSTANT: Outcome = { manual: "only a constant can stand here" };

export interface Language {
  files: RegExp;
  /** Matches the `#!` line of a script that has no telling name. */
  interpreter?: RegExp;
  syntax: Syntax | Lexer;
  /** Those that `lookUp` can apply to a variable. For any other, the encoded text gets a variable of its own. */
  encodings?: Encoding[];
  /** A value outside quotes is text, as in a shell. Otherwise it is a number, and its placeholder needs quotes. */
  bareWords?: true;
  lookUp(site: Site): Outcome;
  addImport?(text: string, module: string): string;
}

export type StringSite = Site & { literal: Region };

/** For the languages in which only an ordinary string can give way to an expression. */
export const inStrings =
  (lookUp: (site: StringSite) => Outcome) =>
  ({ literal, ...site }: Site): Outcome =>
    literal?.kind === "string" ? lookUp({ ...site, literal }) : { manual: "it is not in an ordinary string" };

/** Edits must not overlap. The same edit may be asked for twice. */
export function applyEdits(text: string, edits: Edit[]): string {
  const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]));
  let [result, at] = ["", 0];
  for (const edit of [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const replacement = ({ start, end }: Site, text: string): Edit[] => [{ start, end, text }];

export const eachSlot = (site: Site, write: (slot: Slot) => string): Edit[] =>
  site.slots.map((slot) => ({ start: slot.start, end: slot.end, text: write(slot) }));

/** A string's content in order: the text that stays, and the slots. Empty text is left out. */
export function pieces({ text, start, end, literal, slots }: StringSite): (string | Slot)[] {
  const result: (string | Slot)[] = [];
  let at = start + literal.open.length;
  for (const slot of slots) {
    result.push(text.slice(at, slot.start), slot);
    at = slot.end;
  }
  return [...result, text.slice(at, end - literal.close.length)].filter(Boolean);
}

export const written = (site: StringSite, kept: (text: string) => string, lookUp: (slot: Slot) => string): string[] =>
  pieces(site).map((piece) => (typeof piece === "string" ? kept(piece) : lookUp(piece)));

/** The slot that is all of a string, if there is one. */
export function wholeSlot(site: StringSite): Slot | undefined {
  const [only, ...rest] = pieces(site);
  return typeof only === "object" && rest.length === 0 ? only : undefined;
}

/** Where a look-up starts whose fallback the site is, if it reads the slot's own variable. `lead` captures the name. */
export function fallbackOf({ text, start }: Site, { variable }: Slot, lead: RegExp): number | undefined {
  const found = lead.exec(text.slice(Math.max(0, start - 200), start));
  return found?.[1] === variable ? start - found[0].length : undefined;
}

/** How far the code around a site is read. A bound keeps minified files linear. */
const REACH = 4000;

export const codeBefore = ({ code, start }: Pick<Site, "code" | "start">, most = 200): string =>
  code.slice(Math.max(0, start - most), start);

export const codeAfter = ({ code, end }: Site): string => code.slice(end, end + 200);

export interface Enclosure {
  /** The innermost open bracket, or nothing at the top level. */
  bracket: string;
  start: number;
  /** The code just before that bracket. */
  header: string;
  /** The code from that bracket to the site, with the inside of closed brackets taken out. */
  flat: string;
}

export function enclosure({ code, start }: Pick<Site, "code" | "start">): Enclosure {
  let [depth, flat] = [0, ""];
  for (let at = start - 1; at >= Math.max(0, start - REACH); at--) {
    const character = code.charAt(at);
    if ("([{".includes(character) && depth-- === 0)
      return { bracket: character, start: at, header: codeBefore({ code, start: at }).trimEnd(), flat };
    if (depth === 0) flat = character + flat;
    if (")]}".includes(character)) depth++;
  }
  return { bracket: "", start: 0, header: "", flat };
}

/** The brackets around a site from the inside out, and last the top level. */
export function enclosures({ code, start }: Pick<Site, "code" | "start">, most = 8): Enclosure[] {
  const around = enclosure({ code, start });
  return around.bracket && most > 1 ? [around, ...enclosures({ code, start: around.start }, most - 1)] : [around];
}

/** The code from the last semicolon or brace to the site. */
export function statement(site: Site): string {
  const before = codeBefore(site, 2000);
  return before.slice(Math.max(...[";", "{", "}"].map((end) => before.lastIndexOf(end))) + 1);
}

/** The site's strings and look-ups joined by an operator, in parentheses where a neighbour could bind tighter. */
export function concatenation(site: StringSite, operator: string, lookUp: (slot: Slot) => string): string {
  const parts = written(site, (text) => site.literal.open + text + site.literal.close, lookUp);
  const joined = parts.join(` ${operator} `);
  return parts.length === 1 || standsAlone(site) ? joined : `(${joined})`;
}

/** The string is a whole value: what is assigned, returned or passed. */
export const standsAlone = (site: Site): boolean =>
  !site.literal?.parent && /(?:[(,[:]|[^=!<>]=|\breturn)\s*$/.test(codeBefore(site)) && endsAValue(site);

export const endsAValue = (site: Site): boolean => /^\s*(?:[;,)\]}]|$)|^[ \t\r]*\n\s*\w/.test(codeAfter(site));

export const lineStart = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1);

/** Where the next line starts, or the end of the text. */
export const nextLine = (text: string, at: number): number => text.indexOf("\n", at) + 1 || text.length;
