import { lineEndOf } from "../../../../../platform/text.ts";
import type { Syntax } from "../lexer.ts";
import {
  type Edit,
  insertion,
  type Language,
  lineStart,
  type Outcome,
  replacement,
  type Site,
  type Slot,
  written,
} from "../site.ts";
import { HASH_COMMENT } from "./forms.ts";

const syntax: Syntax = {
  forms: [
    HASH_COMMENT,
    { kind: "string", open: /"/, multiline: true, hole: "$(" },
    { kind: "string", open: /\$'/, multiline: true },
    { kind: "string", open: /'/, multiline: true, raw: true },
  ],
  heredoc: /(?<!<)<<-?[ \t]*["'\\]?(?<word>[A-Za-z_]\w*)["']?/,
};

export const expansion = (slot: Slot): string => `\${${slot.variable}}`;
const quoted = (slot: Slot): string => `"${expansion(slot)}"`;

/** An edit for each slot. `${KEY:-secret}` only loses its fallback, which would be KEY again. */
export const expansions = ({ text, slots }: Site, write: (slot: Slot) => string): Edit[] =>
  slots.map((slot) => {
    const lead = `\${${slot.variable}:-`;
    const isFallback = text.endsWith(lead, slot.start) && text[slot.end] === "}";
    return { start: slot.start - (isFallback ? 2 : 0), end: slot.end, text: isFallback ? "" : write(slot) };
  });

function lookUp(site: Site): Outcome {
  const { literal } = site;
  if (!literal) return { edits: expansions(site, quoted) };
  if (literal.kind === "heredoc" && literal.raw) return { manual: "a quoted here-document expands nothing" };
  if (literal.close !== "'") return { edits: expansions(site, expansion) };
  return {
    edits: replacement(site, written({ ...site, literal }, (text) => `${literal.open}${text}'`, quoted).join("")),
  };
}

export const shell: Language = {
  files: /\.(?:sh|bash|zsh|ksh|bats)$|(?:^|\/)\.(?:bashrc|zshrc|profile|bash_profile)$/,
  interpreter: /\b(?:ba|z|k|da)?sh\b/,
  syntax,
  bareWords: true,
  lookUp,
};

/** A build sees only the variables that it declares, so each instruction gets its `ARG` just before it. */
function lookUpInBuild(site: Site): Outcome {
  const { text, start, end, slots } = site;
  let from = lineStart(text, start);
  const above = () => text.slice(lineStart(text, from - 1), from);
  while (from > 0 && !/^\s*[A-Z]{3,}\s/.test(text.slice(from, start)) && /\\\s*$|^\s*#/.test(above()))
    from = lineStart(text, from - 1);
  const head = text.slice(from, start);
  if (!/^\s*(?:ENV|ARG|LABEL|ADD|RUN(?!\s*\[))\s/i.test(head))
    return { manual: "this instruction does not expand build arguments" };
  if (head.trim() === `ARG ${slots[0]?.variable}=`) return { edits: [{ start: start - 1, end, text: "" }] };
  const outcome = lookUp(site);
  if ("manual" in outcome) return outcome;
  const declarations = slots.map((slot) => insertion(from, `ARG ${slot.variable}${lineEndOf(text)}`));
  return {
    edits: [...declarations, ...outcome.edits],
    check: "pass it with --build-arg, and mind that an image keeps its build arguments",
  };
}

export const dockerfile: Language = {
  files: /(?:^|[/.])(?:Docker|Container)file(?:\.(?!md$)[\w.-]+)?$|\.dockerfile$/,
  syntax,
  bareWords: true,
  lookUp: lookUpInBuild,
};
