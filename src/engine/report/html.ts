import { printable } from "../../platform/printable.ts";
import { oneLine } from "../../platform/words.ts";
import { redactText } from "../../secrets/scan.ts";
import { MARKS, type RowState } from "./board.ts";

/** Markup. Only the `html` tag makes it, and that escapes every string, so no text can become markup by oversight. */
export interface Html {
  readonly markup: string;
}

type Part = Html | string | number | false | null | undefined | Part[];

function markupOf(part: Part): string {
  if (Array.isArray(part)) return part.map(markupOf).join("");
  if (part === false || part === null || part === undefined) return "";
  return typeof part === "object" ? part.markup : String(part).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

export const html = (strings: TemplateStringsArray, ...parts: Part[]): Html => ({
  markup: strings.map((string, at) => string + markupOf(parts[at])).join(""),
});

/** Without secrets, and without the characters that hide or reorder text. */
export const clean = (text: string): string => redactText(printable(text));

export const label = (text: string, most = 120): string => oneLine(clean(text), most);

/** The start and the end of a long text. Clean it first: a secret that is cut in two is no longer found. */
export function bounded(text: string, most: number): Html {
  if (text.length <= most) return html`${text}`;
  const half = Math.floor(most / 2);
  const cut = (text.length - 2 * half).toLocaleString("en-US");
  return html`${text.slice(0, half)}<span class="cut">${cut} characters cut here; the run's journal has them</span>${text.slice(-half)}`;
}

export const badge = (state: RowState, text: string = state): Html =>
  html`<span class="badge ${state}">${MARKS[state]} ${text}</span>`;

export const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;
