import { forEachPiece, type Piece, REACH, SIZE } from "./pieces.ts";

// A small table rules out nearly every place in a text by its first five characters, and a trie of the hints decides
// the rest. That is many times faster than one regular expression of them all.

/** Where the hints of a table's rules stand in a text, in order. */
export type Hits<Rule> = [at: number, rule: Rule][];

type Tables = Record<string, { hints: string[] }[]>;
type Found<T extends Tables> = { [Name in keyof T]: Hits<T[Name][number]> };

const ASCII = 128;
const HASH_MASK = 0x7fff;
const rolled = (hash: number, code: number) => ((hash << 5) ^ (code & 127)) & HASH_MASK;

/** Finds the hints of all tables in one pass, so that a rule costs nothing where none of its hints stands. */
export function hintFinder<T extends Tables>(tables: T): (text: string) => Found<T> {
  const names = Object.keys(tables);
  const entries = Object.values(tables).flatMap((rules, table) => {
    return rules.flatMap((rule) => rule.hints.map((hint) => ({ table, rule, hint })));
  });
  const { roles, trie, endingAt } = indexOf(entries);

  function search(piece: Piece, hits: Hits<unknown>[]): void {
    const { codes, offset } = piece;
    const count = sift(codes, piece.size, roles, starts);
    for (let nth = 0; nth < count; nth++) {
      const at = starts[nth] as number;
      for (let node = 0, next = at; (codes[next] as number) < ASCII; next++) {
        node = trie[node * ASCII + (codes[next] as number)] as number;
        if (node === 0) break;
        const ending = endingAt[node];
        if (ending) for (const { table, rule } of ending) hits[table]?.push([offset + at, rule]);
      }
    }
  }

  return (text) => {
    const hits = names.map((): Hits<unknown> => []);
    forEachPiece(text, (piece) => search(piece, hits));
    return Object.fromEntries(names.map((name, table) => [name, hits[table]])) as Found<T>;
  };
}

const starts = new Uint16Array(SIZE + 1);

/** What three characters may be: the first three of a long hint, its third to fifth, or the start of a short one. */
const [HEAD, TAIL, SHORT] = [1, 2, 4];

/** Lists the places where a hint may start. It has no branch, as the processor would guess wrong at each of them. */
function sift(codes: Uint16Array, size: number, roles: Uint8Array, places: Uint16Array): number {
  let hash = rolled(rolled(codes[0] as number, codes[1] as number), codes[2] as number);
  let here = roles[hash] as number;
  hash = rolled(hash, codes[3] as number);
  let next = roles[hash] as number;
  let count = 0;
  for (let at = 0; at < size; at++) {
    hash = rolled(hash, codes[at + 4] as number);
    const afterNext = roles[hash] as number;
    places[count] = at;
    count += ((here & (afterNext >> 1)) | (here >> 2)) & 1;
    here = next;
    next = afterNext;
  }
  return count;
}

const HINT = new RegExp(`^[\\t\\n -~]{2,${REACH}}$`);

function indexOf<Entry extends { hint: string }>(entries: Entry[]) {
  const roles = new Uint8Array(HASH_MASK + 1);
  const mark = (three: number[], role: number) => {
    (roles[three.reduce(rolled)] as number) |= role;
  };
  /** Each node has a row, which gives for each character the node that it leads to. */
  const trie = new Uint16Array(entries.reduce((most, { hint }) => most + hint.length, 1) * ASCII);
  const endingAt: (Entry[] | undefined)[] = [undefined];
  for (const entry of entries) {
    if (!HINT.test(entry.hint)) throw new Error(`The hint "${entry.hint}" is not 2 to ${REACH} characters of ASCII.`);
    const codes = [...Buffer.from(entry.hint)];
    if (codes.length >= 5) {
      mark(codes.slice(0, 3), HEAD);
      mark(codes.slice(2, 5), TAIL);
    } else if (codes.length > 2) mark(codes.slice(0, 3), SHORT);
    else for (let third = 0; third < ASCII; third++) mark([...codes, third], SHORT);
    let node = 0;
    for (const code of codes) node = trie[node * ASCII + code] ||= endingAt.push(undefined) - 1;
    endingAt[node] = [...(endingAt[node] ?? []), entry];
  }
  return { roles, trie, endingAt };
}
