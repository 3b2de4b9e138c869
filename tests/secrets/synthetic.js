const DIGITS = "0123456789";
const LOWER = "abcdefghijklmnopqrstuvwxyz";
const UPPER = LOWER.toUpperCase();

const ALPHABETS = {
  a: LOWER + UPPER + DIGITS,
  b: `${LOWER}${UPPER}${DIGITS}+/`,
  u: `${LOWER}${UPPER}${DIGITS}-_`,
  B: `${UPPER}234567`,
  d: DIGITS,
  h: `${DIGITS}abcdef`,
  H: `${DIGITS}ABCDEF`,
  l: LOWER + DIGITS,
  U: UPPER + DIGITS,
};

/** Seeded material for secrets, so that none has to be written out in the repository. */
export function synthetic(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (choices) => choices[below(choices.length)];
  /** `{h32}` becomes 32 characters of the alphabet `h`, and `{uuid}` a UUID. */
  const fill = (template) =>
    template
      .replaceAll("{uuid}", "{h8}-{h4}-4{h3}-a{h3}-{h12}")
      .replace(/\{([abuBdhHlU])(\d+)\}/g, (_, name, length) =>
        Array.from({ length: Number(length) }, () => pick(ALPHABETS[name])).join(""),
      );
  return { pick, fill };
}
