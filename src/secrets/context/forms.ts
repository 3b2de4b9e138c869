import type { FileKind } from "../file-kind.ts";
import { looksGenerated } from "../shape.ts";
import { bareAt, type Ending, isInText, matchAt, quotedAt, type Value } from "./value.ts";

// The ways that languages and formats have of giving a value to a name.

export interface Site {
  text: string;
  kind: FileKind;
  key: string;
  /** The line up to the name. */
  line: string;
  /** What joins the name to its value, and where that ends. */
  joint: string;
  valueAt: number;
}

/** `doubtful` is for a form that ordinary text has too, so that the value must speak for itself. */
export type Reading = Value & { doubtful?: boolean };
type Reader = (site: Site) => Reading | undefined;

const doubt = (value: Value | undefined, doubtful = true) => value && { ...value, doubtful };
const quoted = ({ text, valueAt }: Site) => quotedAt(text, valueAt);
const bare = ({ text, valueAt }: Site, ending: Ending) => bareAt(text, valueAt, ending);
const isFlag = ({ key }: Site) => key.startsWith("-");

const CONNECTION =
  /\b(?:server|host|data source|user ?id|uid|user(?:name)?|database|dbname|endpoint|account\w*)=[^\s"'][^"']*[; ,]$/i;
const SETTER =
  /(?:define|put|set\w*|add\w*|getenv|environ\.get|ENV\.fetch|\benv|getProperty|\w*Or(?:Default|Else)|option|config)\( ?$/i;
const EXPRESSION = /^[\w$@.:>-]+[([]|^[A-Za-z_$][\w$]*(?:(?:\.|->|::)[A-Za-z_$][\w$]*)+!?$|^[-!&*|>{[(<=+/]/;
const SETTING = /^\s*(?:[-#;] ?|export |ENV |ARG |set )?[\w.:/@-]*["']?$/i;
const DIRECTIVE =
  /^\s*(?:#\s*define |ENV |ARG |setx? (?:-\w+ )*|setenv |SetEnv |\(def |@|[\w-]+ [\w-]+ )?$|[\s{]:$|\sconfig(?:ure)? (?:set )?$/;

/** A bare word that is not a piece of code. */
function word(site: Site): Value | undefined {
  const found = bare(site, "word");
  const isCode = found && EXPRESSION.test(found.text) && (!looksGenerated(found.text) || /[([]/.test(found.text));
  return isCode ? undefined : found;
}

/** A literal, unless its quote really closes a string, as in `"password=" + value + "&x"`. */
function literal(site: Site): Value | undefined {
  const { text, valueAt, joint, line } = site;
  const quote = text.charAt(valueAt);
  const inString = /["'`]/.test(quote) && line.replaceAll(`\\${quote}`, "").split(quote).length % 2 === 0;
  return inString && !joint.startsWith(quote) && isInText(line) ? undefined : quoted(site);
}

/** `name = value` and `name: value`. */
const assigned: Reader = (site) => {
  const { line, joint, kind, key } = site;
  // In `ok ? "password" : "text"`, in `case "token": "x"` and in an ARN, the colon gives nothing to the name.
  if (joint.includes(":") && /(?:\? ?|case )["']?$|\barn:\S*$/.test(line)) return undefined;
  // In a script, backticks run a command.
  if (kind === "config" && joint === "=" && matchAt(/`[^`\s]{1,80} /y, site.text, site.valueAt)) return undefined;
  if (quoted(site)) return literal(site);
  if (line.endsWith("${")) return bare(site, "expansion");
  if (joint === "=" && /[?&]$|&amp;$/.test(line))
    return doubt(bare(site, "query"), kind === "code" && !line.includes("://"));
  if (joint === "=" && CONNECTION.test(line)) return bare(site, "word");
  if (kind === "config" && SETTING.test(line)) return setting(site);
  const found = word(site);
  if (kind !== "code") return doubt(found, joint !== "=" || !/^[A-Z-]/.test(key) || /[(,] ?$/.test(line));
  // Outside a string, only a line of its own that no compiler would take is a value: part of a here-document.
  const ownLine =
    !line.trim() && bare(site, "line")?.text === found?.text && /^\w+[!@#%^-]\S*$|^\w{24,}$/.test(found?.text ?? "");
  return isInText(line) || ownLine ? doubt(found) : undefined;
};

/** A line of a configuration file or script that is one setting. */
const setting: Reader = (site) => {
  const { text, valueAt, joint, line, key } = site;
  const below = matchAt(/(?:[|>][-+]?[ \t]{0,9}\r?\n[ \t]{1,60}|\r?\n[ \t]{0,60}- )/y, text, valueAt)?.[0];
  if (below)
    return (
      quotedAt(text, valueAt + below.length) ??
      doubt(bareAt(text, valueAt + below.length, "line"), below.endsWith("- "))
    );
  const whole = bare(site, "line");
  // A YAML tag, alias or collection, or a call.
  if (!whole || /^(?:![A-Za-z!_]+\s|[*&][A-Za-z_-]+\d?$|[{[])|^[\w.]+\(.*\)$/.test(whole.text)) return undefined;
  // A shell's `NAME=value command` ends at the space, and so does a value in a string that began before its name.
  const endsEarly = (joint === "=" && /^[A-Z\d_]+$/.test(key)) || (/["']$/.test(line) && !/^["']/.test(joint));
  const hasMore = /[\s"'`<>;]/.test(whole.text);
  return doubt(endsEarly && hasMore ? bare(site, "word") : whole, /[#;]/.test(line) && joint !== "=");
};

/** `--password value`, `requirepass value`, `#define PASSWORD "value"`. */
const spaced: Reader = (site) => {
  const { text, valueAt, line, kind } = site;
  if (isFlag(site)) return literal(site) ?? doubt(word(site), kind !== "config" || /^\s*#|echo/.test(line));
  const found = /["']/.test(text.charAt(valueAt)) ? literal(site) : undefined;
  if (found || kind === "code" || !DIRECTIVE.test(line)) return doubt(found, !DIRECTIVE.test(line));
  const rest = bare(site, "line");
  return rest && !/\s/.test(rest.text) ? doubt(rest, kind === "prose" || /^\s*\S+ \S+ $/.test(line)) : undefined;
};

/** `name: DB_PASSWORD` followed by `value: x`, in YAML, JSON, XML and property lists. */
const paired: Reader = (site) => {
  if (!/(?:name|key)["']?\s*(?:=>|[:=>])\s*["']?$/i.test(site.line)) return undefined;
  return quoted(site) ?? bare(site, site.joint.endsWith(">") ? "element" : "line");
};

const element: Reader = (site) => {
  const opens = /<(?:\w+:)?$|<(?:string|entry|property|param|item|setting)\b[^<>]*(?:name|key)=["']$/.test(site.line);
  return opens ? bare(site, "element") : undefined;
};

/** `define("DB_PASSWORD", "x")`, `{password, "x"}` and `["--password", "x"]`. */
const nextArgument: Reader = (site) => {
  const call = site.line.replace(/\\?["']$/, "");
  if (site.joint.includes("default")) return quoted(site);
  if (isFlag(site)) return /(?:argument|option)\($/i.test(call) ? undefined : doubt(quoted(site));
  const named = site.joint.startsWith(",") ? /\{$|\.(?:put|set\w*)\($/ : /[({] ?$/;
  return named.test(call) ? doubt(quoted(site), !SETTER.test(call)) : undefined;
};

const compared: Reader = (site) =>
  site.line.endsWith("typeof ") ? undefined : doubt(quoted(site), /[!=]=/.test(site.joint) || site.kind === "prose");
const passed: Reader = (site) => doubt(quoted(site), !/^(?:.*\.)?(?:set|with|password)/i.test(site.key));
const expanded: Reader = (site) => (site.line.endsWith("${") ? (quoted(site) ?? bare(site, "expansion")) : undefined);
const declared: Reader = (site) => quoted(site) ?? (site.kind === "config" ? bare(site, "line") : undefined);
const told: Reader = (site) =>
  site.kind === "code" && !isInText(site.line) ? undefined : doubt(literal(site) ?? word(site));

const { raw } = String;
const form = (read: Reader, joint: string) => ({ joint: new RegExp(joint, "yi"), read });

const CLOSE = raw`(?:\\{0,3}["']|&quot;|\x60|\*\*)?`;
const GAP = raw`[ \t]{0,60}`;
const TYPE = raw`\??: ?[\w&'.<>[\]|? ]{1,40}?|\[\d{0,4}\]| (?:As )?(?:string|text|n?varchar\(\w{1,4}\))| \{ get;[\w; ]{0,20}\}`;
const VALUE = `["'<]?(?:(?:parameter)?value|default|string)["']?`;
const TRAIT = raw`\s{1,40}(?:type|description|sensitive|noecho|nullable)\b[^\n]{0,200}(?=\n)`;
const ON_NEXT_LINE = raw`\r?\n${GAP}(?=["'][^\n]{1,4000}["'][;,]?\r?\n)`;

/** Each is what joins a name to its value, and how to read that value. The first that yields one wins. */
export const FORMS = [
  form(paired, raw`${CLOSE}(?:</\w{1,10}>|,)?\s{0,80}(?:type="\w{1,20}" )?${VALUE}${GAP}(?:=>|[:=>])${GAP}`),
  form(declared, raw`(?:" \{|:)(?:${TRAIT}){0,5}\s{1,40}(?:default|value)${GAP}[:=]${GAP}`),
  form(element, raw`["']?(?: [\w:]{1,30}="[^"<>\n]{0,200}"){0,3}>\s{0,80}(?:<!\[CDATA\[)?`),
  form(expanded, ":[-=]"),
  form(
    compared,
    raw`${CLOSE}[\])]?${GAP}(?:[!=]==?|\|\|=?|\?\?=?|\?:|//(?= ?["'])| or |\.equals\(|\.unwrap_or\(|(?<=["']\) )\{)${GAP}`,
  ),
  form(quoted, raw`(?:${TYPE})${GAP}=\s{0,60}|(?=\{")`),
  form(assigned, raw`${CLOSE}\]?${GAP}(?:=>|:=|\?=|<-|->|[:=])(?:\*\*)?${GAP}(?:${ON_NEXT_LINE})?`),
  form(nextArgument, raw`(?:\\?["'])?,(?:[^\n()]{0,80}?default ?[=:] ?|\s{0,40})`),
  form(passed, raw`\( ?`),
  form(
    told,
    raw`(?: (?:for|of|to|on)(?: [\w@./-]{1,40}){1,4}?)?(?: (?:is|was)(?: now| still)?:?| (?:set|changed|reset) to|:) (?:\*\*)?`,
  ),
  form(spaced, raw`[ \t]{1,60}`),
];
