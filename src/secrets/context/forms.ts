import * as read from "./readers.ts";

// The ways that languages and formats have of giving a value to a name.

const { raw } = String;
const form = (reader: read.Reader, joint: string) => ({ joint: new RegExp(joint, "yi"), read: reader });

const CLOSE = raw`(?:\\{0,3}["']|&quot;|\x60|\*\*)?`;
const GAP = raw`[ \t]{0,60}`;
const TYPE = raw`\??: ?[\w&'.<>[\]|? ]{1,40}?|\[\d{0,4}\]| (?:As )?(?:string|text|n?varchar\(\w{1,4}\))| \{ get;[\w; ]{0,20}\}`;
const VALUE = `["'<]?(?:(?:parameter|param-|android:)?value|default|(?<=<)string)["']?`;
/** Another field of the same record, between its name and its value. */
const SIBLING = raw`\s{1,80}"?(?!key\b|name: |type="(?:submit|button|checkbox|radio))[\w:]{1,30}"?(?:=|: )(?:"[^"\n]{0,100}"|\w{1,40}),?`;
const GIVEN = raw`${CLOSE}\]?(?:: [\w[\]]{1,30})?${GAP}(?:=>|:=|[:=])${GAP}`;
/** A name, or a chain of calls. */
const CHAIN = raw`(?:new )?(?:[\w$.:?]|\((?:[^()\n]|\([^()\n]{0,80}\)){0,80}\)){0,80}?`;
/** Where an expression has a literal that becomes its value: a default, a branch, or what it hashes or wraps. */
const INNER = [
  raw`\.(?:default|orElse|getOrElse|unwrap_or(?:_else)?)\((?:\|_\| )?`,
  raw`\((?:[^()\n]{0,80}?, ?)?(?:default(?:_?value)?|fallback) ?[=:] ?`,
  raw`(?:encoder(?:\(\))?\.encode|Utf8\.parse|hash(?:Sync)?|useState|signal|\bref)(?:<\w{1,20}>)?\(`,
  raw` \? `,
].join("|");
const TRAIT = raw`\s{1,40}(?:type|description|sensitive|noecho|nullable)\b[^\n]{0,200}(?=\n)`;
const ON_NEXT_LINE = raw`\r?\n${GAP}(?=["'][^\n]{1,4000}["'][;,]?\r?\n)`;

/** Each is what joins a name to its value, and how to read that value. The first that yields one wins. */
export const FORMS = [
  form(read.paired, raw`${CLOSE}(?:</[\w-]{1,20}>|,)?(?:${SIBLING}){0,3}?>?\s{0,80}${VALUE}${GAP}(?:=>|[:=>])${GAP}`),
  form(read.declared, raw`(?:" \{|:)(?:${TRAIT}){0,5}\s{1,40}(?:default|value)${GAP}[:=]${GAP}`),
  // The records of ARM templates, the tags of Go, `gh secret set`, and the fields of Gradle.
  form(read.quoted, raw`": \{(?:\s{1,40}"type": "\w{1,20}",)?\s{0,40}"(?:value|default(?:Value)?)": ?`),
  form(read.quoted, raw`"(?: \w{1,20}:"[^"\n]{0,100}"){0,3}? (?:env-?)?default:| (?:--body|--value|-b) |", "(?=\\")`),
  form(read.quoted, raw`${GIVEN}["']?\{\{[^{}\n]{1,80}\| ?default[( ]`),
  form(read.fallback, raw`${GIVEN}["']?\$\{\w{1,60}:-`),
  form(read.bracketed, raw` =>? (?:%?q[({[]|\[\[)`),
  form(read.listed, raw`["']?\r?\n${GAP}- (?!["']?-)`),
  form(read.element, raw`["']?(?: [\w:]{1,30}="[^"<>\n]{0,200}"){0,3}>\s{0,80}(?:<!\[CDATA\[)?`),
  form(read.expanded, ":[-=]"),
  form(
    read.compared,
    raw`${CLOSE}[\])]?${GAP}(?:[!=]==?|\|\|=?|\?\?=?|\?:|//(?= ?["'])| or |\.equals\(|\.unwrap_or\(|(?<=["']\) )\{)${GAP}`,
  ),
  form(read.quoted, raw`(?:${TYPE})${GAP}=\s{0,60}|(?=\{")`),
  form(read.assigned, raw`${CLOSE}\]?${GAP}(?:=>|:=|\?=|<-|->|[:=])(?:\*\*)?${GAP}(?:${ON_NEXT_LINE})?`),
  form(read.derived, raw`${GIVEN}${CHAIN}(?:${INNER})`),
  // Whatever else a language puts around the sign: modifiers, comments, casts and tags.
  form(
    read.derived,
    raw`(?:\[\d{0,4}\])?(?: \w{1,20}){0,2} (?:= (?:/\*[^*\n]{0,60}\*/ |<\w{1,20}>|\(\w{1,20} ?\*?\) ?|[\w.]{1,30}(?=\x60))?|lazy \{ )`,
  ),
  form(read.nextArgument, raw`(?:\\?["'])?,(?:[^\n()]{0,80}?(?:default|fallback) ?[=:] ?|\s{0,40})`),
  form(read.passed, raw`\( ?(?:[\w.]{1,40}(?:\(\))?\.encode\()?`),
  form(
    read.told,
    raw`(?: (?:for|of|to|on)(?: [\w@./-]{1,40}){1,4}?)?(?: (?:is|was)(?: now| still)?:?| (?:set|changed|reset) to|:) (?:\*\*)?`,
  ),
  form(read.spaced, raw`[ \t]{1,60}`),
  form(read.mentioned, raw`(?:\x60|\*\*)? {1,40}(?:[|-] {1,9})?|:\r?\n${GAP}`),
  form(read.preceding, ""),
];
