/** The low five bits of four characters in a row make one index into a table. */
const GRAM = 4;
const TABLE_SIZE = 1 << (5 * GRAM);

/** Every index that a text beginning with this hint can give. A short hint leaves its last characters open. */
function indicesOf(hint: string): number[] {
  const known = [...hint.slice(0, GRAM)].reduce((index, character) => (index << 5) | (character.charCodeAt(0) & 31), 0);
  const openBits = 5 * Math.max(0, GRAM - hint.length);
  return Array.from({ length: 1 << openBits }, (_, rest) => (known << openBits) | rest);
}

/**
 * Finds the hints of a whole table in one pass, so that a rule costs nothing where none of its hints stands. This is
 * several times faster than one regular expression of all the hints.
 */
export function hintFinder<Rule extends { hints: string[] }>(rules: Rule[]): (text: string) => [number, Rule][] {
  const possible = new Uint8Array(TABLE_SIZE);
  const entries = new Map<number, { hint: string; rule: Rule }[]>();
  for (const rule of rules) {
    for (const hint of rule.hints) {
      for (const index of indicesOf(hint)) possible[index] = 1;
      const first = hint.charCodeAt(0);
      entries.set(first, [...(entries.get(first) ?? []), { hint, rule }]);
    }
  }

  return (text) => {
    const found: [number, Rule][] = [];
    for (const at of possibleStarts(text, possible)) {
      for (const { hint, rule } of entries.get(text.charCodeAt(at)) ?? []) {
        if (text.startsWith(hint, at)) found.push([at, rule]);
      }
    }
    return found;
  };
}

function possibleStarts(text: string, possible: Uint8Array): number[] {
  const starts: number[] = [];
  const { length } = text;
  for (let index = 0, at = 0; at < length + GRAM - 1; at++) {
    index = ((index << 5) | (at < length ? text.charCodeAt(at) & 31 : 0)) & (TABLE_SIZE - 1);
    if (possible[index] === 1 && at >= GRAM - 1) starts.push(at - GRAM + 1);
  }
  return starts;
}
