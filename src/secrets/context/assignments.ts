import type { FileKind } from "../file-kind.ts";
import type { Candidate } from "../rule.ts";
import { looksGenerated } from "../shape.ts";
import { judge, type Place } from "./judge.ts";
import { KEY_HINT, placeOfKey } from "./key-names.ts";
import { bareAt, type Ending, isInText, lineBefore, matchAt, quotedAt, type Value } from "./value.ts";

// A value given to a name that says "secret", in any of the ways that languages and formats have of giving it.

interface Site {
  text: string;
  kind: FileKind;
  /** Where the name starts, and where what joins it to its value ends. */
  keyAt: number;
  valueAt: number;
  joint: string;
}

/** `doubtful` is for a form that ordinary text has too, so that the value must speak for itself. */
type Reading = (Value & { doubtful?: boolean }) | undefined;

const doubt = (value: Value | undefined, doubtful = true): Reading => value && { ...value, doubtful };
const before = ({ text, keyAt }: Site) => lineBefore(text, keyAt);
const quoted = ({ text, valueAt }: Site) => quotedAt(text, valueAt);
const bare = ({ text, valueAt }: Site, ending: Ending) => bareAt(text, valueAt, ending);
const joint = (source: string) => new RegExp(source, "yi");

const CLOSE = String.raw`(?:\\{0,3}["']|&quot;|\x60|\*\*)?`;
const GAP = String.raw`[ \t]{0,60}`;
const TYPE = String.raw`(?:\??: ?[\w&'.<>[\]|? ]{1,40}?|\[\d{0,4}\]| (?:As )?(?:string|text|n?varchar\(\w{1,4}\)))`;
const VALUE_KEY = String.raw`["'<]?(?:(?:parameter)?value|default|string)["']?`;

const CONNECTION =
  /\b(?:server|host|data source|user ?id|uid|user(?:name)?|database|dbname|endpoint|account\w*)=[^\s"'][^"']*[; ,]$/i;
const SETTER =
  /(?:define|put|set\w*|add\w*|getenv|environ\.get|ENV\.fetch|\benv|getProperty|\w*Or(?:Default|Else)|option|config)\($/i;
const EXPRESSION = /^[\w$@.:>-]+[([]|^[A-Za-z_$][\w$]*(?:(?:\.|->|::)[A-Za-z_$][\w$]*)+!?$|^[-!&*|>{[(<=+/]/;
const DIRECTIVE =
  /^\s*(?:#\s*define |ENV |ARG |setx? (?:-\w+ )*|setenv |SetEnv |\(def |[@:]|[\w-]+ [\w-]+ $)?$|\s(?:config|configure) (?:set )?$/;

function assigned(site: Site): Reading {
  const line = before(site);
  const literal = quoted(site);
  // In `ok ? "password" : "text"` and `case "token": "x"`, the colon gives nothing to the name.
  if (/(?:\? ?|case )["']?$/.test(line) && site.joint.includes(":")) return undefined;
  if (literal) return isInText(line) && opensNoLiteral(site, line) ? undefined : literal;
  if (/\$\{$/.test(line)) return bare(site, "expansion");
  if (/[?&]$|&amp;$/.test(line) && site.joint === "=")
    return doubt(bare(site, "query"), site.kind === "code" && !line.includes("://"));
  if (site.joint === "=" && CONNECTION.test(line)) return bare(site, "word");
  if (site.kind === "config" && /^\s*(?:[-#;] ?|export |ENV |ARG |set )?[\w.:/@-]*["']?$/i.test(line))
    return settingOf(site, line);
  const word = bare(site, "word");
  if (!word || (EXPRESSION.test(word.text) && !looksGenerated(word.text))) return undefined;
  if (site.kind !== "code")
    return doubt(word, !(site.joint === "=" && /[A-Z-]/.test(site.text.charAt(site.keyAt)) && !/[(,] ?$/.test(line)));
  // Outside a string, only a line of its own that no compiler would take is a value: part of a here-document.
  const ownLine =
    line.trim() === "" && bare(site, "line")?.text === word.text && /^\w+[!@#%^-]\S*$|^\w{24,}$/.test(word.text);
  return isInText(line) || ownLine ? doubt(word) : undefined;
}

/** In `"password=" + value + "&x"`, the quote after the sign closes a string. */
function opensNoLiteral({ text, valueAt, joint: sign }: Site, line: string): boolean {
  const quote = text.charAt(valueAt);
  return (
    /["'`]/.test(quote) && !sign.startsWith(quote) && line.replaceAll(`\\${quote}`, "").split(quote).length % 2 === 0
  );
}

/** A line of a configuration file or script that is one setting. */
function settingOf(site: Site, line: string): Reading {
  const block = matchAt(/[|>][-+]?[ \t]*\r?\n[ \t]{1,60}/y, site.text, site.valueAt)?.[0];
  if (block) return bareAt(site.text, site.valueAt + block.length, "line");
  const whole = bare(site, "line");
  if (!whole || /^(?:![A-Za-z!]+\s|[*&][\w-]+$|[{[])|^[\w.]+\(.*\)$/.test(whole.text)) return undefined;
  // A shell's `NAME=value command` ends at the space, and so does a value in a string that began before its name.
  const endsEarly =
    (site.joint === "=" && /^[A-Z\d_]+$/.test(site.text.slice(site.keyAt, site.valueAt - 1))) ||
    (/["']$/.test(line) && !/^["']/.test(site.joint));
  return doubt(endsEarly ? bare(site, "word") : whole, /[#;]/.test(line) && site.joint !== "=");
}

function spaced(site: Site): Reading {
  const line = before(site);
  const isFlag = site.text[site.keyAt] === "-";
  if (isFlag) return quoted(site) ?? flagValue(site, line);
  const literal = /^["']/.test(site.text.charAt(site.valueAt)) ? quoted(site) : undefined;
  if (literal && isInText(line) && opensNoLiteral(site, line)) return undefined;
  if (!DIRECTIVE.test(line)) return doubt(literal);
  const word = site.kind === "code" ? undefined : bare(site, "line");
  return (
    literal ??
    (word && !/\s/.test(word.text) ? doubt(word, site.kind === "prose" || /^\s*\S+ \S+ $/.test(line)) : undefined)
  );
}

function flagValue(site: Site, line: string): Reading {
  const word = bare(site, "word");
  return word && !EXPRESSION.test(word.text)
    ? doubt(word, site.kind !== "config" || /^\s*#|echo/.test(line))
    : undefined;
}

/** Each form is what joins a name to its value, and how to read that value. The first that yields one wins. */
const FORMS: [RegExp, (site: Site) => Reading][] = [
  // name: DB_PASSWORD / value: x, in YAML, JSON, XML and property lists.
  [
    joint(String.raw`${CLOSE}(?:</\w{1,10}>|,)?\s{0,80}(?:type="\w{1,20}" )?${VALUE_KEY}${GAP}(?:=>|[:=>])${GAP}`),
    (site) =>
      /(?:name|key)["']?\s*(?:=>|[:=>])\s*["']?$/i.test(before(site))
        ? (quoted(site) ?? bare(site, site.joint.endsWith(">") ? "element" : "line"))
        : undefined,
  ],
  // A declared variable with a default, in Terraform and CloudFormation.
  [
    joint(
      String.raw`(?:" \{|:)(?:\s{1,40}(?:type|description|sensitive|noecho|nullable)\b[^\n]{0,200}){0,5}\s{1,40}(?:default|value)${GAP}[:=]${GAP}`,
    ),
    (site) => quoted(site) ?? (site.kind === "config" ? bare(site, "line") : undefined),
  ],
  [
    joint(String.raw`["']?(?: [\w:]{1,30}="[^"<>\n]{0,200}"){0,3}>\s{0,80}(?:<!\[CDATA\[)?`),
    (site) =>
      /<(?:\w+:)?$|<(?:string|entry|property|param|item|setting)\b[^<>]*(?:name|key)=["']$/.test(before(site))
        ? bare(site, "element")
        : undefined,
  ],
  [joint(":[-=]"), (site) => (/\$\{$/.test(before(site)) ? (quoted(site) ?? bare(site, "expansion")) : undefined)],
  [
    joint(String.raw`${CLOSE}[\])]?${GAP}(?:[!=]==?|\|\|=?|\?\?=?|\?:| or |\.equals\(|\)?\.unwrap_or\()${GAP}`),
    (site) => (/typeof $/.test(before(site)) ? undefined : doubt(quoted(site), site.joint.includes("="))),
  ],
  [joint(String.raw`${TYPE}${GAP}=\s{0,60}`), quoted],
  [
    joint(
      String.raw`${CLOSE}\]?${GAP}(?:=>|:=|\?=|<-|->|[:=])(?:\*\*)?${GAP}(?:\r?\n${GAP}(?=["'][^\n]{1,4000}["'][;,]?\r?\n))?`,
    ),
    assigned,
  ],
  // define("DB_PASSWORD", "x"), and ["--password", "x"].
  [
    joint(String.raw`\\?["'],\s{0,40}(?:default ?= ?)?`),
    (site) => {
      const call = before(site).replace(/\\?["']$/, "");
      if (site.text[site.keyAt] === "-") return /(?:argument|option)\($/i.test(call) ? undefined : doubt(quoted(site));
      return /[({]$/.test(call) ? doubt(quoted(site), !SETTER.test(call)) : undefined;
    },
  ],
  [
    joint(String.raw`\(`),
    (site) => doubt(quoted(site), !/^(?:.*\.)?(?:set|with|password)/i.test(site.text.slice(site.keyAt, site.valueAt))),
  ],
  [
    joint(
      String.raw`(?: (?:for|of|to|on)(?: [\w@./-]{1,40}){1,4}?)?(?: (?:is|was)(?: now| still)?:?| (?:set|changed|reset) to|:) (?:\*\*)?`,
    ),
    (site) => (site.kind === "code" && !isInText(before(site)) ? undefined : doubt(quoted(site) ?? bare(site, "word"))),
  ],
  [joint(String.raw`[ \t]{1,60}`), spaced],
];

const NAME_REST = /[\wñ]{0,60}(?:[.-]\w{1,40}){0,5}/y;
const SCHEME = /^(?:Bearer|Basic|Token|Bot|base64:)\s?/i;

function startOfName(text: string, hit: number): number {
  let start = hit;
  while (start > hit - 100 && /[\w.-]/.test(text.charAt(start - 1))) start--;
  return text[start - 1] === "\\" && /[nrt]/.test(text.charAt(start)) ? start + 1 : start;
}

export function* findAssignments(text: string, kind: FileKind): Generator<Candidate> {
  const hints = new RegExp(KEY_HINT);
  for (let hit = hints.exec(text); hit; hit = hints.exec(text)) {
    const keyEnd = hit.index + (matchAt(NAME_REST, text, hit.index)?.[0].length ?? 0);
    hints.lastIndex = Math.max(hints.lastIndex, keyEnd);
    const keyAt = startOfName(text, hit.index);
    const place = placeOfKey(text.slice(keyAt, keyEnd));
    if (!place || !mayHoldValue(text, keyEnd, place)) continue;
    for (const [pattern, read] of FORMS) {
      const found = matchAt(pattern, text, keyEnd)?.[0];
      const reading = found && read({ text, kind, keyAt, valueAt: keyEnd + found.length, joint: found });
      if (!reading) continue;
      const candidate = weigh(place, reading, kind);
      if (candidate) yield candidate;
      break;
    }
  }
}

/** Most hits are a variable called `key` or `token`. This spares them the forms, as nothing near could pass the bar. */
function mayHoldValue(text: string, at: number, { bar }: Place): boolean {
  return bar !== "generated" || matchAt(/[^()]{1,60}?[\w+/=-]{20}/y, text, at) !== null;
}

function weigh(place: Place, { text, start, doubtful }: NonNullable<Reading>, kind: FileKind): Candidate | undefined {
  const skipped = /[\s:]/.test(text) ? (SCHEME.exec(text)?.[0].length ?? 0) : 0;
  const raised = place.bar === "anything" && (doubtful || (kind === "prose" && /^\P{Ll}|\s/u.test(text)));
  return judge(raised ? { ...place, bar: "hardened" } : place, text.slice(skipped), start + skipped);
}
