/** Finds the hints of a whole table in one pass, so that a rule costs nothing where none of its hints stands. */
export function hintFinder<Rule extends { hints: string[] }>(
  rules: Rule[],
): (text: string) => Generator<[number, Rule]> {
  const entries = rules.flatMap((rule) => rule.hints.map((hint) => ({ hint, rule })));
  const byStart = new Map<string, typeof entries>();
  for (const entry of entries) {
    const start = entry.hint.slice(0, 2);
    byStart.set(start, [...(byStart.get(start) ?? []), entry]);
  }
  const literals = [...new Set(entries.map(({ hint }) => hint))].sort();
  const anyHint = new RegExp(literals.map((hint) => hint.replace(/[^\w ]/g, "\\$&")).join("|"), "g");

  return function* (text) {
    // One hint may begin inside another, so the search goes on from the very next character.
    for (let at = 0; ; at++) {
      anyHint.lastIndex = at;
      at = anyHint.exec(text)?.index ?? -1;
      if (at < 0) return;
      for (const { hint, rule } of byStart.get(text.slice(at, at + 2)) ?? []) {
        if (text.startsWith(hint, at)) yield [at, rule];
      }
    }
  };
}
