import { isScript } from "./kinds.ts";

/** Two copies of a text with its offsets and line breaks, each blank but for one kind of content. */
export interface Layers {
  code: string;
  comments: string;
}

type Kind = "code" | "comment" | "string";

const SLASH_COMMENTS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/.source;
const QUOTED = /"(?:[^"\\\n]|\\[\s\S]){0,20000}"|'(?:[^'\\\n]|\\[\s\S]){0,20000}'/.source;
const TRIPLE_QUOTED = /"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)/.source;
/** A slash starts a pattern only where a value may stand. */
const PATTERN =
  /\/(?<=(?:[=(,:;!&|?{[\n]|=>|\breturn)\s{0,40}\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}\//.source;

const SYNTAXES = [
  {
    is: isScript,
    comment: `${SLASH_COMMENTS}|<!--[\\s\\S]*?(?:-->|$)`,
    string: `${QUOTED}|${PATTERN}`,
    marks: "[`{}]",
  },
  {
    is: (file: string) => /\.(?:py|rb|sh)$/i.test(file),
    comment: "(?<![${])#.*",
    string: `${TRIPLE_QUOTED}|${QUOTED}`,
  },
];
const C_LIKE = { comment: SLASH_COMMENTS, string: `${TRIPLE_QUOTED}|${QUOTED}|\`[^\`]*\``, marks: undefined };

/** Where the text of a template literal ends: after its backtick, or after the opening of a substitution. */
function templateEnd(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "`") return at + 1;
    else if (text.startsWith("${", at)) return at + 2;
  }
  return text.length;
}

function* stretches(text: string, file: string): Generator<[Kind, string]> {
  const { comment, string, marks = "(?!)" } = SYNTAXES.find(({ is }) => is(file)) ?? C_LIKE;
  const token = new RegExp(`(${comment})|(${string})|${marks}`, "g");
  const braces: ("block" | "substitution")[] = [];
  let done = 0;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const [mark, isComment, isString] = found;
    if (mark === "{") braces.push("block");
    if (mark === "`" || (mark === "}" && braces.pop() === "substitution")) {
      token.lastIndex = templateEnd(text, token.lastIndex);
      if (text[token.lastIndex - 1] === "{") braces.push("substitution");
    } else if (!isComment && !isString) continue;
    yield ["code", text.slice(done, found.index)];
    done = token.lastIndex;
    yield [isComment ? "comment" : "string", text.slice(found.index, done)];
  }
  yield ["code", text.slice(done)];
}

export function layersOf(text: string, file: string): Layers {
  const layers = { code: "", comments: "" };
  for (const [kind, stretch] of stretches(text, file)) {
    const blank = stretch.replace(/[^\n]+/g, (line) => " ".repeat(line.length));
    layers.code += kind === "code" ? stretch : blank;
    layers.comments += kind === "comment" ? stretch : blank;
  }
  return layers;
}
