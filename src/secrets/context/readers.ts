import { type FileKind, isDotenv } from "../file-kind.ts";
import { looksChosen, looksGenerated, looksHardened } from "../shape.ts";
import { isAction } from "./key-names.ts";
import { bareAt, type Ending, isInText, matchAt, quotedAt, type Value } from "./value.ts";

// How to read the value that a form gives to a name, and whether to believe it.

export interface Site {
  text: string;
  file: string;
  kind: FileKind;
  key: string;
  keyAt: number;
  /** The line up to the name. */
  line: string;
  /** What joins the name to its value, and where that ends. */
  joint: string;
  valueAt: number;
}

/** `doubtful` is for a form that ordinary text has too, so that the value must speak for itself. */
export type Reading = Value & { doubtful?: boolean };
export type Reader = (site: Site) => Reading | undefined;

const doubt = (value: Value | undefined, doubtful = true) => value && { ...value, doubtful };
/** For a form that says so little that the value must do nearly all the telling. */
const ifChosen = (value: Value | undefined) =>
  value && (looksChosen(value.text) || looksGenerated(value.text)) ? doubt(value) : undefined;
export const quoted = ({ text, valueAt }: Site) => quotedAt(text, valueAt);
const bare = ({ text, valueAt }: Site, ending: Ending) => bareAt(text, valueAt, ending);
const isFlag = ({ key }: Site) => key.startsWith("-");

const CONNECTION =
  /\b(?:server|host|data source|user ?id|uid|user(?:name)?|database|dbname|endpoint|account\w*)=[^\s"'][^"']*[; ,]$/i;
const SETTER =
  /(?:define|put|set\w*|add\w*|getenv|environ\.get|ENV\.fetch|\benv|getProperty|\w*Or(?:Default|Else)|option|config)\( ?$/i;
const EXPRESSION = /^[\w$@.:>-]+[([]|^[A-Za-z_$][\w$]*(?:(?:\.|->|::)[A-Za-z_$][\w$]*)+!?$|^[-!&*|>{[(<=+/]/;
const SETTING = /^\s*(?:[-#;] ?|export |local |readonly |declare (?:-\w )?|ENV |ARG |set )?[\w.:/@-]*["']?$/i;
const DIRECTIVE =
  /^\s*(?:#\s*define |ENV |ARG |setx? (?:-\w+ )*|setenv |SetEnv |\(def |@|[\w-]+ [\w-]+ )?$|[\s{]:$|\sconfig(?:ure)? (?:set )?(?:\S{1,200}:)?$|^\s*ngrok $/;
/** Inside YAML's `{a: b, c: d}`. */
const IN_FLOW = /(?:^|\s)\{ ?(?:[\w-]{1,60}: [^{},]{1,100}, ?){0,9}(?:name: |key: )?$/;
/** The names before this one in `user, password = "a", "b"`. */
const FELLOW_TARGETS = /^\s*(?:var |local )?((?:[\w.$@]{1,60}, ?){1,5})$/;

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

/** The literal that goes to this name where a statement assigns several. */
function ownOfSeveral(site: Site): Value | undefined {
  const fellows = FELLOW_TARGETS.exec(site.line)?.[1]?.match(/,/g)?.length ?? 0;
  const earlier =
    fellows && matchAt(new RegExp(`(?:["'][^"'\\n]{0,200}["'], ?){${fellows}}(?=["'])`, "y"), site.text, site.valueAt);
  return earlier ? quotedAt(site.text, site.valueAt + earlier[0].length) : literal(site);
}

/** `name = value` and `name: value`. */
export const assigned: Reader = (site) => {
  const { line, joint, kind, key } = site;
  // In `ok ? "password" : "text"`, in `case "token": "x"` and in an ARN, the colon gives nothing to the name.
  if (joint.includes(":") && /(?:\? ?|case )["']?$|\barn:\S*$/.test(line)) return undefined;
  // In a script, backticks run a command.
  if (kind === "config" && joint === "=" && matchAt(/`[^`\s]{1,80} /y, site.text, site.valueAt)) return undefined;
  // A badge's token only shows the badge, and Vue's `:name="x"` binds an expression.
  if (joint === "=" && /\.svg\?$|\s:$|v-bind:$/.test(line.slice(-7))) return undefined;
  if (quoted(site)) return /^ :?= $/.test(joint) ? ownOfSeveral(site) : literal(site);
  if (line.endsWith("${")) return bare(site, "expansion");
  if (joint === "=" && /[?&]$|&amp;$/.test(line))
    return doubt(bare(site, "query"), kind === "code" && !line.includes("://"));
  if (joint === "=" && CONNECTION.test(line)) return bare(site, "word");
  if (kind === "config" && SETTING.test(line)) return setting(site);
  if (kind === "config" && joint === ": " && IN_FLOW.test(line)) return bare(site, "flow");
  const found = word(site);
  if (kind !== "code") return doubt(found, joint !== "=" || !/^[A-Z-]/.test(key) || /[(,] ?$/.test(line));
  // Outside a string, only a line of its own that no compiler would take is a value: part of a here-document.
  const ownLine =
    !line.trim() && bare(site, "line")?.text === found?.text && /^\w+[!@#%^-]\S*$|^\w{24,}$/.test(found?.text ?? "");
  return isInText(line) || ownLine ? doubt(found) : undefined;
};

/** A line of a configuration file or script that is one setting. */
const setting: Reader = (site) => {
  const { text, valueAt, joint, line } = site;
  const below = matchAt(/(?:[|>][-+]?[ \t]{0,9}\r?\n[ \t]{1,60}|\r?\n[ \t]{0,60}- )/y, text, valueAt)?.[0];
  if (below)
    return (
      quotedAt(text, valueAt + below.length) ??
      doubt(bareAt(text, valueAt + below.length, "line"), below.endsWith("- "))
    );
  const mark = matchAt(/(?:&[\w-]{1,60}|!!str|!unsafe) (?=\S)/y, text, valueAt)?.[0];
  if (mark && joint.includes(":")) return declared({ ...site, valueAt: valueAt + mark.length });
  const whole = bare(site, "line");
  // A YAML tag, alias or collection, or a call.
  if (!whole || /^(?:![A-Za-z!_]+\s|[*&][A-Za-z_-]+\d?$|[{[])|^[\w.]+\(.*\)$/.test(whole.text)) return undefined;
  return doubt(endsEarly(site, whole.text) ? bare(site, "word") : whole, /[#;]/.test(line) && joint !== "=");
};

/** A shell's `NAME=value command` ends at the space, and so does a value in a string that began before its name. */
function endsEarly({ file, line, key, joint }: Site, rest: string): boolean {
  if (!/[\s"'`<>;]/.test(rest)) return false;
  if (/["']$/.test(line)) return !/^["']/.test(joint);
  if (isDotenv(file))
    return /\s\w{1,60}=/.test(rest) || (/\s/.test(rest) && looksHardened(rest.split(/\s/, 1)[0] ?? ""));
  return joint === "=" && (/^[A-Z\d_]+$/.test(key) || /\w $/.test(line));
}

/** `--password value`, `requirepass value`, `#define PASSWORD "value"`. */
export const spaced: Reader = (site) => {
  const { text, valueAt, line, kind } = site;
  if (isFlag(site)) return literal(site) ?? doubt(word(site), kind !== "config" || /^\s*#|echo/.test(line));
  const found = /["']/.test(text.charAt(valueAt)) ? literal(site) : undefined;
  if (found || kind === "code" || !DIRECTIVE.test(line))
    return doubt(found, site.key === "Pass" || !DIRECTIVE.test(line));
  const rest = bare(site, "line");
  return rest && !/\s/.test(rest.text) ? doubt(rest, kind === "prose" || /^\s*\S+ \S+ $/.test(line)) : undefined;
};

/** `name: DB_PASSWORD` followed by `value: x`, in YAML, JSON, XML and property lists. */
export const paired: Reader = (site) => {
  if (!/(?:name|key|<input [^<>]{0,200}type)["']?\s*(?:=>|[:=>])\s*["']?$/i.test(site.line)) return undefined;
  return quoted(site) ?? bare(site, site.joint.endsWith(">") ? "element" : IN_FLOW.test(site.line) ? "flow" : "line");
};

export const element: Reader = (site) => {
  const opens = /<(?:\w+:)?$|<(?:string|entry|property|param|item|setting)\b[^<>]*(?:name|key)=["']$/.test(site.line);
  return opens ? bare(site, "element") : undefined;
};

/** `define("DB_PASSWORD", "x")`, `{password, "x"}` and `["--password", "x"]`. */
export const nextArgument: Reader = (site) => {
  const before = site.text.slice(Math.max(0, site.keyAt - 120), site.keyAt);
  const call = before.replace(/\\?["']$/, "").replace(/(?<=\()\s+$/, "");
  if (/default|fallback/.test(site.joint) || /(?:\bset :|\bstr[ln]?cpy\(|"String", )$/.test(call)) return quoted(site);
  if (isFlag(site)) return /(?:argument|option)\($/i.test(call) ? undefined : doubt(quoted(site));
  const named = site.joint.startsWith(",") ? /\{$|\.(?:put|set\w*)\($/ : /[({] ?$/;
  return named.test(call) ? doubt(quoted(site), !SETTER.test(call)) : undefined;
};

export const compared: Reader = (site) =>
  site.line.endsWith("typeof ")
    ? undefined
    : doubt(quoted(site), /[!=]=|^\\*["'`] or/.test(site.joint) || site.kind === "prose");
export const passed: Reader = (site) => {
  const found = quoted(site);
  return found && !isAction(site.key) ? doubt(found, !/^(?:.*\.)?(?:set|with|password)/i.test(site.key)) : undefined;
};
export const fallback: Reader = (site) => bare(site, "expansion");
export const derived: Reader = (site) => ifChosen(quoted(site));
export const listed: Reader = (site) => (isFlag(site) ? declared(site) : undefined);
export const bracketed: Reader = ({ text, valueAt }) => doubt(bareAt(text, valueAt, "bracket"));

export const expanded: Reader = (site) =>
  site.line.endsWith("${") ? (quoted(site) ?? bare(site, "expansion")) : undefined;
export const declared: Reader = (site) => quoted(site) ?? (site.kind === "config" ? bare(site, "line") : undefined);
export const told: Reader = (site) =>
  site.kind === "code" && !isInText(site.line) ? undefined : doubt(literal(site) ?? word(site));

/** Notes and tables put nothing firm between the word and the password. */
export const mentioned: Reader = (site) => {
  const { text, kind, key, line, joint } = site;
  const found = /pass.|pw/i.test(key) && (kind !== "code" || isInText(line)) ? (quoted(site) ?? word(site)) : undefined;
  if (!found) return undefined;
  const isSetApart = joint.includes("\n")
    ? bare(site, "line")?.text === found.text && text[found.start + found.text.length] !== ":"
    : found.quoted && kind === "prose" && /password$/.test(key);
  return isSetApart || (looksChosen(found.text) && !joint.includes("\n")) ? doubt(found) : undefined;
};

const { raw } = String;

/** The value comes first in `"x".equals(password)`, `value="x" name="password"` and `echo x > password.txt`. */
const BEFORE_NAME = new RegExp(
  raw`(?<=["']([^\s"']{4,200})["'](?:\.equals\(| ===? |, forHTTPHeaderField: "))|(?<=\bvalue="([^"\n]{4,200})" (?:name|key|type)=")` +
    raw`|(?<=- value: ["']?([^\s"']{4,200})["']?\r?\n {1,60}name: )|(?<=(?:echo|printf) (?:-n )?["']?([^\s"']{4,200})["']? (?:> ?(?:\S{0,80}/)?|\| [\w ]{1,20} secret (?:set|put|create) ))`,
  "yd",
);

export const preceding: Reader = ({ text, keyAt }) => {
  const [start, end] = matchAt(BEFORE_NAME, text, keyAt)?.indices?.findLast(Boolean) ?? [];
  return start === undefined ? undefined : ifChosen({ text: text.slice(start, end), start, quoted: true });
};
