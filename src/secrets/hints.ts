// Two tables rule out nearly every place in a text: one by its first two characters exactly, and one by the low five
// bits of its first four. That is several times faster than one regular expression of all the hints.

const GRAM = 4;

/** A loop over bytes is much faster than one over a string, so a text goes through this in pieces. */
const piece = Buffer.allocUnsafeSlow(1 << 16);

const pairOf = (text: string, at: number) => ((text.charCodeAt(at) & 255) << 8) | (text.charCodeAt(at + 1) & 255);

/** Where the hints of a table's rules stand in a text, in order. */
export type Hits<Rule> = [at: number, rule: Rule][];

type Tables = Record<string, { hints: string[] }[]>;
type Found<T extends Tables> = { [Name in keyof T]: Hits<T[Name][number]> };

/** Finds the hints of all tables in one pass, so that a rule costs nothing where none of its hints stands. */
export function hintFinder<T extends Tables>(tables: T): (text: string) => Found<T> {
  const entries = Object.entries(tables).flatMap(([table, rules]) => {
    return rules.flatMap((rule) => rule.hints.map((hint) => ({ table, rule, hint })));
  });
  const pairs = new Uint8Array(1 << 16);
  const grams = new Uint8Array(1 << (5 * GRAM));
  const byPair = new Map<number, typeof entries>();
  for (const entry of entries) {
    const { hint } = entry;
    const pair = pairOf(hint, 0);
    pairs[pair] = 1;
    byPair.set(pair, [...(byPair.get(pair) ?? []), entry]);
    // A short hint leaves its last characters open, which is a range of the table.
    const known = [...hint.slice(0, GRAM)].reduce((bits, character) => (bits << 5) | (character.charCodeAt(0) & 31), 0);
    const open = 5 * Math.max(0, GRAM - hint.length);
    grams.fill(1, known << open, (known + 1) << open);
  }

  return (text) => {
    const found = Object.fromEntries(Object.keys(tables).map((table) => [table, [] as Hits<unknown>]));
    const step = piece.length - GRAM;
    for (let offset = 0; offset < text.length; offset += step) {
      const size = piece.write(text.slice(offset, offset + piece.length), "latin1");
      for (const start of possibleStarts(piece, Math.min(size, step), pairs, grams)) {
        const at = offset + start;
        for (const { table, rule, hint } of byPair.get(pairOf(text, at)) ?? []) {
          if (text.startsWith(hint, at)) found[table]?.push([at, rule]);
        }
      }
    }
    return found as Found<T>;
  };
}

/** Bytes past the end of the text are left over from before. They matter only to a hint that could not fit there. */
function possibleStarts(bytes: Buffer, size: number, pairs: Uint8Array, grams: Uint8Array): number[] {
  const starts: number[] = [];
  let window = bytes.readInt32BE() >>> 8;
  let gram = ((window >>> 6) & 0x7c00) | ((window >>> 3) & 0x3e0) | (window & 31);
  for (let at = 0; at < size; at++) {
    const byte = bytes[at + 3] as number;
    window = (window << 8) | byte;
    gram = ((gram << 5) | (byte & 31)) & 0xfffff;
    if (((grams[gram] as number) & (pairs[window >>> 16] as number)) === 1) starts.push(at);
  }
  return starts;
}
