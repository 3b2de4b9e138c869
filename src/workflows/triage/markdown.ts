import { fence } from "../../engine/prompt.ts";
import { asLine, asText, blockQuote } from "../../platform/markdown.ts";

// Text from GitHub and from agents, made unable to pass for Pawl's own: no link, no heading, no mark of verification.

const unmarked = (text: string) =>
  text
    .replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, "")
    .replace(/\[\s*((?:un)?verified)\s*\]/gi, (_, word: string) => `(${word.toLowerCase()})`);

/** Viewers make links of bare addresses. */
const unlinked = (text: string) => unmarked(text).replace(/:(?=\/\/)|(?<=\bwww)\.|(?<=\w)@(?=[\w-]+\.)/gi, "($&)");

export const inline = (text: string): string => asLine(unlinked(text));

export const quoted = (text: string): string => blockQuote(asText(unlinked(text.trim() || "None.")));

/** For text that is to be copied as it is. */
export const verbatim = (text: string): string => blockQuote(fence(unmarked(text)));
