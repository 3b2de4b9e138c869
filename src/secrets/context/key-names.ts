import { wordsOf } from "../shape.ts";
import type { Place } from "./judge.ts";

const words = (list: string) => new Set(list.split(" "));

/** Part of every name that `placeOfKey` knows, so that a scan can skip to them. */
export const KEY_HINTS =
  "pass pwd pw psk secret token key cred auth salt pepper kennwort contrase senha wachtwoord _pat _pin"
    .split(" ")
    .flatMap((hint) => [hint, hint.toUpperCase(), hint.replace(/[a-z]/, (first) => first.toUpperCase())]);

/** These may follow the telling word without changing what it says: `DB_PASSWORD_PROD`. */
const QUALIFIERS = words(
  "prod production live dev development staging stage qa test local value val str string text raw plain plaintext " +
    "b base hex encoded default fallback new old current previous next primary secondary backup v confirmation wo",
);

/** These make the name one about a secret: `password_file`, `tokenUrl`. */
const ABOUT = words(
  "file path dir name names id ids ref arn url uri endpoint host port route page link length len size min max count type " +
    "kind mode method field input label hint title message msg error placeholder description desc prompt help policy " +
    "pattern regex regexp format prefix suffix header param parameter column attr attribute env var variable hash hashed " +
    "digest sha md checksum fingerprint algorithm alg encoder provider store manager mgr encode decode keyid service class selector icon color " +
    "expiry expires expiration ttl timeout lifetime age enabled required reset changed strength rules version address " +
    "user username email command cmd alias location template chars characters charset at button scope code domain encrypted " +
    "encryption hasher hashers validator validators backend scheme",
);

/** These make it an action or a question: `getSecret("name")`, `forgotPassword`. */
const NOT_HOLDING = words(
  "get read fetch load find lookup resolve is has show hide forgot invalid wrong enter missing require ask prompt " +
    "hashed encrypted existing public pub publishable site on handle toggle",
);

const PASSWORD =
  /(?:password|passwd|passphrase|passcode|passwort|kennwort|contrase[nñ]a|senha|wachtwoord|pwd|psk)s?$|^(?:require|store|key|db|ssh|smtp|admin|root|user|mysql|ftp|bind|wifi)(?:pass|pw)$|^masterauth$/;
const SECRET = /secret$|^(?:credentials?|creds)$/;
const TOKEN =
  /token$|^(?:api|access|secret|private|auth|app|license|master)key$|^(?:auth|authorization|pat|salt|pepper|secrets|tokens)$/;

/** `pass` is also a step of a compiler or a renderer, and `token` a word of a language. */
const OTHER_PASS = words(
  "render first second last multi single low high band shadow compute clear by test tests must should all any",
);
const OTHER_TOKEN = words(
  "page next continuation cancel cancellation sync design color csrf xsrf idempotency lexer key",
);
const SECRET_KEY = words("secret signing encryption encrypt master jwt hmac aes cipher crypto shared preshared");
const ACCESS_KEY = words(
  "api access private priv auth app application license licence account subscription service client admin write server",
);
const OTHER_KEY = words(
  "cache primary foreign sort partition row idempotency object s bucket storage i translation message query map hash " +
    "host recv gpg pgp kms project data item unique lookup index routing dedup lock state resource",
);

const place = (rule: string, bar: Place["bar"]) => ({ rule, bar });

function placeOfWord(word: string, before: string | undefined): Omit<Place, "key"> | undefined {
  if (PASSWORD.test(word)) return place("password", "anything");
  if (word === "pass" || word === "pw") return OTHER_PASS.has(before ?? "") ? undefined : place("password", "anything");
  if ((word === "pin" && before) || (word === "auth" && before === "redis")) return place("password", "anything");
  if (SECRET.test(word)) return place("secret", word.endsWith("secret") ? "anything" : "hardened");
  if (TOKEN.test(word)) return OTHER_TOKEN.has(before ?? "") ? undefined : place("access-token", "token");
  if (word !== "key" && word !== "keys") return undefined;
  if (SECRET_KEY.has(before ?? "")) return place("secret", before === "secret" ? "anything" : "hardened");
  if (ACCESS_KEY.has(before ?? "")) return place("api-key", "token");
  return OTHER_KEY.has(before ?? "") ? undefined : place("api-key", "generated");
}

function classify(key: string): Place | undefined {
  const parts = wordsOf(key);
  const own = wordsOf(key.slice(key.lastIndexOf(".") + 1));
  if (
    own.length > 1 &&
    own.slice(0, -1).some((word) => NOT_HOLDING.has(word)) &&
    !/^(?:NEXT_PUBLIC|EXPO_PUBLIC)_.*SECRET/.test(key)
  )
    return undefined;
  let followed = false;
  for (let at = parts.length - 1; at >= 0; at--) {
    const word = parts[at] ?? "";
    const found = placeOfWord(word, parts[at - 1]);
    if (found && !followed) return { ...found, key };
    if (found)
      return found.bar === "generated"
        ? undefined
        : { ...found, key, bar: found.rule === "password" ? "hardened" : "generated" };
    if (ABOUT.has(word) || /^(?:keys?|tokens?)$/.test(word)) return undefined;
    followed ||= !QUALIFIERS.has(word) && !/^\d+$/.test(word);
  }
  return undefined;
}

const known = new Map<string, Place | undefined>();

/** What a variable, key or flag of this name holds, if that is a secret. */
export function placeOfKey(key: string): Place | undefined {
  if (known.has(key)) return known.get(key);
  if (known.size > 20_000) known.clear();
  // A slice of a text keeps the whole text alive, so the cache gets a copy.
  const copy = Buffer.from(key).toString();
  const found = classify(copy);
  known.set(copy, found);
  return found;
}
