import type { Place } from "./judge.ts";
import { isAbout } from "./key-names.ts";
import { bareAt, matchAt, quotedAt, type Value } from "./value.ts";

// A name in the plural may hold a list of secrets, or a map of them under names that say nothing.

const { raw } = String;
const ENTRY = raw`["']?(?<name>[\w.@-]{1,80})["']? {0,40}(?:=>|:(?=[ "'])|=(?=[ "'])) {0,40}`;
const NEXT_LINE = raw`["']?(?: {1,40}#[^\n]{0,200})?\r?\n`;
const sticky = (source: string) => new RegExp(source, "y");

/** How each kind opens after the name, what stands before its first member, and what before each further one. */
const KINDS = [
  { opens: raw`["']? ?(?:=>|[:=]) ?[[({]`, member: raw`\s{0,80}(?:${ENTRY})?(?=["'])`, between: raw`["'],` },
  { opens: raw`:(?=\r?\n)`, member: raw`${NEXT_LINE}(?<indent> {0,60})(?:- (?![\w-]{1,60}: )|${ENTRY})`, between: "" },
  { opens: raw`\](?=\r?\n)`, member: `${NEXT_LINE}${ENTRY}`, between: "" },
].map(({ opens, member, between }) => ({ first: sticky(opens + member), next: sticky(between + member) }));

export const isPlural = (key: string): boolean => /[^s]s$|^stringData$/i.test(key);

type Member = Value & { name: string | undefined };

/** A map of secrets often holds their settings too, so its entries must look the part more than a list's items. */
export function placeOfMember(place: Place, { name }: Member): Place {
  if (place.rule === "password") return { ...place, bar: "hardened" };
  if (!name) return place.bar === "anything" ? { ...place, bar: "hardened" } : place;
  return { ...place, key: name, bar: /secrets|cred|stringData/i.test(place.key ?? "") ? "chosen" : "generated" };
}

/** The values in the collection that opens at a place. `line` is the line up to its name. */
export function membersAt(text: string, at: number, line: string): Member[] {
  const kind = KINDS.find(({ first }) => matchAt(first, text, at));
  const members: Member[] = [];
  for (let found = kind && matchAt(kind.first, text, at); kind && found; ) {
    const { name, indent } = found.groups ?? {};
    if (indent !== undefined && indent.length < line.length + (name ? 1 : 0)) break;
    const start = found.index + found[0].length;
    const value = quotedAt(text, start) ?? bareAt(text, start, "line");
    if (!value) break;
    if (!name || !isAbout(name)) members.push({ ...value, name });
    found = matchAt(kind.next, text, value.start + value.text.length);
  }
  return members;
}
