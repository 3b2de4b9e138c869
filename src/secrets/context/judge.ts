import { isFactoryDefault, isLookAlike } from "../look-alikes.ts";
import type { Candidate } from "../rule.ts";
import { isUuid, looksChosen, looksGenerated, looksHardened } from "../shape.ts";

/** The less a place says that its value is a secret, the more the value must look like one. */
const BARS = {
  anything: (value: string) => !/^\d{1,4}$/.test(value),
  hardened: (value: string) => looksGenerated(value) || (value.length >= 6 && looksHardened(value)),
  chosen: (value: string) => looksGenerated(value) || looksChosen(value),
  token: (value: string) =>
    looksGenerated(value) || (/^\S{10,}$/.test(value) && looksHardened(value) && !isSlug(value)),
  generated: (value: string) =>
    value.length >= 20 && looksGenerated(value) && !isUuid(value) && !isSlug(value) && !TAGGED_DIGEST.test(value),
};

/** Words and a digest, as in the name of a cache. */
const TAGGED_DIGEST = /^(?:[A-Za-z]{2,20}[-:/]){1,6}[\da-f]{7,16}$|^(?:[A-Za-z]{2,20}[-:/]){2,6}[\da-f]{32,64}$/;

export type Bar = keyof typeof BARS;

/** Words and a short number, as in `cache-v2` or `user:42:token`. */
const isSlug = (value: string) =>
  /^[A-Za-z]+\d{0,2}$/.test(value)
    ? !looksGenerated(value)
    : /^(?:[a-z]+\d{0,2}|\d{1,2})(?:[-_.:/]+(?:[a-z]+\d{0,2}|\d{1,2}))+$/.test(value);

export interface Place {
  rule: string;
  bar: Bar;
  key?: string;
}

export function judge({ rule, bar, key }: Place, value: string, start: number): Candidate | undefined {
  if (!BARS[bar](value) || isLookAlike(value)) return undefined;
  return { rule, key, start, end: start + value.length, severity: isFactoryDefault(value) ? "warning" : "critical" };
}
