import {
  CONSTANT,
  concatenation,
  enclosures,
  inStrings,
  type Language,
  replacement,
  type Site,
  statement,
} from "../site.ts";
import { QUOTES, SLASH_COMMENTS } from "./forms.ts";

/** An annotation and a case label take only constants, also by way of a final field in the same file. */
function mustBeConstant(site: Site): boolean {
  const inAnnotation = enclosures(site).some(({ bracket, header }) =>
    bracket === "(" ? /@[\w.]+$/.test(header) : /\)\s*default$/.test(header),
  );
  if (inAnnotation || /\b(?:case[\s",]*|default\s*)$/.test(statement(site))) return true;
  const field = /\bfinal\s+String\s+(\w+)\s*=/.exec(statement(site))?.[1];
  const use = String.raw`(?:\bcase\s[^:;>]{0,200}|@[\w.]+\([^)]{0,400})\b${field}\b`;
  return field !== undefined && new RegExp(use).test(site.code);
}

export const java: Language = {
  files: /\.java$/,
  syntax: { forms: [...SLASH_COMMENTS, { kind: "pattern", open: /"""/, multiline: true }, ...QUOTES] },
  lookUp: inStrings((site) => {
    if (mustBeConstant(site)) return CONSTANT;
    const value = concatenation(site, "+", (slot) => `System.getenv("${slot.variable}")`);
    return { edits: replacement(site, value) };
  }),
};
