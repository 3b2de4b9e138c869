import { wordsOf } from "../shape.ts";
import type { Place } from "./judge.ts";

const words = (list: string) => new Set(list.split(" "));

/** Part of every name that `placeOfKey` knows, so that a scan can skip to them. */
export const KEY_HINTS = "pass pwd pw psk secret token key cred auth salt pepper kennwort senha wachtwoord _pat _pin"
  .split(" ")
  .flatMap((hint) => [hint, hint.toUpperCase(), hint.replace(/[a-z]/, (first) => first.toUpperCase())])
  // The starts of contraseña and stringData are too common to stop at.
  .concat("trase", "TRASE", "ngData");

/** These may follow the telling word without changing what it says: `DB_PASSWORD_PROD`. */
const QUALIFIERS = words(
  "prod production live dev development staging stage qa test local value val str string text raw plain plaintext " +
    "b base hex encoded default fallback new old current previous next primary secondary backup v confirmation wo admin root replica",
);

/** These make the name one about a secret: `password_file`, `tokenUrl`. */
const ABOUT = words(
  "file path dir name names id ids ref arn url uri endpoint host port route page link length len size min max count type " +
    "kind mode method field input label hint title message msg error placeholder description desc prompt help policy " +
    "pattern regex regexp format prefix suffix header param parameter column attr attribute env var variable hash hashed " +
    "digest sha md checksum fingerprint algorithm alg encoder provider store manager mgr encode decode keyid service class selector icon color " +
    "expiry expires expiration ttl timeout lifetime age enabled required reset changed strength rules version address " +
    "user username email command cmd alias location template chars characters charset at button scope code domain encrypted " +
    "encryption hasher hashers validator validators backend scheme complexity storage iterations js css html",
);

/** Before the telling word, these say that the value is not the secret itself: `hashedPassword`. */
const NOT_HOLDING = words("forgot invalid wrong missing no hashed encrypted existing");
/** These say so only of a key or a token. `SITE_PASSWORD` is a password. */
const PUBLIC = words("public pub publishable site");
/** These may make it an action, as in `getSecret("name")`, or may not, as in `READ_ONLY_PASSWORD`. */
const ACTION = words(
  "get read fetch load find lookup resolve is has show hide enter require ask prompt on handle toggle",
);

/** The words before the last, in the last part of a dotted name. */
const modifiersOf = (key: string) => wordsOf(key.slice(key.lastIndexOf(".") + 1)).slice(0, -1);

/** Whether a function of this name is given the name of a secret rather than a secret. */
export const isAction = (key: string): boolean => modifiersOf(key).some((word) => ACTION.has(word));

/** Whether an entry of this name, in a group of secrets, only describes them. */
export const isAbout = (key: string): boolean =>
  wordsOf(key).some((word) => ABOUT.has(word) || PUBLIC.has(word) || NOT_HOLDING.has(word));

const PASSWORD =
  /(?:password|passwd|passphrase|passcode|passwort|kennwort|contrase[nñ]a|senha|wachtwoord|pwd|psk)s?$|^(?:require|store|key|db|ssh|smtp|admin|root|user|mysql|mongo|redis|pg|sql|e?mail|proxy|ldap|ftp|bind|wifi)(?:pass|pw)$|^masterauth$/;
const SECRET = /secret$|^(?:credentials?|creds)$/;
const TOKEN =
  /token$|^(?:api|access|secret|private|auth|app|license|master)key$|^(?:auth|authorization|pat|salt|pepper|secrets|tokens)$/;

/** `pass` is also a step of a compiler or a renderer, and `token` a word of a language. */
const OTHER_PASS = words(
  "render first second last multi single low high band shadow compute clear by tests must should all any",
);
const OTHER_TOKEN = words(
  "page next continuation cancel cancellation sync design color csrf xsrf idempotency lexer key",
);
/** In Kubernetes, these name an object that holds a secret. */
const OTHER_SECRET = words("tls cert pull password credentials");
const SECRET_KEY = words("secret signing encryption encrypt master jwt hmac aes cipher crypto shared preshared");
const ACCESS_KEY = words(
  "api access private priv auth app application license licence account subscription service client admin write server",
);
const OTHER_KEY = words(
  "cache primary foreign sort partition row idempotency object s bucket commit i translation message query map hash " +
    "host recv gpg pgp kms project data item unique lookup index routing dedup lock state resource ssh pub public site restore mon",
);

const place = (rule: string, bar: Place["bar"]) => ({ rule, bar });

function placeOfWord(word: string, before: string | undefined): Omit<Place, "key"> | undefined {
  if (PASSWORD.test(word)) return place("password", "anything");
  if (word === "pass" || word === "pw") return OTHER_PASS.has(before ?? "") ? undefined : place("password", "anything");
  if ((word === "pin" && before) || (word === "auth" && before === "redis")) return place("password", "anything");
  if (word === "passe" && before === "de") return place("password", "anything");
  if (word === "data" && before === "string") return place("secret", "hardened");
  if (word === "auth" && before === "basic") return place("secret", "hardened");
  if (word === "secret" && OTHER_SECRET.has(before ?? "")) return place("secret", "generated");
  if (SECRET.test(word)) return place("secret", word.endsWith("secret") ? "anything" : "hardened");
  if (TOKEN.test(word)) return OTHER_TOKEN.has(before ?? "") ? undefined : place("access-token", "token");
  if (/^[a-z]{3,}key$/.test(word)) return placeOfWord("key", word.slice(0, -3));
  if (word !== "key" && word !== "keys") return undefined;
  if (SECRET_KEY.has(before ?? "")) return place("secret", before === "secret" ? "anything" : "hardened");
  if (ACCESS_KEY.has(before ?? "")) return place("api-key", "token");
  return OTHER_KEY.has(before ?? "") ? undefined : place("api-key", "generated");
}

/** The place that the last telling word of a name makes. Unknown words after it leave less to go on. */
function placeOfWords(parts: string[]): Omit<Place, "key"> | undefined {
  let followed = false;
  for (let at = parts.length - 1; at >= 0; at--) {
    const word = parts[at] ?? "";
    const found = placeOfWord(word, parts[at - 1]);
    if (found && !followed) return found;
    if (found?.bar === "generated") return undefined;
    if (found) return place(found.rule, found.rule === "password" ? "hardened" : "generated");
    if (ABOUT.has(word) || /^(?:keys?|tokens?)$/.test(word)) return undefined;
    followed ||= !QUALIFIERS.has(word) && !/^\d+$/.test(word);
  }
  return undefined;
}

function classify(key: string): Place | undefined {
  const found = placeOfWords(wordsOf(key).filter((word) => word !== "or"));
  if (!found) return undefined;
  const before = modifiersOf(key);
  if (before.some((word) => NOT_HOLDING.has(word))) return undefined;
  if (/^(?:api-key|access-token)$/.test(found.rule) && before.some((word) => PUBLIC.has(word))) return undefined;
  const isDoubtful = (found.bar === "anything" || found.bar === "hardened") && isAction(key);
  return { ...found, key, bar: isDoubtful ? "chosen" : found.bar };
}

const known = new Map<string, Place | null>();

/** What a variable, key or flag of this name holds, if that is a secret. */
export function placeOfKey(key: string): Place | undefined {
  const seen = known.get(key);
  if (seen !== undefined) return seen ?? undefined;
  if (known.size > 20_000) known.clear();
  // A slice of a text keeps the whole text alive, so the cache gets a copy.
  const copy = Buffer.from(key).toString();
  const found = classify(copy);
  known.set(copy, found ?? null);
  return found;
}
