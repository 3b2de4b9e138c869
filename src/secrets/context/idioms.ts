import type { Hits } from "../hints.ts";
import type { Candidate } from "../rule.ts";
import { CALLS } from "./calls.ts";
import { COMMANDS } from "./commands.ts";
import { type Idiom, idiom, STRING, WORD } from "./idiom-rule.ts";
import { type Bar, judge } from "./judge.ts";
import { matchAt } from "./value.ts";

// Secrets that have no name, and are known by their position in a URL, a command, a call or a file.

const HOST = String.raw`[\w.$%{}[\]<>-]{1,200}(?![\w.-]{0,200}@)`;

export const IDIOMS: Idiom[] = [
  ...COMMANDS,
  ...CALLS,
  idiom(
    "url-password",
    "anything",
    "://",
    String.raw`://[^\s:/"'<>\x60]{0,100}:(?!\d{1,5}[/?#,])([^\s"'<>\x60]{1,200}?)@${HOST}`,
  ),
  idiom("url-token", "generated", "://", String.raw`://([\w.~%-]{20,200})(?::(?:x-oauth-basic)?)?@`),
  idiom("url-password", "anything", "@tcp(|@unix(", String.raw`(?<=\w:([^\s"'\x60:]{1,100}))@`),
  idiom(
    "url-password",
    "anything",
    "oracle:thin:|sqlplus ",
    String.raw`\w{6,7}(?::thin:| (?:-\w )?)\w{1,40}/([^\s@"']{1,100})`,
  ),
  idiom("url-token", "generated", "&sig=|?sig=|;sig=|Signature=", String.raw`[&?;]?\w{3,9}=([\w%+/=-]{20,400})`),

  idiom("url-token", "generated", "appid|APPID=", String.raw`\w{5}(?:(?<=[?&]\w{5})=|["']: ?["'])([\da-f]{32})\b`),

  idiom(
    "authorization-header",
    "token",
    "Bearer|bearer ",
    String.raw`\w{6}(?: {1,9}| ?["'] ?[+,.] ?["'])([\w.~+/=|:-]{10,4000})`,
  ),
  idiom("authorization-header", "generated", "\"Token |'Token ", String.raw`.Token ([\w.-]{20,400})["']`),
  idiom(
    "authorization-header",
    "token",
    "Basic ",
    String.raw`(?<=(?:[Aa]uth\w{0,9}\W{1,8}|["'\x60]))Basic ([A-Za-z0-9+/]{10,400}={0,2})(?![\w ]{2})`,
  ),
  idiom(
    "authorization-header",
    "token",
    "uthorization|UTHORIZATION",
    String.raw`\w{12}[^\w\n]{1,8}[\w-]{3,20} (?:token=\\?"?)?([\w.~+/=:-]{10,4000})`,
  ),
  idiom(
    "session-cookie",
    "generated",
    "ookie",
    String.raw`ookie\W[^\n]{0,200}?(?:[Ss]ess\w{0,10}|SESS\w{0,10}|[._]sid)=([\w.%+/=-]{20,1000})`,
  ),

  idiom(
    "sql-password",
    "anything",
    "IDENTIFIED |identified ",
    String.raw`\w{10} (?:(?:WITH|with) \w{1,40} )?(?:BY|by(?= \\?["'])|(?<=user \S{1,60} identified )by) ${WORD}`,
  ),
  idiom(
    "sql-password",
    "anything",
    "PASSWORD |password ",
    String.raw`(?<=(?:USER|ROLE|user|role) [^;]{1,100})\w{8} (?='|E')E?${STRING}`,
  ),

  idiom(
    "login-pair",
    "anything",
    "btoa(|b64encode(|CURLOPT_USERPWD|ts auth ",
    String.raw`(?:(?:btoa|b64encode)\(b?["']|\w{15}, ?["']|(?<=sta)ts auth )[\w.@-]{1,60}:(?!//)([^\s"']{1,200})(?=["'\r\n]|$)`,
  ),
  idiom(
    "password",
    "anything",
    "password 0 |password 7 |secret 0 ",
    String.raw`(?<=(?:^|\n) ?(?:enable |username [^\n]{1,60})?)\w{6,8} \d (\S{1,200})(?=\r?\n|$)`,
  ),

  // The secret half of an AWS key has no format, but often stands right after the half that has.
  idiom("secret", "generated", "AKIA", String.raw`AKIA\w{16}[\s"',:|]{1,40}([A-Za-z0-9+/]{40})(?![\w+/=])`),
  // Names too common to look at everywhere, in the spelling in which they hold a secret.
  idiom(
    "secret",
    "generated",
    "_API=|_API:|HMAC=|_COOKIE=|_COOKIE:|sonar.login",
    String.raw`[\w.]{4,11}[=:] ?["']?([\w+/=-]{20,400})(?![\w.:])`,
  ),
  idiom("password", "anything", " on >", String.raw`(?<=(?:user|SETUSER) \S{1,60}) on >(\S{1,200})`),
  idiom(
    "login-pair",
    "hardened",
    "users: {|USERS = {|users = {",
    String.raw`\w{5}(?::| =) \{\s{0,40}["']?(?:admin|root)["']?: ?${STRING}`,
  ),
  // A user and a password as one string.
  idiom(
    "login-pair",
    "chosen",
    "admin:|root:",
    String.raw`(?<=["'\x60\s=])\w{4,5}:([^\s"'\x60:]{6,64})(?![^\s"'\x60])`,
  ),
  idiom(
    "login-pair",
    "chosen",
    "Buffer.from(|encodeToString(|GetBytes(|AuthIdent|BUNDLE_",
    String.raw`[\w.]{8,80}(?:\(|: )["'][\w.@-]{1,60}:([^\s"']{6,100})["']`,
  ),
  idiom(
    "netrc-password",
    "anything",
    "machine |default login",
    String.raw`(?:machine \S{1,200}|default)(?:\s{1,40}(?:login|user|account|port) \S{1,100}){1,3}\s{1,40}password[ \t]{1,20}(\S{1,400})`,
  ),
  idiom(
    "login-pair",
    "hardened",
    "ogin: |redentials: |reds: ",
    String.raw`\w{4,10}: [\w.@-]{2,60} ?[/:] ?([^\s"'\x60]{6,100})`,
  ),
  idiom(
    "login-pair",
    "hardened",
    "in with |in as |in using ",
    String.raw`(?<=(?:[Ll]og|[Ss]ign) ?)in \w{2,5} \x60?[\w.@-]{2,60}\x60? ?/ ?\x60?([^\s"'\x60]{5,100}[^\s"'\x60.,)])`,
  ),
];

/** Files whose every line is a credential in a fixed layout. */
const LAYOUTS: [RegExp, string, RegExp][] = [
  [/pgpass(?:\.conf)?$/, "pgpass-password", /^(?!#)(?:[^:\n]{1,200}:){4}([^\r\n]{1,200})/dgm],
  [/sasl_passwd$/, "password", /^(?!#)\S{1,200}[ \t]{1,60}[^\s:]{1,100}:(\S{1,200})/dgm],
  [/userlist\.txt$/, "password", /^"[^"\n]{1,100}" "([^"\n]{1,200})"/dgm],
  [/(?:^|[/._-])(?:password|passwd|secret|token|master\.key)(?:\.txt)?$/, "password", /^(\S{6,400})\s{0,4}$/dg],
];

function secretOf(match: RegExpExecArray | null, rule: string, bar: Bar): Candidate[] {
  const [start, end] = match?.indices?.findLast((range, group) => group > 0 && range !== undefined) ?? [];
  if (!match || start === undefined) return [];
  const candidate = judge({ rule, bar }, match.input.slice(start, end), start);
  return candidate ? [candidate] : [];
}

export function* findIdioms(text: string, file: string, hits: Hits<Idiom>): Generator<Candidate> {
  for (const [at, { rule, bar, pattern }] of hits) {
    const match = matchAt(pattern, text, at);
    if (match) yield* secretOf(match, rule, bar);
  }
  for (const [name, rule, pattern] of LAYOUTS) {
    if (name.test(file)) for (const match of text.matchAll(pattern)) yield* secretOf(match, rule, "anything");
  }
}
