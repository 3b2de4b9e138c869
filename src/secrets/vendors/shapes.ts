import type { VendorRule } from "../rule.ts";

/** The source of a pattern for a run of one alphabet, of an exact length or within a range. */
const runOf =
  (alphabet: string) =>
  (least: number, most = least): string =>
    `[${alphabet}]{${least},${most}}`;

export const digits = runOf("0-9");
export const hex = runOf("0-9a-fA-F");
export const upper = runOf("A-Z0-9");
export const lower = runOf("a-z0-9");
export const alnum = runOf("A-Za-z0-9");
export const base64 = (least: number, most = least): string => `${runOf("A-Za-z0-9+/")(least, most)}={0,2}`;

/** This alphabet also spells snake_case and kebab-case names, so a long run of nothing but those is refused. */
export const urlsafe = (least: number, most = least): string =>
  (least < 20 ? "" : "(?![a-z_-]{20})") + runOf("\\w-")(least, most);

export const UUID = [8, 4, 4, 4, 12].map((length) => hex(length)).join("-");

/** Keeps a rule from matching the first part of something longer. */
const END = "(?![A-Za-z0-9])";

const literal = (text: string): string => text.replace(/[.+?|$]/g, "\\$&");

function rule(id: string, name: string, hints: string[], source: string, variable?: string): VendorRule {
  return { id, name, hints, pattern: new RegExp(source + END), ...(variable && { variable }) };
}

/** One of the space-separated `prefixes`, then `body`. */
export function token(id: string, name: string, prefixes: string, body: string, variable?: string): VendorRule {
  const hints = prefixes.split(" ");
  return rule(id, name, hints, `(?:${hints.map(literal).join("|")})${body}`, variable);
}

/** A secret whose fixed mark comes after its start. */
export function marked(id: string, name: string, parts: [string, string, string], variable?: string): VendorRule {
  const [before, marks, after] = parts;
  const hints = marks.split(" ");
  const source = `${before}(?:${hints.map(literal).join("|")})${after}`;
  return { ...rule(id, name, hints, source, variable), lead: longest(before) };
}

/** No less than the longest match of a source: each run counts as its upper bound, and the rest as it is written. */
function longest(source: string): number {
  return source.replace(/\[[^\]]+\]\{\d+,(\d+)\}/g, (_, most) => ".".repeat(Number(most))).length;
}

/** A URL that is itself the credential. */
export const webhook = (id: string, name: string, places: string, rest: string, variable?: string): VendorRule =>
  marked(id, name, ["https://[a-z0-9.-]{0,64}", places, rest], variable);

/** For a credential that is often harmless: one for a sandbox, or one that ships in clients under restrictions. */
export const warning = (vendorRule: VendorRule): VendorRule => ({ ...vendorRule, severity: "warning" });
