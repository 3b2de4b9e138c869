import { lineEndOf } from "../../../../../platform/text.ts";
import { lex, type Syntax, skeleton } from "../lexer.ts";
import {
  applyEdits,
  codeBefore,
  concatenation,
  type Edit,
  enclosure,
  inStrings,
  insertion,
  type Language,
  lineStart,
  nextLine,
  type Outcome,
  replacement,
  type Slot,
  type StringSite,
} from "../site.ts";
import { QUOTES, SLASH_COMMENTS } from "./forms.ts";

const syntax: Syntax = {
  forms: [...SLASH_COMMENTS, ...QUOTES, { kind: "string", open: /`/, raw: true, multiline: true }],
};

const read = (slot: Slot): string => `os.Getenv("${slot.variable}")`;

function lookUp(site: StringSite): Outcome {
  const { header, start } = enclosure(site);
  if (/\bstruct$/.test(header)) return { manual: "a struct tag must be a literal" };
  if (/\bimport$/.test(header) || /\bimport\s+[\w.]*\s*$/.test(codeBefore(site)))
    return { manual: "an import path must be a literal" };
  const edits = asVariable(site, /\bconst$/.test(header) ? start : undefined);
  if (!edits) return { manual: "it is a constant that cannot become a variable" };
  return { edits: [...edits, ...replacement(site, concatenation(site, "+", read))], imports: ["os"] };
}

/** A constant cannot call a function. These edits make it a variable, where nothing needs it to be constant. */
function asVariable({ text, code, start, end }: StringSite, group: number | undefined): Edit[] | undefined {
  let from = lineStart(code, start);
  while (/[+=]\s*$/.test(codeBefore({ code, start: from }))) from = lineStart(code, from - 1);
  const head = code.slice(from, start);
  if (group === undefined && !/\bconst\b/.test(head)) return [];
  const [, indent = "", keyword, name] = /^(\s*)(const\s+)?(\w+)(?:\s+string)?\s*=/.exec(head) ?? [];
  if (!name) return undefined;
  const constants = code.match(/\bconst\s*\((?:[^()]|\([^()]*\))*\)|\bconst\s.*/g)?.join("\n") ?? "";
  if (new RegExp(String.raw`=.*\b${name}\b`).test(constants)) return undefined;
  const at = from + indent.length;
  if (keyword) return [{ start: at, end: at + "const".length, text: "var" }];

  // Only this member leaves its group: the others may rely on being untyped constants.
  const members = /^\(((?:[^()]|\([^()]*\))*)\)/.exec(code.slice(group))?.[1] ?? "iota";
  const to = nextLine(code, end);
  if (/\biota\b|^\s*\w+\s*$/m.test(members) || code.slice(end, to).trim()) return undefined;
  const [eol, outer] = [lineEndOf(text), indent.slice(1)];
  const opening = code.lastIndexOf("const", group);
  const isFirst = !code.slice((group ?? 0) + 1, from).trim();
  const isLast = /^\s*\)/.test(code.slice(to, to + 200));
  return [
    isFirst
      ? { start: opening, end: opening + "const".length, text: "var" }
      : insertion(from, `${outer})${eol}${eol}${outer}var (${eol}`),
    // This replaces the line's last character, so that it sorts before the next member's own insertion.
    ...(isLast ? [] : [{ start: to - 1, end: to, text: `\n${outer})${eol}${eol}${outer}const (${eol}` }]),
  ];
}

function addImport(text: string, module: string): string {
  const code = skeleton(text, lex(text, syntax));
  const eol = lineEndOf(text);
  const tidy = text.replace(/^[ \t]*const \(\r?\n[ \t]*\)\r?\n\r?\n/gm, "");
  if (tidy !== text) return addImport(tidy, module);
  const declarations = [...code.matchAll(/^import\s*(?:\([^)]*\)|.*)/gm)];
  const plain = new RegExp(String.raw`(?:^|import|[(;])\s*"${module}"`, "m");
  if (declarations.some(({ index, 0: found }) => plain.test(text.slice(index, index + found.length)))) return text;
  const group = /^import \(\r?\n/m.exec(code);
  if (!group) {
    const clause = /^package\s+\w+/m.exec(code)?.index ?? 0;
    return applyEdits(text, [insertion(nextLine(code, clause), `${eol}import "${module}"${eol}`)]);
  }
  let at = group.index + group[0].length;
  const sortsBefore = (line: string) => line.startsWith('\t"') && line < `\t"${module}"`;
  while (sortsBefore(text.slice(at, nextLine(text, at)))) at = nextLine(text, at);
  return applyEdits(text, [insertion(at, `\t"${module}"${eol}`)]);
}

export const go: Language = { files: /\.go$/, syntax, lookUp: inStrings(lookUp), addImport };
