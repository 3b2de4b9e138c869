import { hiddenIn } from "../../../../secrets/encodings.ts";
import { lineCounter } from "../../../../secrets/lines.ts";
import type { Match } from "../../../../secrets/rule.ts";
import type { Hit, Ledger, Secret } from "../ledger.ts";
import { placeholderFor } from "../names.ts";
import { languageOf } from "./languages/table.ts";
import { lex, type Region, regionAt, skeleton } from "./lexer.ts";
import { applyEdits, type Edit, eachSlot, type Language, type Outcome, type Site, type Slot } from "./site.ts";

/** What became of one occurrence of a secret. `line` is in the source. */
interface Replacement {
  variable: string;
  line: number;
  by: "look-up" | "placeholder";
  /** What is left for a person to do or to check. */
  followUp?: string;
}

interface Parsed {
  text: string;
  file: string;
  language: Language;
  regions: Region[];
  code: string;
}

function parse(text: string, file: string): Parsed {
  const language = languageOf(file, text);
  const regions = lex(text, language.syntax);
  return { text, file, language, regions, code: skeleton(text, regions) };
}

export const leadOf = (text: string, at: number): string =>
  text.slice(Math.max(0, at - 120), at).replace(/^[\s\S]*\n/, "");

/** Enters what the scanner found in a file into the ledger, and says where each secret stands. */
export function enter(text: string, file: string, matches: Match[], ledger: Ledger): Hit[] {
  if (matches.length === 0) return [];
  const parsed = parse(text, file);
  return matches.map((match) => {
    const { start, end, literal } = locate(parsed, match);
    const origin = { file, rule: match.rule, key: match.key, lead: leadOf(text, start) };
    const stretch = text.slice(start, end);
    const [known] = ledger.find(stretch);
    if (known?.start === 0 && known.end === stretch.length) return { ...known, start, end };
    const secret = ledger.add(runTimeText(stretch, literal), origin);
    // What was hidden here may stand in the open elsewhere.
    const hidden = match.encoded ? match.value : decoded(stretch);
    if (hidden !== stretch) ledger.add(hidden, { ...origin, key: `${secret.variable}_DECODED` });
    return { start, end, secret };
  });
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Replaces every secret in a text. `flagged` is what `enter` gave for it. */
export function rewriteSecrets(text: string, file: string, flagged: Hit[], ledger: Ledger) {
  const open = [...ledger.find(text), ...flagged];
  const hits = withoutOverlap([...open, ...hiddenHits(text, file, open, ledger)]);
  const replacements: Replacement[] = [];
  if (hits.length === 0) return { text, replacements };
  const parsed = parse(text, file);
  const { language } = parsed;
  const lineAt = lineCounter(text);
  const edits: Edit[] = [];
  const imports = new Set<string>();

  for (const { site, secrets } of sitesOf(parsed, hits)) {
    const exact = site.slots.map((slot, index) => exactSlot(parsed, site, slot, secrets[index], ledger));
    const outcome: Outcome =
      site.literal?.kind === "comment" ? { manual: "it is in a comment" } : language.lookUp({ ...site, slots: exact });
    if ("manual" in outcome) edits.push(...eachSlot(site, (slot) => placeholder(parsed, site, slot)));
    else {
      edits.push(...outcome.edits);
      for (const module of outcome.imports ?? []) imports.add(module);
    }
    for (const { variable, start } of "manual" in outcome ? site.slots : exact) {
      const fate =
        "manual" in outcome
          ? ({ by: "placeholder", followUp: outcome.manual } as const)
          : ({ by: "look-up", followUp: outcome.check } as const);
      replacements.push({ variable, line: lineAt(start), ...fate });
    }
  }
  const addImport = (result: string, module: string) => language.addImport?.(result, module) ?? result;
  return { text: [...imports].sort().reverse().reduce(addImport, applyEdits(text, edits)), replacements };
}

/** A value may be only a part of what was encoded, as in `user:password`. Then the whole run is a secret. */
function* hiddenHits(text: string, file: string, open: Hit[], ledger: Ledger): Generator<Hit> {
  for (const hidden of hiddenIn(text)) {
    for (const { secret, ...inner } of ledger.find(hidden.text)) {
      const { start, end } = hidden.locate(inner.start, inner.end);
      if (open.some((hit) => hit.start <= start && hit.end >= end)) continue;
      const origin = { file, rule: secret.rule, key: `${secret.variable}_ENCODED`, lead: "" };
      yield { start, end, secret: ledger.add(text.slice(start, end), origin) };
    }
  }
}

/** The longer of two wins. Where neither holds the other, the second keeps what the first leaves. */
function withoutOverlap(hits: Hit[]): Hit[] {
  const kept: Hit[] = [];
  for (const hit of hits.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const from = kept.at(-1)?.end ?? 0;
    if (hit.end > from) kept.push({ ...hit, start: Math.max(hit.start, from) });
  }
  return kept;
}

function sitesOf(parsed: Parsed, hits: Hit[]): { site: Site; secrets: Secret[] }[] {
  const sites: { site: Site; secrets: Secret[] }[] = [];
  for (const hit of hits) {
    const { start, end, literal } = locate(parsed, hit);
    const slot = { start, end, variable: hit.secret.variable, encoding: hit.encoding };
    const last = sites.at(-1);
    if (literal && last?.site.literal && literal.start < last.site.end && literal.parent === last.site.literal.parent) {
      last.site.end = literal.end;
      last.site.slots.push(slot);
      last.secrets.push(hit.secret);
    } else {
      const span = literal ?? slot;
      const site = { text: parsed.text, code: parsed.code, start: span.start, end: span.end, literal, slots: [slot] };
      sites.push({ site, secrets: [hit.secret] });
    }
  }
  return sites;
}

/** Fits a stretch to the string that it is in, so that replacing it cuts neither an escape nor a quote. */
function locate({ text, code, regions }: Parsed, stretch: { start: number; end: number }) {
  let { start, end } = stretch;
  let literal = regionAt(regions, start);
  if (!literal || literal.kind === "comment") return { start, end, literal };
  const last = regionAt(regions, end - 1);
  if (last && last.start >= literal.end && last.close === literal.close) {
    // A long key is often written as several strings. Joined by an operator, they count as one.
    const isJoined = /^["\s+.\\]*$/.test(code.slice(literal.start, last.end));
    if (!isJoined) return { start, end, literal: { ...literal, kind: "pattern" as const, end: last.end } };
    literal = { ...literal, end: last.end };
  }
  const escaped = (at: number) => /(?<!\\)(?:\\\\)*\\$/.test(text.slice(Math.max(0, at - 64), at));
  if (!literal.raw && escaped(start)) start--;
  if (!literal.raw && escaped(end)) end++;
  start = Math.max(start, literal.start + literal.open.length);
  end = Math.max(start, Math.min(end, literal.end - literal.close.length));
  return { start, end, literal };
}

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/** What a stretch of a string stands for when the program runs. */
function runTimeText(stretch: string, literal: Region | undefined): string {
  if (literal?.kind !== "string" || literal.raw || /r/i.test(literal.open)) return stretch;
  return stretch
    .replace(/(?<!\\)(["'])[ \t+.\\]*\r?\n[\s+.]*\1/g, "")
    .replace(/\\(?:u([\da-f]{4})|([nrt"'`$/\\]))/gi, (found, hex?: string, letter = "") =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[letter] ?? (/\w/.test(letter) ? found : letter)),
    );
}

/** A look-up must give the text that stood there. Where the language cannot encode the value so, that text gets a variable. */
function exactSlot(parsed: Parsed, site: Site, slot: Slot, secret: Secret | undefined, ledger: Ledger): Slot {
  const stretch = parsed.text.slice(slot.start, slot.end);
  const value = runTimeText(stretch, site.literal);
  if (!secret || value === secret.value || stretch === secret.value) return { ...slot, encoding: undefined };
  if (slot.encoding && parsed.language.encodings?.includes(slot.encoding)) return slot;
  const key = `${secret.variable}_${slot.encoding === "base64" ? "BASE64" : "ENCODED"}`;
  const { variable } = ledger.add(value, { file: parsed.file, rule: secret.rule, key, lead: "" });
  return { start: slot.start, end: slot.end, variable };
}

function placeholder({ text, language }: Parsed, site: Site, slot: Slot): string {
  const isNumber = !site.literal && !language.bareWords && /^[\d.]+$/.test(text.slice(slot.start, slot.end));
  return isNumber ? `"${placeholderFor(slot.variable)}"` : placeholderFor(slot.variable);
}
