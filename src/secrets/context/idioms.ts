import type { Hits } from "../hints.ts";
import type { Candidate } from "../rule.ts";
import { type Bar, judge } from "./judge.ts";
import { matchAt } from "./value.ts";

// Secrets that have no name, and are known by their position in a URL, a command, a call or a file.

interface Idiom {
  rule: string;
  bar: Bar;
  /** The pattern is tried where one of these starts. Its last group that matched is the secret. */
  hints: string[];
  pattern: RegExp;
}

const idiom = (rule: string, bar: Bar, hints: string, source: string): Idiom => ({
  rule,
  bar,
  hints: hints.split("|"),
  pattern: new RegExp(source, "yd"),
});

const STRING = String.raw`[bu@]?(?:\\"([^"\\\n]{1,200})\\"|"([^"\n]{1,200})"|'([^'\n]{1,200})')`;
const WORD = String.raw`(?:${STRING}|([^\s"'\x60;|\\-][^\s"'\x60;|\\]{0,200}))`;
/** The rest of a command, over continued lines, up to a flag. */
const UP_TO = String.raw`(?:[^\n|;&]|(?<=\\\r?)\n){0,300}?\s`;
const ARGUMENT = String.raw`\s{0,40}(?:\\?"[^"\n]{0,200}"|'[^'\n]{0,200}'|[\w$.[\]]{1,60})\s{0,3},\s{0,40}`;
/** A key is often given as bytes. */
const KEY = String.raw`(?:\[\]byte\(|Buffer\.from\()?${STRING}`;
const HOST = String.raw`[\w.$%{}[\]<>-]{1,200}(?![\w.-]{0,200}@)`;

export const IDIOMS: Idiom[] = [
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

  idiom("url-token", "generated", "appid=|APPID=", String.raw`(?<=[?&])\w{5}=([\da-f]{32})\b`),

  idiom("authorization-header", "token", "Bearer |bearer ", String.raw`\w{6} +([\w.~+/=|:-]{10,4000})`),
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

  idiom("command-password", "anything", "mysql|mariadb", String.raw`[a-z]{5,12}(?=\s)${UP_TO}-p${WORD}`),
  idiom(
    "command-password",
    "anything",
    "sshpass|docker login|podman login|az login|registry login|oc login|cf login|mongo",
    String.raw`(?:sshpass|\w{2,8} login|mongo(?:sh|dump|restore|import|export)?)(?=\s)(?<!(?:run|exec|-[a-z]+) (?:\S+ ){0,6}mongo)${UP_TO}-p ?${WORD}`,
  ),
  idiom("command-password", "anything", "redis-cli", `redis-cli${UP_TO}-a ${WORD}`),
  idiom("command-password", "anything", "sqlcmd|ipmitool|mosquitto_|bcp ", String.raw`\w{3,13}${UP_TO}-P ?${WORD}`),
  idiom(
    "command-password",
    "anything",
    "ldapsearch|ldapadd|ldapmodify|ldapwhoami",
    String.raw`\w{7,10}${UP_TO}-w ?${WORD}`,
  ),
  idiom("command-password", "anything", "unzip |zip ", String.raw`\w{3,5}${UP_TO}-P ${WORD}`),
  idiom(
    "command-password",
    "anything",
    "curl|http |lftp|smbclient",
    String.raw`\w{4,9}${UP_TO}(?:-[uUa] ?|--(?:proxy-)?user[ =]|--auth[ =])\\?["']?[^\s:,%"']{0,100}[:,%]([^\s"'\x60\\]{1,200})`,
  ),
  idiom(
    "command-password",
    "generated",
    "curl",
    String.raw`curl${UP_TO}(?:-u ?|--user )["']?([\w-]{20,200}):(?![\w$])`,
  ),
  idiom("command-password", "anything", " pass:", String.raw` pass:(?<=-pass\w{0,4} pass:)${WORD}`),
  idiom(
    "command-password",
    "anything",
    "htpasswd ",
    String.raw`htpasswd (?=[^\n]{0,20}-\w{0,4}b)(?:-\w{1,5} ){1,4}(?:[^\s|>]{1,100} ){1,2}${WORD}`,
  ),
  idiom(
    "command-password",
    "anything",
    "rabbitmqctl ",
    String.raw`rabbitmqctl (?:add_user|change_password) \S{1,60} ${WORD}`,
  ),
  idiom(
    "command-password",
    "anything",
    "sudo -S|kinit |passwd --stdin",
    String.raw`(?<=echo (?:-n )?["']?([^\s"'|]{1,200})["']? ?\| ?)\w`,
  ),
  idiom(
    "command-password",
    "hardened",
    "/user:|/USER:",
    String.raw`(?<=(?:net use|NET USE) [^\n]{1,200})/\w{4}:\S{1,100} (?!/)${WORD}`,
  ),
  idiom("command-password", "anything", "chpasswd", String.raw`(?<=\w:([^\s"':]{1,100})["']? ?\| ?(?:sudo )?)chpasswd`),
  idiom(
    "command-password",
    "anything",
    "--password-stdin",
    String.raw`(?<=echo (?:-n )?["']?([^\s"'|]{1,200})["']? ?\|[^\n|]{1,200})-`,
  ),
  idiom(
    "command-password",
    "anything",
    "ConvertTo-SecureString",
    String.raw`[\w-]{22} (?:-(?:String|AsPlainText|Force) ){0,3}${STRING}`,
  ),

  idiom(
    "sql-password",
    "anything",
    "IDENTIFIED |identified ",
    String.raw`\w{10} (?:(?:WITH|with) \w{1,40} )?(?:BY|by(?= \\?["'])) ${WORD}`,
  ),
  idiom(
    "sql-password",
    "anything",
    "PASSWORD |password ",
    String.raw`(?<=(?:USER|ROLE|user|role) [^\n;]{1,100})\w{8} (?='|E')E?${STRING}`,
  ),

  idiom(
    "call-password",
    "anything",
    ".login(|.authenticate(|.auth(|signIn|Credential(|Credentials(|Auth(|Authentication(|auth=(|auth = (|.basic(|.basic_auth(",
    String.raw`[.\w]{4,30} ?=? ?\((?:"", )?${ARGUMENT}(?:Some\()?${STRING}`,
  ),
  idiom(
    "call-password",
    "anything",
    "getConnection(|mysqli(|mysqli_connect(|mysql_connect(|new PDO(|Sequelize(|DBI->connect(|FTP(|FTP_TLS(|ftp_login(|ldap_bind(|imap_open(",
    String.raw`[\w >-]{3,20}\(${ARGUMENT}${ARGUMENT}${STRING}`,
  ),
  idiom(
    "call-password",
    "anything",
    "jwt.sign(|jwt.verify(|jwt.encode(|jwt.decode(|JWT.encode(|createHmac(|createCipheriv(|createDecipheriv(|AES.encrypt(|AES.decrypt(|HmacSHA256(|hmac.New(",
    String.raw`[\w.]{8,16}\((?:${ARGUMENT}|\{[^{}\n]{0,200}\}, ?)${KEY}`,
  ),
  idiom(
    "call-password",
    "hardened",
    "Fernet(|SecretKeySpec(|cookieParser(|CookieStore(|hmac.new(|AES.new(|NewCipher(|HMAC256(|hmacShaKeyFor(|Serializer(|SignedString(",
    String.raw`[\w.]{6,13}\(${KEY}`,
  ),
  idiom(
    "call-password",
    "hardened",
    "WiFi.begin(|wlan.connect(|simple_bind_s(",
    String.raw`[\w.]{10,13}\(${ARGUMENT}${STRING}`,
  ),
  // Java takes passwords as arrays of characters.
  idiom(
    "call-password",
    "hardened",
    '".toCharArray()',
    String.raw`(?<=(?:load|init|store|getKey|Protection|PBEKeySpec)\((?:[^\n"]{1,100}, ?)?"([^"\n]{1,200}))"`,
  ),
  // A browser test that signs in.
  idiom(
    "call-password",
    "hardened",
    ".fill(|.type(|.send_keys(|.sendKeys(",
    String.raw`(?:(?<=[Pp]assword[^\n.]{0,12})\.\w{4,9}\(|\.\w{4}\(["'][^\n,]{0,40}[Pp]assword[^\n,]{0,12}, ?)${STRING}`,
  ),
  idiom(
    "login-pair",
    "anything",
    "btoa(|b64encode(|CURLOPT_USERPWD|stats auth ",
    String.raw`(?:(?:btoa|b64encode)\(b?["']|\w{15}, ?["']|stats auth )[\w.@-]{1,60}:(?!//)([^\s"']{1,200})(?=["'\r\n]|$)`,
  ),
  idiom(
    "password",
    "anything",
    "password 0 |password 7 |secret 0 ",
    String.raw`(?<=(?:^|\n) ?(?:enable |username [^\n]{1,60})?)\w{6,8} \d (\S{1,200})(?=\r?\n|$)`,
  ),

  idiom("call-password", "hardened", ".auth(|:auth(", String.raw`.auth\(${STRING}\)`),
  idiom(
    "api-key",
    "generated",
    "Client(|algoliasearch(|Api(|API(|SDK(|.init(|.initialize(",
    String.raw`[.\w]{3,13}\((?:${ARGUMENT})??(?=.{0,2}["'][^"'\n]{20})${STRING}`,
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
  for (const [at, { rule, bar, pattern }] of hits) yield* secretOf(matchAt(pattern, text, at), rule, bar);
  for (const [name, rule, pattern] of LAYOUTS) {
    if (name.test(file)) for (const match of text.matchAll(pattern)) yield* secretOf(match, rule, "anything");
  }
}
