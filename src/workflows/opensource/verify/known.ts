import { literally } from "../../../platform/quoting.ts";
import { SPELLINGS } from "../rules/spellings.ts";

export interface Occurrence {
  start: number;
  end: number;
  value: string;
}

/** Enough of a value to look for. The whole is compared where that stands. */
const PREFIX = 16;

/** Finds any of these values in one pass, as they are or in the encodings that usually carry them. */
export function searchFor(values: string[]): (text: string) => Occurrence[] {
  if (values.length === 0) return () => [];
  const byPrefix = new Map<string, { form: string; value: string }[]>();
  for (const value of values) {
    for (const form of formsOf(value)) {
      const prefix = form.slice(0, PREFIX);
      byPrefix.set(prefix, [...(byPrefix.get(prefix) ?? []), { form, value }]);
    }
  }
  const prefixes = [...byPrefix.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(prefixes.map(literally).join("|"), "g");
  return (text) => {
    const found: Occurrence[] = [];
    pattern.lastIndex = 0;
    for (let hit = pattern.exec(text); hit; hit = pattern.exec(text)) {
      const start = hit.index;
      const whole = [...Array(hit[0].length).keys()]
        .flatMap((cut) => byPrefix.get(text.slice(start, start + hit[0].length - cut)) ?? [])
        .find(({ form }) => text.startsWith(form, start));
      if (whole) found.push({ start, end: start + whole.form.length, value: whole.value });
      pattern.lastIndex = start + (whole?.form.length ?? 1);
    }
    return found;
  };
}

function formsOf(value: string): Set<string> {
  const bytes = Buffer.from(value);
  // Inside a longer base64 text it may start at any of three places in a group, and only whole groups are its own.
  const base64 = [0, 1, 2]
    .map((skip) => bytes.subarray(skip, bytes.length - ((bytes.length - skip) % 3)).toString("base64"))
    .filter((form) => form.length >= 12);
  return new Set([...SPELLINGS.map(({ write }) => write(value)), ...base64].filter(Boolean));
}

/** Whether a stretch is all of a string, of a URL's password or of a setting. */
export const standsAlone = (text: string, start: number, end: number): boolean =>
  /(["'])\0\1|:\0@|[A-Z]=\0\s?$/.test(`${text.slice(Math.max(0, start - 2), start)}\0${text.charAt(end)}`);
