// Reads the value that stands at a place in a text of any language.

export interface Value {
  text: string;
  start: number;
  quoted: boolean;
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** What may stand between `=` and the literal: a look-up that it is the default of, a conversion, a string prefix. */
const LEAD_IN = new RegExp(
  String.raw`(?:[\w$.:]{1,60}(?:[([][^()[\]\n]{1,80}[)\]])?\s{0,3}(?:\|\||\?\?|\?:| or )\s{0,20}` +
    String.raw`|[\w.:]{0,30}(?:getenv|Getenv|environ\.get|fetch|env|getOrDefault)\(\s{0,40}["'][\w.]{1,60}["'],\s{0,40}(?:default ?= ?)?)?` +
    String.raw`(?:(?:new )?(?:\[\]byte|String(?:::from)?|Secret\w{0,6}(?:::new)?|Some|Buffer\.from|atob|bytes|str|[\w.]{0,30}\.GetBytes|aws\.String|sensitive)\(` +
    String.raw`|ConvertTo-SecureString (?:-String )?|<<|[{([]\s{0,20})?(?:[bfruLN@$]|rb|br|u8|r#)?(?="|'|\x60|\\{1,3}["']|&quot;)`,
  "y",
);
const QUOTE = /"""|'''|\\{0,3}["']|`|&quot;/y;
const LONGEST = 4000;

export function quotedAt(text: string, at: number): Value | undefined {
  const from = at + (matchAt(LEAD_IN, text, at)?.[0].length ?? 0);
  const quote = matchAt(QUOTE, text, from)?.[0];
  if (!quote) return undefined;
  const start = from + quote.length;
  for (let end = start; end < text.length && end < start + LONGEST && text[end] !== "\n"; end++) {
    if (text.startsWith(quote, end)) {
      const isKeyOfMap = from > at && text[at] === "{" && text[end + quote.length] === ":";
      return isKeyOfMap ? undefined : { text: text.slice(start, end), start, quoted: true };
    }
    if (text[end] === "\\") end++;
  }
  return undefined;
}

/** Where a value with no quotes ends depends on what it stands in. */
const BARE = {
  line: /[^\r\n]{1,1000}?(?=[ \t]{1,80}(?:#|;|\/\/)|[ \t]{0,80}(?: \\)?(?:[\r\n]|$))/y,
  word: /(?:(?!\\[nrt"']|,[\w.]{1,60}=)[^\s"'`<>;]){1,1000}/y,
  query: /[^\s"'`<>&#\\)]{1,1000}/y,
  element: /[^<\r\n]{1,1000}?(?=\s{0,80}(?:<\/|\]\]>))/y,
  flow: /[^,}\]\r\n]{1,1000}?(?= {0,9}[,}\]])/y,
  bracket: /[^)}\]\r\n]{1,1000}(?=[)}\]])/y,
  expansion: /[^}\r\n]{1,1000}(?=\})/y,
};

export type Ending = keyof typeof BARE;

export function bareAt(text: string, start: number, ending: Ending): Value | undefined {
  const found = matchAt(BARE[ending], text, start)?.[0];
  if (!found || /^["'`]/.test(found)) return undefined;
  return {
    text: ending === "word" ? found.replace(/(?:[.,:)\]}]|\*\*)+$/, "") : found.replace(/[,;]$/, ""),
    start,
    quoted: false,
  };
}

const LOOK_BACK = 300;

/** The line up to a place, or as much of it as is worth reading. */
export function lineBefore(text: string, at: number): string {
  const before = text.slice(Math.max(0, at - LOOK_BACK), at);
  return before.slice(before.lastIndexOf("\n") + 1);
}

/** Whether a place in code is inside a string or a comment, going by the line before it. */
export function isInText(before: string): boolean {
  if (before.length === LOOK_BACK) return false;
  const outside = before.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, "");
  return /["'`]|(?:^|\s)(?:\/\/|#|--|\/\*|<!--)|^\s*\*/.test(outside);
}
