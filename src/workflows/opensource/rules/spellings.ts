/** Those that some languages can apply to a variable as the program runs. */
export type Encoding = "base64" | "percent";

const XML: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const json = (value: string): string => JSON.stringify(value).slice(1, -1);

const inAscii = (text: string, casing: (hex: string) => string): string =>
  text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${casing(unit.charCodeAt(0).toString(16).padStart(4, "0"))}`);

/** The ways in which files write one value. The fork replaces each, and verify searches for each. */
export const SPELLINGS: { write(value: string): string; encoding?: Encoding }[] = [
  { write: (value) => value },
  { write: json },
  { write: (value) => json(json(value)) },
  { write: (value) => json(value).replaceAll("/", "\\/") },
  { write: (value) => inAscii(json(value), String) },
  { write: (value) => inAscii(json(value), (hex) => hex.toUpperCase()) },
  { write: (value) => value.replace(/['\\]/g, "\\$&") },
  { write: (value) => value.replace(/[$`"\\]/g, "\\$&") }, // A shell's double quotes.
  { write: (value) => value.replace(/\$/g, "$&$&") }, // Compose and Make.
  { write: (value) => value.replace(/'/g, "$&$&") }, // SQL and YAML.
  { write: (value) => value.replace(/[&<>"]/g, (character) => XML[character] ?? character) },
  { write: (value) => Buffer.from(value).toString("base64"), encoding: "base64" },
  { write: (value) => Buffer.from(value).toString("base64url") },
  // By way of bytes, because half of a surrogate pair would throw.
  { write: (value) => encodeURIComponent(Buffer.from(value).toString()), encoding: "percent" },
  { write: (value) => new URLSearchParams({ v: value }).toString().slice(2) },
];
