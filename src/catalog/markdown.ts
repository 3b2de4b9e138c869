export interface Piece {
  line: number;
  text: string;
}

const CODE_SPAN = /(`+)(?!`)((?:[^\n]|\n(?!\n))+?)(?<!`)\1(?!`)/g;

/** Parts code (each span, each fenced line) from prose, which keeps its spans and its line numbers. */
export function splitMarkdown(markdown: string): { prose: string; code: Piece[] } {
  const code: Piece[] = [];
  let fence: string | undefined;
  const lines = markdown.split(/\r?\n/).map((text, index) => {
    const marker = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1];
    if (!fence && !marker) return text;
    const last = code.at(-1);
    if (!fence) fence = marker;
    else if (marker?.startsWith(fence)) fence = undefined;
    else if (last?.text.endsWith("\\")) last.text = last.text.slice(0, -1) + text;
    else code.push({ line: index + 1, text });
    return "";
  });
  const prose = lines.join("\n");
  const spans = piecesOf(prose, CODE_SPAN).map(({ line, text }) => ({ line, text: text.replaceAll("\n", " ") }));
  return { prose, code: [...code, ...spans] };
}

/** The last group of each match, with its line. */
export const piecesOf = (text: string, pattern: RegExp): Piece[] =>
  [...text.matchAll(pattern)].map((match) => ({
    line: text.slice(0, match.index).split("\n").length,
    text: match.findLast((group) => group !== undefined) ?? "",
  }));

const LINK = /\]\(\s*(?:<([^>]+)>|([^\s)]+))|^ {0,3}\[[^\]^]+\]:\s*(\S+)|<(?:a|img)\b[^>]*\b(?:href|src)="([^"]+)"/gm;

export function linksOf(markdown: string): Piece[] {
  const withoutSpans = splitMarkdown(markdown).prose.replace(CODE_SPAN, (span) => span.replace(/[^\n]/g, " "));
  return piecesOf(withoutSpans, LINK);
}

/** The anchors that GitHub gives a page: a repeated heading is numbered. */
export function anchorsOf(markdown: string): Set<string> {
  const { prose } = splitMarkdown(markdown);
  const anchors = new Set(piecesOf(prose, /<a\b[^>]*\b(?:id|name)="([^"]+)"/g).map(({ text }) => text));
  for (const { text } of piecesOf(prose, /^#{1,6} +(.+?)[ #]*$/gm)) {
    const slug = text
      .toLowerCase()
      .replace(/\]\([^)]*\)|[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}
