/** One way to write something that is not code: a comment, a string or a regular expression. */
export interface Form {
  kind: "comment" | "string" | "pattern";
  /** It must hold no capturing group. */
  open: RegExp;
  /** What ends it, if not the opener's own quote marks. */
  close?: string | ((open: string) => string);
  /** A backslash does not protect the next character. */
  raw?: true;
  multiline?: true;
  /** What starts a stretch of code inside it. The matching bracket ends that stretch. */
  hole?: string;
}

export interface Syntax {
  forms: Form[];
  /** Announces a here-document. The word that ends it is group `word`. */
  heredoc?: RegExp;
}

export interface Region {
  kind: Form["kind"] | "heredoc";
  start: number;
  end: number;
  /** The delimiters. A here-document's stand outside it, so its are empty. */
  open: string;
  close: string;
  raw: boolean;
  /** The string in whose hole this one stands. */
  parent?: Region;
}

/** For a language that forms cannot describe. */
export type Lexer = (text: string) => Region[];

const MAX_DEPTH = 40;
const CLOSERS: Record<string, string> = { "{": "}", "(": ")" };

/** Finds comments and strings, in the order in which they start. An opener that is never closed is read as code. */
export function lex(text: string, syntax: Syntax | Lexer): Region[] {
  if (typeof syntax === "function") return syntax(text);
  const { forms, heredoc } = syntax;
  const regions: Region[] = [];
  const openers = forms.map((form) => `(${form.open.source})`);
  const token = new RegExp([...openers, heredoc?.source ?? "(?!)", String.raw`\\[^\r\n]|[{}()\n]`].join("|"), "gm");
  const announced: { word: string; raw: boolean }[] = [];
  /** How far each form was searched in vain for its end. Not searching there again keeps the work linear. */
  const unclosed = new Map<Form, number>();

  function code(from: number, depth: number, bracket?: string, parent?: Region): number {
    let nesting = 0;
    for (let at = from; ; ) {
      token.lastIndex = at;
      const found = token.exec(text);
      if (!found) return text.length;
      const [seen] = found;
      at = found.index + seen.length;
      const form = forms.find((_, index) => found[index + 1] !== undefined);
      if (form) at = enclosed(form, seen, found.index, depth, parent) ?? at;
      else if (found.groups?.word) announced.push({ word: found.groups.word, raw: /['\\]/.test(seen) });
      else if (seen === "\n") at = heredocs(at);
      else if (seen === bracket) nesting++;
      else if (bracket && seen === CLOSERS[bracket] && nesting-- === 0) return at;
    }
  }

  function enclosed(form: Form, open: string, start: number, depth: number, parent?: Region): number | undefined {
    if (start < (unclosed.get(form) ?? 0) || depth > MAX_DEPTH) return undefined;
    const close = typeof form.close === "function" ? form.close(open) : (form.close ?? open.replace(/^[^"'`]+/, ""));
    const region: Region = { kind: form.kind, start, end: start, open, close, raw: form.raw === true, parent };
    const count = regions.push(region);
    let at = start + open.length;
    let inClass = false;
    while (at < text.length && (form.multiline || text[at] !== "\n")) {
      if (close && !inClass && text.startsWith(close, at)) {
        region.end = at + close.length;
        return region.end;
      }
      if (text[at] === "\\" && !form.raw) at += text.startsWith("\r\n", at + 1) ? 3 : 2;
      else if (form.hole === "{" && text.startsWith("{{", at)) at += 2;
      else if (form.hole && text.startsWith(form.hole, at))
        at = code(at + form.hole.length, depth + 1, form.hole.at(-1), region);
      else {
        if (form.kind === "pattern") inClass = text[at] === "[" || (inClass && text[at] !== "]");
        at++;
      }
    }
    if (!close) {
      region.end = Math.min(at, text.length);
      return region.end;
    }
    unclosed.set(form, at);
    regions.length = count - 1;
    return undefined;
  }

  function heredocs(from: number): number {
    let at = from;
    for (const { word, raw } of announced.splice(0)) {
      const last = new RegExp(String.raw`^[ \t]*${word}[;,)]*\r?$`, "gm");
      last.lastIndex = at;
      const found = last.exec(text);
      if (!found) continue;
      regions.push({ kind: "heredoc", start: at, end: found.index, open: "", close: "", raw });
      at = found.index + found[0].length;
    }
    return at;
  }

  code(0, 0);
  return regions;
}

/** The innermost region that holds an offset. */
export function regionAt(regions: Region[], offset: number): Region | undefined {
  let [low, high] = [0, regions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((regions[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  let region = regions[low - 1];
  while (region && region.end <= offset) region = region.parent;
  return region;
}

/** The text at the same length with only its code left: comments become spaces, and strings runs of `"`. */
export function skeleton(text: string, regions: Region[]): string {
  let result = "";
  for (const { kind, start, end, parent } of regions) {
    if (parent) continue;
    result += text.slice(result.length, start) + (kind === "comment" ? " " : '"').repeat(end - start);
  }
  return result + text.slice(result.length);
}
