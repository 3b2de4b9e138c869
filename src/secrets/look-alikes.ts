import { looksGenerated, looksHardened, monotony, wordsOf } from "./shape.ts";

// Things that stand where a secret would, and are none.

const words = (list: string) => new Set(list.split(" "));

/** Telling parts of the keys that vendors print in their documentation or ship in their emulators. */
const DOCUMENTED = [
  "4eC39HqLyjWD", // Stripe
  "BQokikJOvBiI",
  "26PHem9AhJZv",
  "16C7e42F292c", // GitHub
  "Eby8vdM02xNO", // Azurite
  "C2y6yDjf5/R+", // Cosmos DB emulator
  "eyJzdWIiOiIxMjM0NTY3ODkwIi", // jwt.io
  "eyJpc3MiOiJqb2Ui", // RFC 7519
  "QWxhZGRpbjpvcGVu", // RFC 7617
  "mF_9.B5f-4", // RFC 6750
  "2YotnFZFEjr1", // RFC 6749
  "tGzv3JOkF0XG",
  "czZCaGRSa3F0Mz",
  "h480djs93hd8",
  "SlAV32hkKG", // OpenID Connect
  "test test test", // Hardhat
  "abandon abandon", // BIP 39
  "ABC-DEF1234ghIkl", // Telegram
  "AAHdqTcvCH1v",
];

const SAYS_SO =
  /example|placeholder|redacted|change_?-?(?:me|this)|replace_?-?(?:me|this|with)|x{6}|X{6}|\*{3}|\.{3}|…|•{3}/i;
const STAND_IN = words("your yours sample dummy fake mock todo fixme tbd xxx xxxx xxxxx");
/** Only at the end of a phrase does "here" point at a gap to fill. */
const POINTS_HERE = /(?:^| )here$|(?:key|token|secret|password|goes) here \d+$/;

/** Holds for any secret, also one in a vendor's format. */
export function isExample(value: string): boolean {
  if (DOCUMENTED.some((part) => value.includes(part)) || SAYS_SO.test(value)) return true;
  if (value.length >= 16 && (monotony(value) > 0.6 || /0{12}/.test(value))) return true;
  if (looksGenerated(value)) return false;
  const parts = wordsOf(value);
  return parts.some((word) => STAND_IN.has(word)) || POINTS_HERE.test(parts.join(" "));
}

const TEMPLATE = /\$\{|\$\(|\{\{|\{%|<%|<\?|#\{|%\{|%\(\w+\)s|\\\(\w|\{[\w.[\]'"]*\}|\W\$[A-Z_]{4,}$/;
const VARIABLE = /^(?:\${1,4}|\\?&)([A-Za-z_][\w:.[\]>-]{0,200})$/;

/** Passwords have these symbols too, so what stands with them must read as a name. */
function isReference(value: string): boolean {
  const isMixed = /[a-z]/.test(value) && /[A-Z]/.test(value) && /\d/.test(value);
  const name = VARIABLE.exec(value)?.[1];
  if (name)
    return !(isMixed && /^\w+$/.test(name) && /\d[a-z]|\d\d$|\d\w{1,40}\d/i.test(name.replace(/b(?:ase)?64/i, "")));
  const at = value.search(TEMPLATE);
  return at === 0 || (at > 0 && !(isMixed && looksGenerated(value) && !/\$\{[A-Z_]{3}|\{\{ /.test(value)));
}

const NOT_A_VALUE = [
  // Other ways to point at a value.
  /^\$+\d$|^%\w+%$|^(?:%[sdvq@]\W?)+$|^\\?&[\w.-]{0,80}[=;( ]|^@[\w.]+@$|^__\w+__$|^<.*>$|^\[.*\]$|^\(.*\)$|^[:@?][a-z_]+$/,
  /^(?:process\.env|import\.meta|os\.(?:environ|getenv)|ENV\[|env[.:(]|(?:secrets|vars?|config)\.|(?:local|data|module)\.[a-z])/,
  /^([@#%])\1.*\1\1$|^(?:workspace|npm|keyring):|^(?:node|npx|npm|tsx|python3?|bash|openssl) |^Ag[A-D][\w+/]{120}/,
  /^(?:ENC[([]|\{cipher\}|vault:|op:\/\/|arn:|ref\+|ssm:|secret:|secretref:|file:|classpath:|projects\/|@Microsoft\.|AQ[IC]CA)/i,
  /^[A-Z][A-Z0-9]*(?:_[A-Z][A-Z0-9]*)+$/,
  /^['"] ?[+.].*[+.] ?['"]$|^[+.] ?[\w$.()]+ ?[+.]$/,
  /^!(?:vault|secret|Ref|Sub|GetAtt|ImportValue|ENV|env_var|include|encrypted)$/,
  /^(?:required|nullable|sometimes|string|confirmed)\|/,
  /^(?:id|type)=[\w.-]+$/,
  // Icons, and the sources of nsswitch.conf.
  /^(?:mdi|fa[srb]?|bi|icon|ion|pi|ri|lucide)[-:][a-z-]+$|^(?:files|compat)(?: +[a-z]+)*$/,
  // Hashes, public keys and the addresses of contracts.
  /^0x[\da-fA-F]{40}$/,
  /^\$(?:2[abxy]?|[156y]|argon2\w*|apr1|scrypt|pbkdf2[\w-]*)\$|^(?:sha\d+|md5|pbkdf2\w*|scrypt)[-:$_]|^\{\w+\}/i,
  /^(?:ssh-(?:rsa|dss|ed25519)|ecdsa-|pk_|pk\.|pub(?:key)?[-_]\w{16}|phc_|age1|MII[BC]IjAN|MIGfMA0|MFkwEwY|-----)/,
  // Places, patterns and measures.
  /^[a-z][\w+.-]*:\/\/|^(?:\.{0,2}|~)\/[\w.-]+(?:\/[\w.:{}-]*)*$|^[A-Z]:\\|^[\w./-]+\.(?:txt|pem|key|json|ya?ml|jks|p12|html?|[jt]sx?|png|svg|env|php|py)$/,
  /^\^(?:[[(\\.]|.{0,400}[$*]$)|\(\?[=:!]|\[[aA0]-[zZ9]|\\[dwsS][+*{]|^[#.][a-z][a-z_-]*$|^#[0-9a-f]{3,8}$|^input\b|\[(?:type|name)=/,
  /^[~^<>=v ]*\d+\.\d+(?:\.[\dx*]+)*(?:-[\w.]+)?$|^\d+(?:ms|[smhd]|px|r?em|%)$|^\d{4}-\d\d-\d\d/,
  /^\\(?:033|x1b|u001b|e)\[/i,
  /^[\w.+-]+@[a-z\d-]+\.(?:com|org|net|io|dev)$/,
];

/** A value made of these alone names a thing, or says that there is none. */
const PLAIN = words(
  "password passwords passwd pass pwd pw passphrase secret secrets token tokens key keys api apikey access auth oauth " +
    "credential credentials client private bearer basic jwt session refresh id x csrf xsrf header cookie authorization " +
    "my the a an some any new old current confirm confirmation repeat user username name db database app test testing " +
    "foo bar baz value string str text field input type number int integer boolean bool object varchar bytes char " +
    "true false yes no on off none null nil undefined empty unset not set required optional enabled disabled default " +
    "auto always never ask prompt include omit same origin env file vault keychain stdin hash hashed encrypted plain " +
    "valid invalid wrong bad incorrect correct missing expired error reset change forgot update login write read " +
    "good ok okay green passed passing success different other mismatch " +
    "inherit sensitive secure weak strong medium short long unknown generated random your here me insert " +
    "to be in at by for from via with see same as above do only dev development ci runtime real insecure create commit " +
    "used unused defined provided injected replace override overridden fill edit generate encoded hex least min max " +
    "hidden removed masked omitted censored scrubbed sanitized lorem ipsum deadbeef bcrypt scrypt rand openssl " +
    "passwort kennwort contraseña senha wachtwoord hasło heslo lösenord salasana parola şifre mot de passe adgangskode passord",
);

/** Terms of the trade, whose digits make no value harder to guess. */
const JARGON =
  /(?:sha|aes|rsa|[hre]s)-?(?:1|128|256|384|512|2048|4096)|md5|base-?(?:32|64)|utf-?8|varchar\d{1,4}|oauth2|argon2(?:id)?|pbkdf2|1password|(?:in|for)[-_ ]prod(?:uction)?|(?<!\d)\d{1,3}[-_ ]?(?:char(?:acter)?|byte|bit)s?/gi;

/** Whether a word is plain, or plain words run together, as in `yourapikey`. */
function isPlainWord(word: string): boolean {
  if (word.length > 40) return false;
  const ends = [0];
  for (let end = 1; end <= word.length; end++) {
    if (ends.some((start) => PLAIN.has(word.slice(start, end)))) ends.push(end);
  }
  return ends.at(-1) === word.length;
}

const isPlain = (value: string): boolean =>
  !/[!@#$%^&*]/.test(value) && wordsOf(value.replace(JARGON, " ")).every(isPlainWord);

const OF_A_SENTENCE = words(
  "the your you is are was be must should please enter of to for with and or not cannot at in an this that if from " +
    "password passwords token secret key characters required invalid select where",
);

function isSentence(value: string): boolean {
  const parts = value.split(/\s+/);
  if (parts.length === 1) return false;
  if (parts.length > 8 || /^\s|[\s.?:,]$| [-+=|&<>?:]+ /.test(value)) return true;
  const common = wordsOf(value).filter((word) => OF_A_SENTENCE.has(word)).length;
  return (
    common > (looksHardened(value) && parts.length < 5 ? 1 : 0) || (/^\p{Lu}[^\d]*$/u.test(value) && parts.length < 4)
  );
}

const OF_A_PATH =
  /^(?:com|org|net|io|this|self|app|settings)\.|passw|pwd|token|auth|login|label|error|field|form|config|\.(?:secret|key|pass|value|com|org|net|io|local)$/;

/** `auth.password.label`, `db-password` and `userToken` name a secret. A secret seldom says what it is. */
function isName(value: string): boolean {
  const isPassphrase = /^[a-z]+(?:\.[a-z]+){3,7}$/.test(value) && !OF_A_PATH.test(value);
  if (isPassphrase) return false;
  if (/^[a-z_]+(?:[./:][a-z_-]+){2,}$|^[a-z_]+\.[a-z_]*[A-Z_][a-z_]\w*$/i.test(value) && !/\d/.test(value))
    return /^[a-z]/.test(value);
  const parts = wordsOf(value);
  if (parts.length < 2 || !/^[\p{L}_./:[\]-]+$/u.test(value) || parts.includes("super")) return false;
  return (
    parts.some((word) => /^(?:password|passwd|pwd|token|credentials?)$/.test(word)) ||
    /^(?:secrets?|key|tls|cert)$/.test(parts.at(-1) ?? "")
  );
}

/** `fill_me_in` and `generate-with-openssl` tell the reader what to do. */
const INSTRUCTION =
  /^(?:fill|generate|enter|insert|paste|put|set|choose|pick|provide|add|ask|use|run)(?:[-_ ]-?[a-z]+){2,12}(?:[-_ ]\d\d)?$/i;

/** HTTP Basic for a pair such as `user:password`. */
function isStockLogin(value: string): boolean {
  if (!/^[A-Za-z0-9+/]{8,60}={0,2}$/.test(value)) return false;
  const password = /^[\w.@-]{1,40}:([ -~]{1,40})$/.exec(Buffer.from(value, "base64").toString())?.[1];
  return password !== undefined && (isExample(password) || isPlain(password));
}

/** Holds for a value that is known only by its place, which has less to speak for it than a vendor's format. */
export function isLookAlike(value: string): boolean {
  if (value.length < 4 || !/[A-Za-z0-9]/.test(value) || /^(.)\1*$/.test(value) || isExample(value)) return true;
  const isBase64 = /^\/[A-Za-z0-9+/]{30,}={0,2}$/.test(value) && looksGenerated(value); // It may start like a path.
  if (isReference(value) || INSTRUCTION.test(value) || isStockLogin(value)) return true;
  if (!isBase64 && NOT_A_VALUE.some((pattern) => pattern.test(value))) return true;
  if (looksGenerated(value)) return false;
  return isPlain(value) || isSentence(value) || isName(value);
}

/** The passwords that software comes with. They are worth a look, but give nothing away. */
export const isFactoryDefault = (value: string): boolean =>
  /^(?:postgres|postgresql|mysql|mariadb|mongo|redis|root|admin|guest|minioadmin|changeit|android|rabbitmq|sa)$/.test(
    value,
  );
