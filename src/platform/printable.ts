import { stripVTControlCharacters } from "node:util";

/** Text from agents, files and checks must not be able to drive a terminal, or reorder what is read. */
export const printable = (text: string): string =>
  stripVTControlCharacters(text).replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "");
