import { stripVTControlCharacters } from "node:util";
import { oneLine } from "../../platform/words.ts";
import { redactText } from "../../secrets/scan.ts";

/** Scanned beyond what is kept, because a secret that is cut in two is no longer recognised. */
const MARGIN = 8000;

/** The start of a text as one line that is safe to store and to show. */
export const quote = (text: string, most = 200): string =>
  oneLine(redactText(stripVTControlCharacters(text.slice(0, most + MARGIN))), most);

/** Redacted before it is split, since one line of a private key does not look like a secret. */
export const safeLines = (text: string): string[] => redactText(stripVTControlCharacters(text)).split(/[\r\n]+/);
