import { createHash } from "node:crypto";

const DIGITS = "0123456789";
const UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LOWER = UPPER.toLowerCase();
const ALPHABETS = {
  digit: DIGITS,
  hex: `${DIGITS}abcdef`,
  letter: UPPER + LOWER,
  lower: DIGITS + LOWER,
  upper: DIGITS + UPPER,
  alnum: DIGITS + UPPER + LOWER,
  base32: `${UPPER}234567`,
  base64: `${DIGITS}${UPPER}${LOWER}+/`,
  url: `${DIGITS}${UPPER}${LOWER}-_`,
};
const UUID = "{hex 8}-{hex 4}-4{hex 3}-a{hex 3}-{hex 12}";

/** Choices that depend only on the seed, on any machine. */
export function seeded(seed) {
  let draws = 0;
  const below = (limit) => createHash("sha256").update(`${seed}:${draws++}`).digest().readUInt32BE() % limit;
  const pick = (items) => items[below(items.length)];

  /** Fills each `{alphabet length}` and `{uuid}` of a shape. */
  const fill = (shape) =>
    shape
      .replaceAll("{uuid}", UUID)
      .replace(/\{(\w+) (\d+)\}/g, (_, name, length) => Array.from({ length }, () => pick(ALPHABETS[name])).join(""));

  /** Deals every item once before any comes again. */
  function deck(items) {
    const left = [];
    return () => {
      if (left.length === 0) left.push(...items);
      return left.splice(below(left.length), 1)[0];
    };
  }
  return { pick, fill, deck };
}
