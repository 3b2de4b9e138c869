// What a value looks like, whatever stands around it.

/** The lower-case words of a name in any convention: `dbPassword2` gives db, password and 2. */
export const wordsOf = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu) ?? []).map((word) => word.toLowerCase());

const isHex = (value: string): boolean => /^(?:0x)?(?:[0-9a-f]+|[0-9A-F]+)$/.test(value);

export const isUuid = (value: string): boolean => /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(value);

/** Whether it came from a generator. Words make long runs of one kind of character, and random text does not. */
export function looksGenerated(value: string): boolean {
  if (value.length < 12 || /\s/.test(value)) return false;
  const sample = value.slice(0, 200);
  if (isHex(sample) || isUuid(sample)) return /\d/.test(sample) && /[a-f]/i.test(sample);
  const runs = sample.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  if (/^[A-Za-z\d]{20,}$/.test(sample) && runs.length > sample.length * 0.36) return true;
  const inWords = runs.filter((run) => run.length > 2 && isPronounceable(run)).join("").length;
  return /[a-z]/i.test(sample) && inWords < runs.join("").length * 0.55 && (runs.length > 4 || sample.length >= 20);
}

const isPronounceable = (run: string) => /[aeiouy]/i.test(run) && !/[^aeiouy]{5}|q[^u]|[jvwxz]{2}/i.test(run);

/** Whether a person made it hard to guess, by mixing letters with digits or with symbols that names do not have. */
export const looksHardened = (value: string): boolean =>
  /\p{L}/u.test(value) && (/\d/.test(value) || /\S[!@#$%^&*+~]|^[!@#$%^&*]\S/.test(value));

/** Whether it has the make of a password, which names such as `europe-west1` and `utf16le` have not. */
export const looksChosen = (value: string): boolean =>
  (/^[\w!@#$%^&*+.-]{8,64}$/.test(value) && /[a-z]/.test(value) && /[A-Z!@#$%^&*]/.test(value) && /\d/.test(value)) ||
  /^[a-z]{4,20}(?:-[a-z]{3,20}){0,3}-?\d{2,4}$/.test(value);

/** The share of characters that repeat or count on from the one before, as in `aaaa` and `12345`. */
export function monotony(value: string): number {
  const sample = value.slice(0, 200).toLowerCase();
  let dull = 0;
  for (let at = 1; at < sample.length; at++) {
    const step = sample.charCodeAt(at) - sample.charCodeAt(at - 1);
    if (step === 0 || step === 1) dull++;
  }
  return dull / sample.length;
}
