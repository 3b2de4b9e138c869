import type { Form } from "../lexer.ts";

export const lineComment = (open: RegExp): Form => ({ kind: "comment", open, close: "", raw: true });

/** Where `#` can also be part of a word, it starts a comment only at the start of one. */
export const HASH_COMMENT = lineComment(/(?<!\S)#/);

export const SLASH_COMMENTS: Form[] = [
  lineComment(/\/\//),
  { kind: "comment", open: /\/\*/, close: "*/", raw: true, multiline: true },
];

export const QUOTES: Form[] = [
  { kind: "string", open: /"/ },
  { kind: "string", open: /'/ },
];

/** A slash starts a regular expression where a value is due, and divides elsewhere. */
export const SLASH_PATTERN: Form = {
  kind: "pattern",
  open: /\/(?<=(?:^|[=(,:;!&|?[{~]|=>|\b(?:return|when|case))[ \t]{0,40}\/)/,
  close: "/",
};
