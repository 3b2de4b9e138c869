// An expanded word is a string with private-use characters in it, so that `'$DIR'` differs from `$DIR`, and `'*'` from `*`.

const OPEN = "\uE000";
const CLOSE = "\uE001";

/** An unquoted `*`. */
export const STAR = "\uE002";

export const plain = (word: string): string => word.replace(/[\uE000\uE001]/g, "").replaceAll(STAR, "*");

/** Stands for a value that only the running shell has. */
export const unknown = (written: string): string => OPEN + plain(written) + CLOSE;

export const isKnown = (word: string): boolean => !word.includes(OPEN);

export const replaceUnknown = (word: string, by: string): string => word.replace(/\uE000[^\uE000\uE001]*\uE001/g, by);
