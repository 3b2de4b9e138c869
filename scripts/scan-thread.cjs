#!/usr/bin/env node
// Generated from src/cli/scan-thread.ts by `npm run generate`. Licences are at the end.
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/platform/thread.ts
var import_node_worker_threads = require("node:worker_threads");

// src/platform/errors.ts
var codeOf = (error) => error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;

// src/platform/thread.ts
function answerJobs(work) {
  import_node_worker_threads.parentPort?.on("message", (job) => import_node_worker_threads.parentPort?.postMessage(work(job)));
}

// src/workflows/opensource/verify/share.ts
var import_node_crypto = require("node:crypto");
var import_node_fs2 = __toESM(require("node:fs"), 1);

// src/secrets/lines.ts
function lineCounter(text) {
  let line = 1;
  let next = text.indexOf("\n");
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf("\n", next + 1)) line++;
    return line;
  };
}

// src/workflows/opensource/rules/dependencies.ts
var import_node_fs = __toESM(require("node:fs"), 1);
var import_node_path = __toESM(require("node:path"), 1);
var BY_NAME = [
  /(?:^|\/)(?:node_modules|bower_components|\.pnpm-store|\.yarn\/(?:cache|unplugged)|\.venv)(?:\/|$)/,
  /(?:^|\/)(?:__pycache__|\.(?:pytest|mypy|ruff)_cache|\.tox|\.nox|\.ipynb_checkpoints|[^/]+\.egg-info)(?:\/|$)/,
  /(?:^|\/)\.(?:cache|parcel-cache|turbo|next|nuxt|svelte-kit|gradle|terraform|nyc_output)(?:\/|$)/,
  /(?:^|\/)(?:\.DS_Store|Thumbs\.db|\.eslintcache)$|\.py[co]$/
];
var BY_MARKER = [
  [/(?<=^|\/)v?env\//g, ["pyvenv.cfg", "conda-meta", "bin/activate_this.py", "Scripts/activate_this.py"]],
  [/(?<=^|\/)target\/(?:debug|release)\//g, [".fingerprint", ".cargo-lock", "../CACHEDIR.TAG", "../.rustc_info.json"]],
  [/(?<=^|\/)vendor\/bundle\//g, ["ruby", "jruby", "truffleruby"]]
];
function isDependencyOrCache(root, file) {
  if (BY_NAME.some((name) => name.test(file))) return true;
  return BY_MARKER.some(
    ([name, markers]) => [...file.matchAll(name)].some(
      ({ 0: folder, index }) => markers.some((marker) => import_node_fs.default.existsSync(import_node_path.default.join(root, file.slice(0, index), folder, marker)))
    )
  );
}

// src/workflows/opensource/rules/variables.ts
var NAME = "([A-Za-z_][A-Za-z0-9_]{0,99})";
var QUOTED = String.raw`\s{0,20}["'\x60]${NAME}["'\x60]`;
var anyOf = (...forms) => new RegExp(forms.join("|"), "g");
var LOOK_UPS = [
  {
    file: /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/,
    pattern: anyOf(
      String.raw`\.env(?<=(?:process|import\.meta|Bun|Deno)\.env)(?:\.get\(${QUOTED}|\??\.${NAME}\b(?!\()|(?:\?\.)?\[${QUOTED})`,
      String.raw`\.env(?<=\{([^{}]{1,2000})\}\s{0,9}=\s{0,9}process\.env)(?![.[\w])`
    )
  },
  { file: /\.py$/, pattern: anyOf(String.raw`\b(?:environ(?:\[|\.get\()|getenv\()${QUOTED}`) },
  { file: /\.go$/, pattern: anyOf(String.raw`os\.(?:Getenv|LookupEnv)\(${QUOTED}`) },
  { file: /\.(?:rb|erb|rake|ru|ya?ml)$/, pattern: anyOf(String.raw`\bENV(?:\[|\.fetch\()${QUOTED}`) },
  { file: /\.rs$/, pattern: anyOf(String.raw`env(?:::var(?:_os)?|!)\(${QUOTED}`) },
  {
    file: /\.(?:java|kts?|scala|cs|php|c|cc|cpp|exs?)$/,
    pattern: anyOf(String.raw`(?:\bgetenv\(|GetEnvironmentVariable\(|\$_ENV\[|\benv\(|\.get_env\()${QUOTED}`)
  },
  { file: /\.prisma$/, pattern: anyOf(String.raw`\benv\(${QUOTED}`) },
  {
    file: /(?:^|\/)[^/]*(?:compose|application)[^/]*\.(?:ya?ml|properties)$|(?:^|\/)\.npmrc$/,
    pattern: /(?<!\$)\$\{([A-Z_][A-Z0-9_]{0,99})[:?}-]/g
  },
  // A script's own variables look the same as those it is given, except where it insists on one.
  { file: /\.(?:sh|bash|zsh)$/, pattern: /\$\{([A-Z_][A-Z0-9_]{0,99}):?\?/g }
];
var PROVIDED = /^(?:HOME(?:DRIVE|PATH)?|LOGNAME|PATH|PWD|USER(?:NAME|PROFILE)?|SHELL|TERM|LANG|TZ|CI|TMP(?:DIR)?|TEMP|HOSTNAME|PATHEXT|COMSPEC|(?:WAYLAND_)?DISPLAY|TMUX|EDITOR|VISUAL|PAGER|(?:LOCAL)?APPDATA|UID|GID|OUT_DIR|(?:NO|FORCE)_COLOR|NODE_(?:ENV|OPTIONS|DEBUG)|(?:LC|XDG|CARGO|RUNNER|npm)_\w+|GITHUB_(?:ACTIONS|SHA|REF|ENV|OUTPUT|WORKSPACE))$/;
var namesIn = (list) => list.split(",").flatMap((part) => /^\s*([A-Za-z_]\w*)/.exec(part)?.[1] ?? []);
var lookUpsIn = (text, file) => LOOK_UPS.filter((lookUp) => lookUp.file.test(file)).flatMap(({ pattern: pattern2 }) => [...text.matchAll(pattern2)]).map((match) => ({ names: match.slice(1).find(Boolean) ?? "", end: match.index + match[0].length }));
function referencedVariables(text, file) {
  const names = lookUpsIn(text, file).flatMap((lookUp) => namesIn(lookUp.names));
  return [...new Set(names)].filter((name) => !PROVIDED.test(name));
}

// src/platform/text.ts
var import_node_buffer = require("node:buffer");
var MAX_BYTES = 16 * 1024 * 1024;
var HIGH_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function detectEncoding(bytes2) {
  if (bytes2[0] === 255 && bytes2[1] === 254) return "utf-16le";
  if (bytes2[0] === 254 && bytes2[1] === 255) return "utf-16be";
  return unmarkedUtf16(bytes2.subarray(0, 1024)) ?? ((0, import_node_buffer.isUtf8)(bytes2) ? "utf-8" : "windows-1252");
}
function unmarkedUtf16(head) {
  if (!head.includes(0)) return void 0;
  const zeros = (side) => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 4 && even < odd / 10) return "utf-16le";
  if (even > head.length / 4 && odd < even / 10) return "utf-16be";
  return void 0;
}
var CODECS = {
  // Latin-1 decodes much faster, and agrees with UTF-8 on ASCII.
  "utf-8": {
    decode: (bytes2) => bytes2.toString((0, import_node_buffer.isAscii)(bytes2) ? "latin1" : "utf8"),
    encode: (text) => Buffer.from(text, "utf8")
  },
  "utf-16le": { decode: (bytes2) => bytes2.toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le") },
  "utf-16be": {
    decode: (bytes2) => Buffer.from(bytes2.subarray(0, bytes2.length & ~1)).swap16().toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16()
  },
  "windows-1252": {
    decode: (bytes2) => bytes2.toString("latin1").replace(/[\x80-\x9f]/g, (c) => HIGH_1252.charAt(c.charCodeAt(0) - 128)),
    encode: (text) => Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, to1252), "latin1")
  }
};
function to1252(character) {
  const index = HIGH_1252.indexOf(character);
  return index < 0 ? "?" : String.fromCharCode(128 + index);
}
function decodeText(bytes2) {
  const encoding = detectEncoding(bytes2);
  const text = CODECS[encoding].decode(bytes2);
  const bom = text.startsWith("\uFEFF");
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

// src/workflows/opensource/verify/content.ts
var MAX_BYTES2 = 32 * 1024 * 1024;
var TOO_LARGE = "larger than the limit of 32 MB";
var FORMATS = [
  [/^(?:PK[^ -~]{2}|.\x8b[^ -~]|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar![^ -~]|\(\xb5\/\xfd|.{257}ustar)/s, "an archive"],
  [/^(?:SQLite format 3|PGDMP|REDIS00|.{4}Standard (?:Jet|ACE) DB|.{8}DUCK)/s, "a database"],
  [/^(?:%PDF-|\xd0\xcf.\xe0)/s, "a document"],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF|BM.{4}\0{4}|II\*\0|MM\0\*|\0\0[^ -~]\0[^\0]\0|icns|.{4}ftyp)/s, null],
  [/^(?:wOF[F2]|OTTO|ttcf|\0[^\0]\0\0\0|.{34}LP|ID3|OggS|fLaC|\xff[\xf2\xf3\xfb]|.E\xdf\xa3)/s, null]
];
var HEAD = 4096;
var isControl = (code) => code < 9 || code > 13 && code < 27;
function looksBinary(head) {
  let controls = 0;
  for (let at = 0; at < head.length; at++) if (isControl(head.charCodeAt(at))) controls++;
  return controls > 1 + head.length / 100;
}
function contentOf(bytes2) {
  const head = bytes2.toString("latin1", 0, HEAD);
  const format2 = FORMATS.find(([start]) => start.test(head));
  const binary = (unread) => ({ kind: "binary", text: stringsIn(bytes2), unread });
  if (format2?.[1] && (head.startsWith("%PDF-") || /[^\t-~]/.test(head))) return binary(format2[1]);
  if (bytes2.includes(0) && looksBinary(head)) {
    if (format2) return binary();
    const { text, encoding } = decodeText(bytes2.subarray(0, HEAD));
    if (!encoding.startsWith("utf-16") || looksBinary(text)) return binary("a binary file");
  }
  return { kind: "text", text: decodeText(bytes2).text };
}
var SHORTEST_STRING = 10;
var PRINTABLE = Uint8Array.from({ length: 256 }, (_, code) => Number(/[\t\n\r -~]/.test(String.fromCharCode(code))));
function stringsIn(bytes2) {
  const kept = Buffer.allocUnsafeSlow(bytes2.length + 1);
  let length = 0;
  for (let at = nextStart(bytes2, 0); at >= 0; at = nextStart(bytes2, at)) {
    const [start, first] = [at, length];
    const step = bytes2[at + 1] === 0 ? 2 : 1;
    for (; PRINTABLE[bytes2[at] ?? 0] === 1 && (step === 1 || bytes2[at + 1] === 0); at += step) {
      kept[length++] = bytes2[at];
    }
    if (length - first >= SHORTEST_STRING) kept[length++] = 10;
    else [at, length] = [start + 1, first];
  }
  return kept.toString("latin1", 0, length);
}
function nextStart(bytes2, from) {
  const isAt = (at) => PRINTABLE[bytes2[at]];
  for (let at = from; at + SHORTEST_STRING <= bytes2.length; at++) {
    if ((isAt(at + 8) & isAt(at + 6) & isAt(at + 4) & isAt(at + 2) & isAt(at)) === 1) return at;
  }
  return -1;
}

// src/workflows/opensource/verify/finding.ts
function remark(file, category, rule2, severity, value, line = 0) {
  return { file, line, category, rule: rule2, severity, kind: "remark", value };
}

// src/secrets/shape.ts
var wordsOf = (name) => (name.match(new RegExp("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\d+", "gu")) ?? []).map((word2) => word2.toLowerCase());
var isHex = (value) => /^(?:0x)?(?:[0-9a-f]+|[0-9A-F]+)$/.test(value);
var isUuid = (value) => /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(value);
function looksGenerated(value) {
  if (value.length < 12 || /\s/.test(value)) return false;
  const sample = value.slice(0, 200);
  if (isHex(sample) || isUuid(sample)) return /\d/.test(sample) && /[a-f]/i.test(sample);
  const runs = sample.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  if (/^[A-Za-z\d]{20,}$/.test(sample) && runs.length > sample.length * 0.36) return true;
  const inWords = runs.filter((run) => run.length > 2 && isPronounceable(run)).join("").length;
  return /[a-z]/i.test(sample) && inWords < runs.join("").length * 0.55 && (runs.length > 4 || sample.length >= 20);
}
var isPronounceable = (run) => /[aeiouy]/i.test(run) && !/[^aeiouy]{5}|q[^u]|[jvwxz]{2}/i.test(run);
var looksHardened = (value) => new RegExp("\\p{L}", "u").test(value) && (/\d/.test(value) || /\S[!@#$%^&*+~]|^[!@#$%^&*]\S/.test(value));
var looksChosen = (value) => /^[\w!@#$%^&*+.-]{8,64}$/.test(value) && /[a-z]/.test(value) && /[A-Z!@#$%^&*]/.test(value) && /\d/.test(value) || /^[a-z]{4,20}(?:-[a-z]{3,20}){0,3}-?\d{2,4}$/.test(value);
function monotony(value) {
  const sample = value.slice(0, 200).toLowerCase();
  let dull = 0;
  for (let at = 1; at < sample.length; at++) {
    const step = sample.charCodeAt(at) - sample.charCodeAt(at - 1);
    if (step === 0 || step === 1) dull++;
  }
  return dull / sample.length;
}

// src/secrets/context/key-names.ts
var words = (list) => new Set(list.split(" "));
var KEY_HINTS = "pass pwd pw psk secret token key cred auth salt pepper kennwort senha wachtwoord _pat _pin".split(" ").flatMap((hint) => [hint, hint.toUpperCase(), hint.replace(/[a-z]/, (first) => first.toUpperCase())]).concat("trase", "TRASE", "ngData");
var QUALIFIERS = words(
  "prod production live dev development staging stage qa test local value val str string text raw plain plaintext b base hex encoded default fallback new old current previous next primary secondary backup v confirmation wo admin root replica"
);
var ABOUT = words(
  "file path dir name names id ids ref arn url uri endpoint host port route page link length len size min max count type kind mode method field input label hint title message msg error placeholder description desc prompt help policy pattern regex regexp format prefix suffix header param parameter column attr attribute env var variable hash hashed digest sha md checksum fingerprint algorithm alg encoder provider store manager mgr encode decode keyid service class selector icon color expiry expires expiration ttl timeout lifetime age enabled required reset changed strength rules version address user username email command cmd alias location template chars characters charset at button scope code domain encrypted encryption hasher hashers validator validators backend scheme complexity storage iterations js css html"
);
var NOT_HOLDING = words("forgot invalid wrong missing no hashed encrypted existing");
var PUBLIC = words("public pub publishable site");
var ACTION = words(
  "get read fetch load find lookup resolve is has show hide enter require ask prompt on handle toggle"
);
var modifiersOf = (key) => wordsOf(key.slice(key.lastIndexOf(".") + 1)).slice(0, -1);
var isAction = (key) => modifiersOf(key).some((word2) => ACTION.has(word2));
var isAbout = (key) => wordsOf(key).some((word2) => ABOUT.has(word2) || PUBLIC.has(word2) || NOT_HOLDING.has(word2));
var PASSWORD = /(?:password|passwd|passphrase|passcode|passwort|kennwort|contrase[n\u00f1]a|senha|wachtwoord|pwd|psk)s?$|^(?:require|store|key|db|ssh|smtp|admin|root|user|mysql|mongo|redis|pg|sql|e?mail|proxy|ldap|ftp|bind|wifi)(?:pass|pw)$|^masterauth$/;
var SECRET = /secret$|^(?:credentials?|creds)$/;
var TOKEN = /token$|^(?:api|access|secret|private|auth|app|license|master)key$|^(?:auth|authorization|pat|salt|pepper|secrets|tokens)$/;
var OTHER_PASS = words(
  "render first second last multi single low high band shadow compute clear by tests must should all any"
);
var OTHER_TOKEN = words(
  "page next continuation cancel cancellation sync design color csrf xsrf idempotency lexer key"
);
var OTHER_SECRET = words("tls cert pull password credentials");
var SECRET_KEY = words("secret signing encryption encrypt master jwt hmac aes cipher crypto shared preshared");
var ACCESS_KEY = words(
  "api access private priv auth app application license licence account subscription service client admin write server"
);
var OTHER_KEY = words(
  "cache primary foreign sort partition row idempotency object s bucket commit i translation message query map hash host recv gpg pgp kms project data item unique lookup index routing dedup lock state resource ssh pub public site restore mon"
);
var place = (rule2, bar) => ({ rule: rule2, bar });
function placeOfWord(word2, before) {
  if (PASSWORD.test(word2)) return place("password", "anything");
  if (word2 === "pass" || word2 === "pw") return OTHER_PASS.has(before ?? "") ? void 0 : place("password", "anything");
  if (word2 === "pin" && before || word2 === "auth" && before === "redis") return place("password", "anything");
  if (word2 === "passe" && before === "de") return place("password", "anything");
  if (word2 === "data" && before === "string") return place("secret", "hardened");
  if (word2 === "auth" && before === "basic") return place("secret", "hardened");
  if (word2 === "secret" && OTHER_SECRET.has(before ?? "")) return place("secret", "generated");
  if (SECRET.test(word2)) return place("secret", word2.endsWith("secret") ? "anything" : "hardened");
  if (TOKEN.test(word2)) return OTHER_TOKEN.has(before ?? "") ? void 0 : place("access-token", "token");
  if (/^[a-z]{3,}key$/.test(word2)) return placeOfWord("key", word2.slice(0, -3));
  if (word2 !== "key" && word2 !== "keys") return void 0;
  if (SECRET_KEY.has(before ?? "")) return place("secret", before === "secret" ? "anything" : "hardened");
  if (ACCESS_KEY.has(before ?? "")) return place("api-key", "token");
  return OTHER_KEY.has(before ?? "") ? void 0 : place("api-key", "generated");
}
function placeOfWords(parts) {
  let followed = false;
  for (let at = parts.length - 1; at >= 0; at--) {
    const word2 = parts[at] ?? "";
    const found = placeOfWord(word2, parts[at - 1]);
    if (found && !followed) return found;
    if (found?.bar === "generated") return void 0;
    if (found) return place(found.rule, found.rule === "password" ? "hardened" : "generated");
    if (ABOUT.has(word2) || /^(?:keys?|tokens?)$/.test(word2)) return void 0;
    followed ||= !QUALIFIERS.has(word2) && !/^\d+$/.test(word2);
  }
  return void 0;
}
function classify(key) {
  const found = placeOfWords(wordsOf(key).filter((word2) => word2 !== "or"));
  if (!found) return void 0;
  const before = modifiersOf(key);
  if (before.some((word2) => NOT_HOLDING.has(word2))) return void 0;
  if (/^(?:api-key|access-token)$/.test(found.rule) && before.some((word2) => PUBLIC.has(word2))) return void 0;
  const isDoubtful = (found.bar === "anything" || found.bar === "hardened") && isAction(key);
  return { ...found, key, bar: isDoubtful ? "chosen" : found.bar };
}
var known = /* @__PURE__ */ new Map();
function placeOfKey(key) {
  const seen = known.get(key);
  if (seen !== void 0) return seen ?? void 0;
  if (known.size > 2e4) known.clear();
  const copy = Buffer.from(key).toString();
  const found = classify(copy);
  known.set(copy, found ?? null);
  return found;
}

// src/secrets/context/value.ts
function matchAt(pattern2, text, at) {
  pattern2.lastIndex = at;
  return pattern2.exec(text);
}
var LEAD_IN = new RegExp(
  String.raw`(?:[\w$.:]{1,60}(?:[([][^()[\]\n]{1,80}[)\]])?\s{0,3}(?:\|\||\?\?|\?:| or )\s{0,20}` + String.raw`|[\w.:]{0,30}(?:getenv|Getenv|environ\.get|fetch|env|getOrDefault)\(\s{0,40}["'][\w.]{1,60}["'],\s{0,40}(?:default ?= ?)?)?` + String.raw`(?:(?:new )?(?:\[\]byte|String(?:::from)?|Secret\w{0,6}(?:::new)?|Some|Buffer\.from|atob|bytes|str|[\w.]{0,30}\.GetBytes|aws\.String|sensitive)\(` + String.raw`|ConvertTo-SecureString (?:-String )?|<<|[{([]\s{0,20})?(?:[bfruLN@$]|rb|br|u8|r#)?(?="|'|\x60|\\{1,3}["']|&quot;)`,
  "y"
);
var QUOTE = /"""|'''|\\{0,3}["']|`|&quot;/y;
var LONGEST = 4e3;
function quotedAt(text, at) {
  const from = at + (matchAt(LEAD_IN, text, at)?.[0].length ?? 0);
  const quote = matchAt(QUOTE, text, from)?.[0];
  if (!quote) return void 0;
  const start = from + quote.length;
  for (let end = start; end < text.length && end < start + LONGEST && text[end] !== "\n"; end++) {
    if (text.startsWith(quote, end)) {
      const isKeyOfMap = from > at && text[at] === "{" && text[end + quote.length] === ":";
      return isKeyOfMap ? void 0 : { text: text.slice(start, end), start, quoted: true };
    }
    if (text[end] === "\\") end++;
  }
  return void 0;
}
var BARE = {
  line: /[^\r\n]{1,1000}?(?=[ \t]{1,80}(?:#|;|\/\/)|[ \t]{0,80}(?: \\)?(?:[\r\n]|$))/y,
  word: /(?:(?!\\[nrt"']|,[\w.]{1,60}=)[^\s"'`<>;]){1,1000}/y,
  query: /[^\s"'`<>&#\\)]{1,1000}/y,
  element: /[^<\r\n]{1,1000}?(?=\s{0,80}(?:<\/|\]\]>))/y,
  flow: /[^,}\]\r\n]{1,1000}?(?= {0,9}[,}\]])/y,
  bracket: /[^)}\]\r\n]{1,1000}(?=[)}\]])/y,
  expansion: /[^}\r\n]{1,1000}(?=\})/y
};
function bareAt(text, start, ending) {
  const found = matchAt(BARE[ending], text, start)?.[0];
  if (!found || /^["'`]/.test(found)) return void 0;
  return {
    text: ending === "word" ? found.replace(/(?:[.,:)\]}]|\*\*)+$/, "") : found.replace(/[,;]$/, ""),
    start,
    quoted: false
  };
}
var LOOK_BACK = 300;
function lineBefore(text, at) {
  const before = text.slice(Math.max(0, at - LOOK_BACK), at);
  return before.slice(before.lastIndexOf("\n") + 1);
}
function isInText(before) {
  if (before.length === LOOK_BACK) return false;
  const outside = before.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, "");
  return /["'`]|(?:^|\s)(?:\/\/|#|--|\/\*|<!--)|^\s*\*/.test(outside);
}

// src/secrets/context/collections.ts
var { raw } = String;
var ENTRY = raw`["']?(?<name>[\w.@-]{1,80})["']? {0,40}(?:=>|:(?=[ "'])|=(?=[ "'])) {0,40}`;
var NEXT_LINE = raw`["']?(?: {1,40}#[^\n]{0,200})?\r?\n`;
var sticky = (source) => new RegExp(source, "y");
var KINDS = [
  { opens: raw`["']? ?(?:=>|[:=]) ?[[({]`, member: raw`\s{0,80}(?:${ENTRY})?(?=["'])`, between: raw`["'],` },
  { opens: raw`:(?=\r?\n)`, member: raw`${NEXT_LINE}(?<indent> {0,60})(?:- (?![\w-]{1,60}: )|${ENTRY})`, between: "" },
  { opens: raw`\](?=\r?\n)`, member: `${NEXT_LINE}${ENTRY}`, between: "" }
].map(({ opens, member, between }) => ({ first: sticky(opens + member), next: sticky(between + member) }));
var isPlural = (key) => /[^s]s$|^stringData$/i.test(key);
function placeOfMember(place2, { name }) {
  if (place2.rule === "password") return { ...place2, bar: "hardened" };
  if (!name) return place2.bar === "anything" ? { ...place2, bar: "hardened" } : place2;
  return { ...place2, key: name, bar: /secrets|cred|stringData/i.test(place2.key ?? "") ? "chosen" : "generated" };
}
function membersAt(text, at, line) {
  const kind = KINDS.find(({ first }) => matchAt(first, text, at));
  const members = [];
  for (let found = kind && matchAt(kind.first, text, at); kind && found; ) {
    const { name, indent } = found.groups ?? {};
    if (indent !== void 0 && indent.length < line.length + (name ? 1 : 0)) break;
    const start = found.index + found[0].length;
    const value = quotedAt(text, start) ?? bareAt(text, start, "line");
    if (!value) break;
    if (!name || !isAbout(name)) members.push({ ...value, name });
    found = matchAt(kind.next, text, value.start + value.text.length);
  }
  return members;
}

// src/secrets/file-kind.ts
var CODE = "[cm]?[jt]sx?|vue|svelte|astro|coffee|py[iw]?|ipynb|rb|rake|erb|go|rs|java|kts?|scala|groovy|gradle|clj[sc]?|cs|fs|vb|swift|mm?|[ch]|cc|[ch]pp|ino|php|p[lm]|lua|r|jl|dart|exs?|erl|hs|ml|zig|nim|sol|tf|hcl|bicep|nix|ps[md]?1|sql|prisma|proto|graphql|gql|s?css|less|html?|glsl|map";
var KINDS2 = [
  ["lock", /(?:[.-]lock(?:\.json|\.ya?ml|\.hcl)?|shrinkwrap\.json|go\.sum|\.lockfile)$/i],
  ["code", new RegExp(`\\.(?:${CODE})$|(?:^|/)(?:Jenkinsfile|Vagrantfile|Rakefile|Gemfile|Fastfile)$`, "i")],
  ["prose", /(?:^|\/)(?:locales?|i18n|l10n|lang|translations?)\/|(?:^|\/)messages[\w-]*\.\w+$/i],
  ["prose", /^$|\.(?:mdx?|markdown|rst|adoc|txt|org|tex|log|pot?|xlf|xliff|strings|eml)$|(?:^|\/)(?:README|NOTES)$/i]
];
var isDotenv = (file) => /(?:^|[/.])env(?:\.(?!sh$)[\w.-]{1,40})?$|\.(?:properties|ini)$/.test(file);
var kindOf = (file) => KINDS2.find(([, name]) => name.test(file))?.[0] ?? "config";

// src/secrets/context/readers.ts
var doubt = (value, doubtful = true) => value && { ...value, doubtful };
var ifChosen = (value) => value && (looksChosen(value.text) || looksGenerated(value.text)) ? doubt(value) : void 0;
var quoted = ({ text, valueAt }) => quotedAt(text, valueAt);
var bare = ({ text, valueAt }, ending) => bareAt(text, valueAt, ending);
var isFlag = ({ key }) => key.startsWith("-");
var CONNECTION = /\b(?:server|host|data source|user ?id|uid|user(?:name)?|database|dbname|endpoint|account\w*)=[^\s"'][^"']*[; ,]$/i;
var SETTER = /(?:define|put|set\w*|add\w*|getenv|environ\.get|ENV\.fetch|\benv|getProperty|\w*Or(?:Default|Else)|option|config)\( ?$/i;
var EXPRESSION = /^[\w$@.:>-]+[([]|^[A-Za-z_$][\w$]*(?:(?:\.|->|::)[A-Za-z_$][\w$]*)+!?$|^[-!&*|>{[(<=+/]/;
var SETTING = /^\s*(?:[-#;] ?|export |local |readonly |declare (?:-\w )?|ENV |ARG |set )?[\w.:/@-]*["']?$/i;
var DIRECTIVE = /^\s*(?:#\s*define |ENV |ARG |setx? (?:-\w+ )*|setenv |SetEnv |\(def |@|[\w-]+ [\w-]+ )?$|[\s{]:$|\sconfig(?:ure)? (?:set )?(?:\S{1,200}:)?$|^\s*ngrok $/;
var IN_FLOW = /(?:^|\s)\{ ?(?:[\w-]{1,60}: [^{},]{1,100}, ?){0,9}(?:name: |key: )?$/;
var FELLOW_TARGETS = /^\s*(?:var |local )?((?:[\w.$@]{1,60}, ?){1,5})$/;
function word(site) {
  const found = bare(site, "word");
  const isCode = found && EXPRESSION.test(found.text) && (!looksGenerated(found.text) || /[([]/.test(found.text));
  return isCode ? void 0 : found;
}
function literal(site) {
  const { text, valueAt, joint, line } = site;
  const quote = text.charAt(valueAt);
  const inString = /["'`]/.test(quote) && line.replaceAll(`\\${quote}`, "").split(quote).length % 2 === 0;
  return inString && !joint.startsWith(quote) && isInText(line) ? void 0 : quoted(site);
}
function ownOfSeveral(site) {
  const fellows = FELLOW_TARGETS.exec(site.line)?.[1]?.match(/,/g)?.length ?? 0;
  const earlier = fellows && matchAt(new RegExp(`(?:["'][^"'\\n]{0,200}["'], ?){${fellows}}(?=["'])`, "y"), site.text, site.valueAt);
  return earlier ? quotedAt(site.text, site.valueAt + earlier[0].length) : literal(site);
}
var assigned = (site) => {
  const { line, joint, kind, key } = site;
  if (joint.includes(":") && /(?:\? ?|case )["']?$|\barn:\S*$/.test(line)) return void 0;
  if (kind === "config" && joint === "=" && matchAt(/`[^`\s]{1,80} /y, site.text, site.valueAt)) return void 0;
  if (joint === "=" && /\.svg\?$|\s:$|v-bind:$/.test(line.slice(-7))) return void 0;
  if (quoted(site)) return /^ :?= $/.test(joint) ? ownOfSeveral(site) : literal(site);
  if (line.endsWith("${")) return bare(site, "expansion");
  if (joint === "=" && /[?&]$|&amp;$/.test(line))
    return doubt(bare(site, "query"), kind === "code" && !line.includes("://"));
  if (joint === "=" && CONNECTION.test(line)) return bare(site, "word");
  if (kind === "config" && SETTING.test(line)) return setting(site);
  if (kind === "config" && joint === ": " && IN_FLOW.test(line)) return bare(site, "flow");
  const found = word(site);
  if (kind !== "code") return doubt(found, joint !== "=" || !/^[A-Z-]/.test(key) || /[(,] ?$/.test(line));
  const ownLine = !line.trim() && bare(site, "line")?.text === found?.text && /^\w+[!@#%^-]\S*$|^\w{24,}$/.test(found?.text ?? "");
  return isInText(line) || ownLine ? doubt(found) : void 0;
};
var setting = (site) => {
  const { text, valueAt, joint, line } = site;
  const below = matchAt(/(?:[|>][-+]?[ \t]{0,9}\r?\n[ \t]{1,60}|\r?\n[ \t]{0,60}- )/y, text, valueAt)?.[0];
  if (below)
    return quotedAt(text, valueAt + below.length) ?? doubt(bareAt(text, valueAt + below.length, "line"), below.endsWith("- "));
  const mark = matchAt(/(?:&[\w-]{1,60}|!!str|!unsafe) (?=\S)/y, text, valueAt)?.[0];
  if (mark && joint.includes(":")) return declared({ ...site, valueAt: valueAt + mark.length });
  const whole = bare(site, "line");
  if (!whole || /^(?:![A-Za-z!_]+\s|[*&][A-Za-z_-]+\d?$|[{[])|^[\w.]+\(.*\)$/.test(whole.text)) return void 0;
  return doubt(endsEarly(site, whole.text) ? bare(site, "word") : whole, /[#;]/.test(line) && joint !== "=");
};
function endsEarly({ file, line, key, joint }, rest) {
  if (!/[\s"'`<>;]/.test(rest)) return false;
  if (/["']$/.test(line)) return !/^["']/.test(joint);
  if (isDotenv(file))
    return /\s\w{1,60}=/.test(rest) || /\s/.test(rest) && looksHardened(rest.split(/\s/, 1)[0] ?? "");
  return joint === "=" && (/^[A-Z\d_]+$/.test(key) || /\w $/.test(line));
}
var spaced = (site) => {
  const { text, valueAt, line, kind } = site;
  if (isFlag(site)) return literal(site) ?? doubt(word(site), kind !== "config" || /^\s*#|echo/.test(line));
  const found = /["']/.test(text.charAt(valueAt)) ? literal(site) : void 0;
  if (found || kind === "code" || !DIRECTIVE.test(line))
    return doubt(found, site.key === "Pass" || !DIRECTIVE.test(line));
  const rest = bare(site, "line");
  return rest && !/\s/.test(rest.text) ? doubt(rest, kind === "prose" || /^\s*\S+ \S+ $/.test(line)) : void 0;
};
var paired = (site) => {
  if (!/(?:name|key|<input [^<>]{0,200}type)["']?\s*(?:=>|[:=>])\s*["']?$/i.test(site.line)) return void 0;
  return quoted(site) ?? bare(site, site.joint.endsWith(">") ? "element" : IN_FLOW.test(site.line) ? "flow" : "line");
};
var element = (site) => {
  const opens = /<(?:\w+:)?$|<(?:string|entry|property|param|item|setting)\b[^<>]*(?:name|key)=["']$/.test(site.line);
  return opens ? bare(site, "element") : void 0;
};
var nextArgument = (site) => {
  const before = site.text.slice(Math.max(0, site.keyAt - 120), site.keyAt);
  const call = before.replace(/\\?["']$/, "").replace(/(?<=\()\s+$/, "");
  if (/default|fallback/.test(site.joint) || /(?:\bset :|\bstr[ln]?cpy\(|"String", )$/.test(call)) return quoted(site);
  if (isFlag(site)) return /(?:argument|option)\($/i.test(call) ? void 0 : doubt(quoted(site));
  const named = site.joint.startsWith(",") ? /\{$|\.(?:put|set\w*)\($/ : /[({] ?$/;
  return named.test(call) ? doubt(quoted(site), !SETTER.test(call)) : void 0;
};
var compared = (site) => site.line.endsWith("typeof ") ? void 0 : doubt(quoted(site), /[!=]=|^\\*["'`] or/.test(site.joint) || site.kind === "prose");
var passed = (site) => {
  const found = quoted(site);
  return found && !isAction(site.key) ? doubt(found, !/^(?:.*\.)?(?:set|with|password)/i.test(site.key)) : void 0;
};
var fallback = (site) => bare(site, "expansion");
var derived = (site) => ifChosen(quoted(site));
var listed = (site) => isFlag(site) ? declared(site) : void 0;
var bracketed = ({ text, valueAt }) => doubt(bareAt(text, valueAt, "bracket"));
var expanded = (site) => site.line.endsWith("${") ? quoted(site) ?? bare(site, "expansion") : void 0;
var declared = (site) => quoted(site) ?? (site.kind === "config" ? bare(site, "line") : void 0);
var told = (site) => site.kind === "code" && !isInText(site.line) ? void 0 : doubt(literal(site) ?? word(site));
var mentioned = (site) => {
  const { text, kind, key, line, joint } = site;
  const found = /pass.|pw/i.test(key) && (kind !== "code" || isInText(line)) ? quoted(site) ?? word(site) : void 0;
  if (!found) return void 0;
  const isSetApart = joint.includes("\n") ? bare(site, "line")?.text === found.text && text[found.start + found.text.length] !== ":" : found.quoted && kind === "prose" && /password$/.test(key);
  return isSetApart || looksChosen(found.text) && !joint.includes("\n") ? doubt(found) : void 0;
};
var { raw: raw2 } = String;
var BEFORE_NAME = new RegExp(
  raw2`(?<=["']([^\s"']{4,200})["'](?:\.equals\(| ===? |, forHTTPHeaderField: "))|(?<=\bvalue="([^"\n]{4,200})" (?:name|key|type)=")` + raw2`|(?<=- value: ["']?([^\s"']{4,200})["']?\r?\n {1,60}name: )|(?<=(?:echo|printf) (?:-n )?["']?([^\s"']{4,200})["']? (?:> ?(?:\S{0,80}/)?|\| [\w ]{1,20} secret (?:set|put|create) ))`,
  "yd"
);
var preceding = ({ text, keyAt }) => {
  const [start, end] = matchAt(BEFORE_NAME, text, keyAt)?.indices?.findLast(Boolean) ?? [];
  return start === void 0 ? void 0 : ifChosen({ text: text.slice(start, end), start, quoted: true });
};

// src/secrets/context/forms.ts
var { raw: raw3 } = String;
var form = (reader, joint) => ({ joint: new RegExp(joint, "yi"), read: reader });
var CLOSE = raw3`(?:\\{0,3}["']|&quot;|\x60|\*\*)?`;
var GAP = raw3`[ \t]{0,60}`;
var TYPE = raw3`\??: ?[\w&'.<>[\]|? ]{1,40}?|\[\d{0,4}\]| (?:As )?(?:string|text|n?varchar\(\w{1,4}\))| \{ get;[\w; ]{0,20}\}`;
var VALUE = `["'<]?(?:(?:parameter|param-|android:)?value|default|(?<=<)string)["']?`;
var SIBLING = raw3`\s{1,80}"?(?!key\b|name: |type="(?:submit|button|checkbox|radio))[\w:]{1,30}"?(?:=|: )(?:"[^"\n]{0,100}"|\w{1,40}),?`;
var GIVEN = raw3`${CLOSE}\]?(?:: [\w[\]]{1,30})?${GAP}(?:=>|:=|[:=])${GAP}`;
var CHAIN = raw3`(?:new )?(?:[\w$.:?]|\((?:[^()\n]|\([^()\n]{0,80}\)){0,80}\)){0,80}?`;
var INNER = [
  raw3`\.(?:default|orElse|getOrElse|unwrap_or(?:_else)?)\((?:\|_\| )?`,
  raw3`\((?:[^()\n]{0,80}?, ?)?(?:default(?:_?value)?|fallback) ?[=:] ?`,
  raw3`(?:encoder(?:\(\))?\.encode|Utf8\.parse|hash(?:Sync)?|useState|signal|\bref)(?:<\w{1,20}>)?\(`,
  raw3` \? `
].join("|");
var TRAIT = raw3`\s{1,40}(?:type|description|sensitive|noecho|nullable)\b[^\n]{0,200}(?=\n)`;
var ON_NEXT_LINE = raw3`\r?\n${GAP}(?=["'][^\n]{1,4000}["'][;,]?\r?\n)`;
var FORMS = [
  form(paired, raw3`${CLOSE}(?:</[\w-]{1,20}>|,)?(?:${SIBLING}){0,3}?>?\s{0,80}${VALUE}${GAP}(?:=>|[:=>])${GAP}`),
  form(declared, raw3`(?:" \{|:)(?:${TRAIT}){0,5}\s{1,40}(?:default|value)${GAP}[:=]${GAP}`),
  // The records of ARM templates, the tags of Go, `gh secret set`, and the fields of Gradle.
  form(quoted, raw3`": \{(?:\s{1,40}"type": "\w{1,20}",)?\s{0,40}"(?:value|default(?:Value)?)": ?`),
  form(quoted, raw3`"(?: \w{1,20}:"[^"\n]{0,100}"){0,3}? (?:env-?)?default:| (?:--body|--value|-b) |", "(?=\\")`),
  form(quoted, raw3`${GIVEN}["']?\{\{[^{}\n]{1,80}\| ?default[( ]`),
  form(fallback, raw3`${GIVEN}["']?\$\{\w{1,60}:-`),
  form(bracketed, raw3` =>? (?:%?q[({[]|\[\[)`),
  form(listed, raw3`["']?\r?\n${GAP}- (?!["']?-)`),
  form(element, raw3`["']?(?: [\w:]{1,30}="[^"<>\n]{0,200}"){0,3}>\s{0,80}(?:<!\[CDATA\[)?`),
  form(expanded, ":[-=]"),
  form(
    compared,
    raw3`${CLOSE}[\])]?${GAP}(?:[!=]==?|\|\|=?|\?\?=?|\?:|//(?= ?["'])| or |\.equals\(|\.unwrap_or\(|(?<=["']\) )\{)${GAP}`
  ),
  form(quoted, raw3`(?:${TYPE})${GAP}=\s{0,60}|(?=\{")`),
  form(assigned, raw3`${CLOSE}\]?${GAP}(?:=>|:=|\?=|<-|->|[:=])(?:\*\*)?${GAP}(?:${ON_NEXT_LINE})?`),
  form(derived, raw3`${GIVEN}${CHAIN}(?:${INNER})`),
  // Whatever else a language puts around the sign: modifiers, comments, casts and tags.
  form(
    derived,
    raw3`(?:\[\d{0,4}\])?(?: \w{1,20}){0,2} (?:= (?:/\*[^*\n]{0,60}\*/ |<\w{1,20}>|\(\w{1,20} ?\*?\) ?|[\w.]{1,30}(?=\x60))?|lazy \{ )`
  ),
  form(nextArgument, raw3`(?:\\?["'])?,(?:[^\n()]{0,80}?(?:default|fallback) ?[=:] ?|\s{0,40})`),
  form(passed, raw3`\( ?(?:[\w.]{1,40}(?:\(\))?\.encode\()?`),
  form(
    told,
    raw3`(?: (?:for|of|to|on)(?: [\w@./-]{1,40}){1,4}?)?(?: (?:is|was)(?: now| still)?:?| (?:set|changed|reset) to|:) (?:\*\*)?`
  ),
  form(spaced, raw3`[ \t]{1,60}`),
  form(mentioned, raw3`(?:\x60|\*\*)? {1,40}(?:[|-] {1,9})?|:\r?\n${GAP}`),
  form(preceding, "")
];

// src/secrets/look-alikes.ts
var words2 = (list) => new Set(list.split(" "));
var DOCUMENTED = [
  "4eC39HqLyjWD",
  // Stripe
  "BQokikJOvBiI",
  "26PHem9AhJZv",
  "16C7e42F292c",
  // GitHub
  "Eby8vdM02xNO",
  // Azurite
  "C2y6yDjf5/R+",
  // Cosmos DB emulator
  "eyJzdWIiOiIxMjM0NTY3ODkwIi",
  // jwt.io
  "eyJpc3MiOiJqb2Ui",
  // RFC 7519
  "QWxhZGRpbjpvcGVu",
  // RFC 7617
  "mF_9.B5f-4",
  // RFC 6750
  "2YotnFZFEjr1",
  // RFC 6749
  "tGzv3JOkF0XG",
  "czZCaGRSa3F0Mz",
  "h480djs93hd8",
  "SlAV32hkKG",
  // OpenID Connect
  "test test test",
  // Hardhat
  "abandon abandon",
  // BIP 39
  "ABC-DEF1234ghIkl",
  // Telegram
  "AAHdqTcvCH1v"
];
var SAYS_SO = /example|placeholder|redacted|change_?-?(?:me|this)|replace_?-?(?:me|this|with)|x{6}|X{6}|\*{3}|\.{3}|\u2026|\u2022{3}/i;
var STAND_IN = words2("your yours sample dummy fake mock todo fixme tbd xxx xxxx xxxxx");
var POINTS_HERE = /(?:^| )here$|(?:key|token|secret|password|goes) here \d+$/;
function isExample(value) {
  if (DOCUMENTED.some((part) => value.includes(part)) || SAYS_SO.test(value)) return true;
  if (value.length >= 16 && (monotony(value) > 0.6 || /0{12}/.test(value))) return true;
  if (looksGenerated(value)) return false;
  const parts = wordsOf(value);
  return parts.some((word2) => STAND_IN.has(word2)) || POINTS_HERE.test(parts.join(" "));
}
var TEMPLATE = /\$\{|\$\(|\{\{|\{%|<%|<\?|#\{|%\{|%\(\w+\)s|\\\(\w|\{[\w.[\]'"]*\}|\W\$[A-Z_]{4,}$/;
var VARIABLE = /^(?:\${1,4}|\\?&)([A-Za-z_][\w:.[\]>-]{0,200})$/;
function isReference(value) {
  const isMixed = /[a-z]/.test(value) && /[A-Z]/.test(value) && /\d/.test(value);
  const name = VARIABLE.exec(value)?.[1];
  if (name)
    return !(isMixed && /^\w+$/.test(name) && /\d[a-z]|\d\d$|\d\w{1,40}\d/i.test(name.replace(/b(?:ase)?64/i, "")));
  const at = value.search(TEMPLATE);
  return at === 0 || at > 0 && !(isMixed && looksGenerated(value) && !/\$\{[A-Z_]{3}|\{\{ /.test(value));
}
var NOT_A_VALUE = [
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
  /^[\w.+-]+@[a-z\d-]+\.(?:com|org|net|io|dev)$/
];
var PLAIN = words2(
  "password passwords passwd pass pwd pw passphrase secret secrets token tokens key keys api apikey access auth oauth credential credentials client private bearer basic jwt session refresh id x csrf xsrf header cookie authorization my the a an some any new old current confirm confirmation repeat user username name db database app test testing foo bar baz value string str text field input type number int integer boolean bool object varchar bytes char true false yes no on off none null nil undefined empty unset not set required optional enabled disabled default auto always never ask prompt include omit same origin env file vault keychain stdin hash hashed encrypted plain valid invalid wrong bad incorrect correct missing expired error reset change forgot update login write read good ok okay green passed passing success different other mismatch inherit sensitive secure weak strong medium short long unknown generated random your here me insert to be in at by for from via with see same as above do only dev development ci runtime real insecure create commit used unused defined provided injected replace override overridden fill edit generate encoded hex least min max hidden removed masked omitted censored scrubbed sanitized lorem ipsum deadbeef bcrypt scrypt rand openssl passwort kennwort contrase\xF1a senha wachtwoord has\u0142o heslo l\xF6senord salasana parola \u015Fifre mot de passe adgangskode passord"
);
var JARGON = /(?:sha|aes|rsa|[hre]s)-?(?:1|128|256|384|512|2048|4096)|md5|base-?(?:32|64)|utf-?8|varchar\d{1,4}|oauth2|argon2(?:id)?|pbkdf2|1password|(?:in|for)[-_ ]prod(?:uction)?|(?<!\d)\d{1,3}[-_ ]?(?:char(?:acter)?|byte|bit)s?/gi;
function isPlainWord(word2) {
  if (word2.length > 40) return false;
  const ends = [0];
  for (let end = 1; end <= word2.length; end++) {
    if (ends.some((start) => PLAIN.has(word2.slice(start, end)))) ends.push(end);
  }
  return ends.at(-1) === word2.length;
}
var isPlain = (value) => !/[!@#$%^&*]/.test(value) && wordsOf(value.replace(JARGON, " ")).every(isPlainWord);
var OF_A_SENTENCE = words2(
  "the your you is are was be must should please enter of to for with and or not cannot at in an this that if from password passwords token secret key characters required invalid select where"
);
function isSentence(value) {
  const parts = value.split(/\s+/);
  if (parts.length === 1) return false;
  if (parts.length > 8 || /^\s|[\s.?:,]$| [-+=|&<>?:]+ /.test(value)) return true;
  const common = wordsOf(value).filter((word2) => OF_A_SENTENCE.has(word2)).length;
  return common > (looksHardened(value) && parts.length < 5 ? 1 : 0) || new RegExp("^\\p{Lu}[^\\d]*$", "u").test(value) && parts.length < 4;
}
var OF_A_PATH = /^(?:com|org|net|io|this|self|app|settings)\.|passw|pwd|token|auth|login|label|error|field|form|config|\.(?:secret|key|pass|value|com|org|net|io|local)$/;
function isName(value) {
  const isPassphrase = /^[a-z]+(?:\.[a-z]+){3,7}$/.test(value) && !OF_A_PATH.test(value);
  if (isPassphrase) return false;
  if (/^[a-z_]+(?:[./:][a-z_-]+){2,}$|^[a-z_]+\.[a-z_]*[A-Z_][a-z_]\w*$/i.test(value) && !/\d/.test(value))
    return /^[a-z]/.test(value);
  const parts = wordsOf(value);
  if (parts.length < 2 || !/^[\p{L}_./:[\]-]+$/u.test(value) || parts.includes("super")) return false;
  return parts.some((word2) => /^(?:password|passwd|pwd|token|credentials?)$/.test(word2)) || /^(?:secrets?|key|tls|cert)$/.test(parts.at(-1) ?? "");
}
var INSTRUCTION = /^(?:fill|generate|enter|insert|paste|put|set|choose|pick|provide|add|ask|use|run)(?:[-_ ]-?[a-z]+){2,12}(?:[-_ ]\d\d)?$/i;
function isStockLogin(value) {
  if (!/^[A-Za-z0-9+/]{8,60}={0,2}$/.test(value)) return false;
  const password2 = /^[\w.@-]{1,40}:([ -~]{1,40})$/.exec(Buffer.from(value, "base64").toString())?.[1];
  return password2 !== void 0 && (isExample(password2) || isPlain(password2));
}
function isLookAlike(value) {
  if (value.length < 4 || !/[A-Za-z0-9]/.test(value) || /^(.)\1*$/.test(value) || isExample(value)) return true;
  const isBase64 = /^\/[A-Za-z0-9+/]{30,}={0,2}$/.test(value) && looksGenerated(value);
  if (isReference(value) || INSTRUCTION.test(value) || isStockLogin(value)) return true;
  if (!isBase64 && NOT_A_VALUE.some((pattern2) => pattern2.test(value))) return true;
  if (looksGenerated(value)) return false;
  return isPlain(value) || isSentence(value) || isName(value);
}
var isFactoryDefault = (value) => /^(?:postgres|postgresql|mysql|mariadb|mongo|redis|root|admin|guest|minioadmin|changeit|android|rabbitmq|sa)$/.test(
  value
);

// src/secrets/context/judge.ts
var BARS = {
  anything: (value) => !/^\d{1,4}$/.test(value),
  hardened: (value) => looksGenerated(value) || value.length >= 6 && looksHardened(value),
  chosen: (value) => looksGenerated(value) || looksChosen(value),
  token: (value) => looksGenerated(value) || /^\S{10,}$/.test(value) && looksHardened(value) && !isSlug(value),
  generated: (value) => value.length >= 20 && looksGenerated(value) && !isUuid(value) && !isSlug(value) && !TAGGED_DIGEST.test(value)
};
var TAGGED_DIGEST = /^(?:[A-Za-z]{2,20}[-:/]){1,6}[\da-f]{7,16}$|^(?:[A-Za-z]{2,20}[-:/]){2,6}[\da-f]{32,64}$/;
var isSlug = (value) => /^[A-Za-z]+\d{0,2}$/.test(value) ? !looksGenerated(value) : /^(?:[a-z]+\d{0,2}|\d{1,2})(?:[-_.:/]+(?:[a-z]+\d{0,2}|\d{1,2}))+$/.test(value);
function judge({ rule: rule2, bar, key }, value, start) {
  if (!BARS[bar](value) || isLookAlike(value)) return void 0;
  return { rule: rule2, key, start, end: start + value.length, severity: isFactoryDefault(value) ? "warning" : "critical" };
}

// src/secrets/context/assignments.ts
var IN_NAME = Array.from({ length: 128 }, (_, code) => /[\w.-]/.test(String.fromCharCode(code)));
var NAME_REST = /[\w\u00f1]{0,60}(?:[.-]\w{1,40}){0,5}/y;
var SCHEME = /^(?:Bearer |Basic |Token |Bot |base64:|\{noop\})/i;
function findAssignments(text, file, kind, hits) {
  let collected = 0;
  return tellingNames(text, kind, hits).flatMap(({ key, keyAt, place: place2 }) => {
    const line = lineBefore(text, keyAt);
    const members = isPlural(key) && keyAt >= collected ? membersAt(text, keyAt + key.length, line) : [];
    if (members.length === 0) return weigh(place2, readValue({ text, file, kind, key, keyAt, line }), kind);
    collected = members.at(-1)?.start ?? collected;
    return members.flatMap((member) => weigh(placeOfMember(place2, member), member, kind));
  });
}
function tellingNames(text, kind, hits) {
  const names = [];
  let searched = 0;
  for (const [hit] of hits) {
    if (hit < searched) continue;
    const keyAt = startOfName(text, hit);
    searched = hit + (matchAt(NAME_REST, text, hit)?.[0].length ?? 0);
    const key = text.slice(keyAt, searched);
    const place2 = placeOfKey(key);
    if (place2 && mayHoldValue(text, searched, place2, kind) && !text.endsWith("checksum/", keyAt))
      names.push({ key, keyAt, place: place2 });
  }
  return names;
}
function startOfName(text, hit) {
  let start = hit;
  while (start > hit - 100 && IN_NAME[text.charCodeAt(start - 1)]) start--;
  return text[start - 1] === "\\" && /[nrt]/.test(text.charAt(start)) ? start + 1 : start;
}
var GIVES_NOTHING = /\((?:\)|[\w.]{1,60}[,)])| ?\*\/| [!=]== [\w.]{1,60}[ )]| = [\w.]{1,60}\(\);/y;
function mayHoldValue(text, at, { bar }, kind) {
  if (bar === "generated") return matchAt(/[^;]{1,60}?[\w+/=-]{20}/y, text, at) !== null;
  return bar !== "token" || kind !== "code" || !matchAt(GIVES_NOTHING, text, at);
}
function readValue(name) {
  const { text, file, kind, key, keyAt, line } = name;
  const keyEnd = keyAt + key.length;
  for (const { joint: pattern2, read } of FORMS) {
    const joint = matchAt(pattern2, text, keyEnd)?.[0];
    if (joint === void 0) continue;
    const reading = read({ text, file, kind, key, keyAt, line, joint, valueAt: keyEnd + joint.length });
    if (reading) return reading;
  }
  return void 0;
}
function weigh(place2, reading, kind) {
  if (!reading) return [];
  const { text, start, doubtful } = reading;
  const skipped = SCHEME.exec(text)?.[0].length ?? 0;
  const likeLabel = kind === "prose" && new RegExp("^\\P{Ll}|\\s", "u").test(text);
  const isPin = place2.rule === "password" && /^\d{6,20}$/.test(text);
  const raised = place2.bar === "anything" && (doubtful || likeLabel) && !isPin;
  const found = judge(raised ? { ...place2, bar: "hardened" } : place2, text.slice(skipped), start + skipped);
  return found ? [found] : [];
}

// src/secrets/context/columns.ts
var LONGEST_ROW = 4e3;
function cellsOf(row, offset, separator) {
  const cell = new RegExp(
    `[ ]*(?:(?:N|\\w{1,20}\\()?'((?:[^']|'')*)'\\)?|"([^"]*)"|\`([^\`]*)\`|([^${separator}]*))[ ]*(?:[${separator}]|$)`,
    "yd"
  );
  const cells = [];
  for (let at = 0; at < row.length; at = cell.lastIndex) {
    const [start, end] = matchAt(cell, row, at)?.indices?.findLast(Boolean) ?? [];
    if (start === void 0) break;
    cells.push({ text: row.slice(start, end).trimEnd(), start: offset + start });
  }
  return cells;
}
var namesSecret = (header) => header.some(({ text }) => text.length < 60 && placeOfKey(text));
function* tablesOf(text, header, row, separator) {
  const headers = new RegExp(header);
  for (let found = headers.exec(text); found; found = headers.exec(text)) {
    const split = separator ?? /[\t;,]/.exec(found[0])?.[0] ?? ",";
    const cellsIn = (match) => cellsOf(match[1] ?? "", match.indices?.[1]?.[0] ?? 0, split);
    const table = [cellsIn(found)];
    if (!namesSecret(table[0])) continue;
    for (let next = matchAt(row, text, headers.lastIndex); next; next = matchAt(row, text, headers.lastIndex)) {
      table.push(cellsIn(next));
      headers.lastIndex = row.lastIndex;
    }
    yield table;
  }
}
var LINE = `([^\\r\\n]{1,${LONGEST_ROW}})`;
var pattern = (source, flags) => new RegExp(source, `${flags}d`);
var KINDS3 = [
  { files: /\.[ct]sv$/i, header: pattern(`^${LINE}`, "g"), row: pattern(`[^\\n]*\\s+${LINE}`, "y") },
  {
    files: /\.(?:mdx?|markdown|txt)$/i,
    header: pattern(`^${LINE}\\r?\\n[ |]{0,9}:?-[-:| ]{3,${LONGEST_ROW}}$`, "gm"),
    row: pattern(`\\r?\\n${LINE}`, "y"),
    separator: "|"
  },
  {
    files: void 0,
    header: /(?:INSERT INTO|insert into) [^\s(]{1,100} ?\(([^()]{1,2000})\)\s{0,40}(?:VALUES|values)/dg,
    row: /,?\s{0,80}\(((?:[^()']|'[^'\n]{0,2000}'|\([^()]{0,200}\)){1,2000})\)/dy,
    separator: ","
  }
];
var SQL_HINTS = ["INSERT INTO ", "insert into "];
function* findColumns(text, file, hasSql) {
  for (const { files, header, row, separator } of KINDS3) {
    if (!(files?.test(file) ?? hasSql)) continue;
    for (const [headings, ...rows] of tablesOf(text, header, row, separator)) {
      for (const [column, heading] of headings.entries()) {
        const place2 = placeOfKey(heading.text.trim());
        const bar = separator === "|" && place2?.bar === "anything" ? "hardened" : place2?.bar;
        for (const cell of rows.map((cells) => cells[column])) {
          const unquotedSql = separator === "," && !/['"]/.test(text.charAt((cell?.start ?? 0) - 1));
          const found = place2 && bar && cell && !unquotedSql && judge({ ...place2, bar }, cell.text, cell.start);
          if (found) yield found;
        }
      }
    }
  }
}

// src/secrets/context/idiom-rule.ts
var idiom = (rule2, bar, hints, source) => ({
  rule: rule2,
  bar,
  hints: hints.split("|"),
  pattern: new RegExp(source, "yd")
});
var STRING = String.raw`[bu@]?(?:\\"([^"\\\n]{1,200})\\"|"([^"\n]{1,200})"|'([^'\n]{1,200})')`;
var WORD = String.raw`(?:${STRING}|([^\s"'\x60;|\\-][^\s"'\x60;|\\]{0,200}))`;

// src/secrets/context/calls.ts
var ARGUMENT = String.raw`\s{0,40}(?:\\?"[^"\n]{0,200}"|'[^'\n]{0,200}'|[\w$.[\]]{1,60})\s{0,3},\s{0,40}`;
var KEY = String.raw`(?:\[\]byte\(|Buffer\.from\()?${STRING}`;
var closing = (words3) => words3.split(" ").flatMap((word2) => [`${word2}",`, `${word2}',`]);
var CALLS = [
  idiom(
    "call-password",
    "anything",
    ".login(|.authenticate(|.auth(|ignIn|Credential(|Credentials(|Auth(|Authentication(|auth=(|auth = (|.basic(|.basic_auth(",
    String.raw`[.\w]{4,30} ?=? ?\((?:"", )?(?=\s{0,40}\\?["']|[\w.]{0,40}(?:[Uu]ser|USER|mail))${ARGUMENT}(?:Some\()?${STRING}`
  ),
  // Whatever signs in or makes an account takes the password last.
  idiom(
    "call-password",
    "chosen",
    "login(|Login(|logIn(|loginAs(|gn_in(|gnIn(|auth(|Auth(|auth=[|auth = [|uthenticate(|Credential(|Credentials(|AndPassword(|set_password(|UserPassword(|AuthenticationToken(|te_user(|superuser(|teUser(|Manager.CreateAsync(|pw_set(|X509Certificate2(",
    String.raw`[\w.]{4,20}(?:\(| ?= ?\[)(?:${ARGUMENT}){1,3}${STRING}\s{0,40}[)\]]`
  ),
  idiom("call-password", "anything", "basic_auth ", `basic_auth ${ARGUMENT}${STRING}`),
  idiom(
    "call-password",
    "chosen",
    "connect(|Connect(|Connection(",
    String.raw`\w{7,10}\((?:${ARGUMENT}${ARGUMENT}${STRING}|["']\w{1,40}/([^\s"'@]{1,100})@)`
  ),
  // In any call or tuple, what comes after a user whom everyone knows, or after a host and a user.
  idiom(
    "call-password",
    "chosen",
    closing("root admin sa postgres").join("|"),
    String.raw`(?<=["'])\w{2,8}["'], ?(?!.-)${STRING}`
  ),
  idiom(
    "call-password",
    "chosen",
    [...closing("alhost 127.0.0.1"), '"smtp.', "'smtp."].join("|"),
    String.raw`["']?[\w.-]{6,80}["'], ?(?:\d{2,5}, ?)?${ARGUMENT}${STRING}`
  ),
  // A password on its way to being hashed.
  idiom(
    "call-password",
    "hardened",
    "crypt.hash|crypt(|argon2.hash(|hashpw(|password_hash(|make_password(|hashPassword(|hash_password(|Hash::make(|omPassword(",
    String.raw`(?<![DdEe][en])[\w.:]{5,16}\(${KEY}`
  ),
  idiom(
    "call-password",
    "anything",
    "getConnection(|mysqli(|mysqli_connect(|mysql_connect(|new PDO(|Sequelize(|DBI->connect(|FTP(|FTP_TLS(|ftp_login(|ldap_bind(|imap_open(",
    String.raw`[\w >-]{3,20}\(${ARGUMENT}${ARGUMENT}${STRING}`
  ),
  idiom(
    "call-password",
    "anything",
    "jwt.sign(|jwt.verify(|jwt.encode(|jwt.decode(|JWT.encode(|createHmac(|createCipheriv(|createDecipheriv(|AES.encrypt(|AES.decrypt(|HmacSHA256(|hmac.New(|gnWith(",
    String.raw`[\w.]{6,16}\((?:${ARGUMENT}|\s{0,40}\{[^{}]{0,300}\},\s{0,40})${KEY}`
  ),
  idiom(
    "call-password",
    "hardened",
    "Fernet(|SecretKeySpec(|cookieParser(|CookieStore(|hmac.new(|AES.new(|NewCipher(|HMAC256(|hmacShaKeyFor(|Serializer(|SignedString(",
    String.raw`[\w.]{6,13}\(${KEY}`
  ),
  idiom(
    "call-password",
    "hardened",
    "WiFi.begin(|wlan.connect(|simple_bind_s(",
    String.raw`[\w.]{10,13}\(${ARGUMENT}${STRING}`
  ),
  // Java takes passwords as arrays of characters.
  idiom(
    "call-password",
    "hardened",
    '".toCharArray()',
    String.raw`(?<=(?:load|init|store|getKey|Protection|PBEKeySpec)\((?:[^\n"]{1,100}, ?)?"([^"\n]{1,200}))"`
  ),
  // A browser test that signs in.
  idiom(
    "call-password",
    "hardened",
    ".fill(|.type(|.send_keys(|.sendKeys(",
    String.raw`(?:(?<=[Pp]assword[^\n.]{0,12})\.\w{4,9}\(|\.\w{4}\(["'][^\n,]{0,40}[Pp]assword[^\n,]{0,12}, ?)${STRING}`
  ),
  idiom("call-password", "hardened", ".auth(|:auth(", String.raw`.auth\(${STRING}\)`),
  // An id, then its secret.
  idiom(
    "secret",
    "generated",
    `Credentials(|CredentialsProvider(|NewStaticV4(|OAuthHandler(|set_access_token(|twilio(|twilio')(|twilio")(`,
    String.raw`[\w'")]{6,20}\(${ARGUMENT}${STRING}`
  ),
  idiom(
    "secret",
    "generated",
    "Wallet(|ToAccount(|om_key(|accounts: [",
    String.raw`\w{6,9}(?:\(|: \[)\s{0,40}["']((?:0x)?[\da-f]{64})["']`
  ),
  idiom(
    "api-key",
    "generated",
    "Client(|algoliasearch(|Api(|API(|SDK(|.init(|.initialize(",
    String.raw`[.\w]{3,13}\((?:${ARGUMENT})??(?=.{0,2}["'][^"'\n]{20})${STRING}`
  )
];

// src/secrets/context/commands.ts
var UP_TO = String.raw`(?:[^\n|;&]|(?<=\\\r?)\n){0,300}?\s`;
var ECHOED = String.raw`echo (?:-n )?["']?([^\s"'|]{1,200})["']? ?\|`;
var FLAGS = {
  "redis-cli|valkey-cli": "-a ",
  "sqlcmd|ipmitool|mosquitto_pub|mosquitto_sub|bcp |unzip |zip ": "-P ?",
  "ldapsearch|ldapadd|ldapmodify|ldapwhoami|ldapdelete": "-w ?",
  "sshpass|docker login|podman login|az login|registry login|oc login|cf login|cqlsh|cypher-shell|twine ": "-p ?",
  "7z |7za |unrar ": "-p",
  "openssl enc|openssl aes": "-k ",
  "signtool |xfreerdp ": "/p[ :]",
  "nuget push": "-k ",
  "ssh-keygen": "-[NP] ",
  "nmcli |mysqladmin ": "password "
};
var POSITIONS = {
  "rabbitmqctl add_user |rabbitmqctl change_password ": String.raw`\S{1,60} `,
  "net user ": String.raw`[\w$%.-]{1,60} (?![/*])`,
  "mc alias set |mc config host add ": String.raw`(?:\S{1,200} ){3}`,
  "htpasswd ": String.raw`(?=[^\n]{0,20}-\w{0,4}b)(?:-\w{1,5} ){1,4}(?:[^\s|>]{1,100} ){1,2}`,
  "rootpw --plaintext ": "",
  "snmp-server community |rocommunity |rwcommunity ": ""
};
var password = (hints, source) => idiom("command-password", "anything", hints, source);
var COMMANDS = [
  ...Object.entries(FLAGS).map(
    ([programs, flag]) => password(programs, String.raw`(?<![\w-])[\w -]{2}${UP_TO}${flag}${WORD}`)
  ),
  ...Object.entries(POSITIONS).map(([commands, before]) => password(commands, `(?:${commands})${before}${WORD}`)),
  password("mysql|mariadb", String.raw`[a-z]{5,12}(?=\s|["'],)${UP_TO}["']?-p${WORD}`),
  password(
    "mongo",
    String.raw`mongo(?:sh|dump|restore|import|export)?(?=\s)(?<!(?:run|exec|-[a-z]{1,20}) (?:\S{1,100} ){0,6}mongo)${UP_TO}-p ?${WORD}`
  ),
  password(
    "curl|http |lftp|smbclient",
    String.raw`\w{4,9}${UP_TO}(?:-[uUa] ?|--(?:proxy-)?user[ =]|--auth[ =])\\?["']?[^\s:,%"']{0,100}[:,%](?:["'](?=\w))?([^\s"'\x60\\]{1,200})`
  ),
  password(" pass:", String.raw` pass:(?<=-pass\w{0,4} pass:)${WORD}`),
  password("sudo -S|kinit |passwd --stdin", String.raw`(?<=${ECHOED} ?)\w`),
  password("--password-stdin", String.raw`(?<=${ECHOED}[^\n|]{1,200})-`),
  password("chpasswd", String.raw`(?<=\w:([^\s"':]{1,100})["']? ?\| ?(?:sudo )?)chpasswd`),
  password(
    "ConvertTo-SecureString",
    String.raw`(?<=${STRING} ?\| ?)C|[\w-]{22} (?:-(?:String|AsPlainText|Force) ){0,3}${STRING}`
  ),
  // The answers that debconf and expect give to a prompt.
  password(" password ", String.raw`(?<=/[\w-]{0,40}pass[\w-]{0,20}) password ${WORD}`),
  password('send "|send -- "', String.raw`(?<=assword[^\n]{0,10}\s{1,40})send (?:-- )?"([^"\\\n]{1,200})\\[rn]"`),
  // Any program that is given a user with `-u`. To MySQL, what follows `-p` and a space is a database.
  idiom(
    "command-password",
    "chosen",
    " -p | -P ",
    String.raw`(?<= (?:-[uU]|--user(?:name)?) \S{1,80})(?<!(?:mysql|mariadb)[^\n]{1,200}) -\w ${WORD}`
  ),
  idiom(
    "command-password",
    "hardened",
    "/user:|/USER:",
    String.raw`(?<=(?:net use|NET USE) [^\n]{1,200})/\w{4}:\S{1,100} (?!/)${WORD}`
  ),
  idiom(
    "command-password",
    "generated",
    "curl|vault login ",
    String.raw`curl${UP_TO}(?:-u ?|--user )["']?([\w-]{20,200}):(?![\w$])|vault login ([\w.-]{20,200})`
  )
];

// src/secrets/context/idioms.ts
var HOST = String.raw`[\w.$%{}[\]<>-]{1,200}(?![\w.-]{0,200}@)`;
var IDIOMS = [
  ...COMMANDS,
  ...CALLS,
  idiom(
    "url-password",
    "anything",
    "://",
    String.raw`://[^\s:/"'<>\x60]{0,100}:(?!\d{1,5}[/?#,])([^\s"'<>\x60]{1,200}?)@${HOST}`
  ),
  idiom("url-token", "generated", "://", String.raw`://([\w.~%-]{20,200})(?::(?:x-oauth-basic)?)?@`),
  idiom("url-password", "anything", "@tcp(|@unix(", String.raw`(?<=\w:([^\s"'\x60:]{1,100}))@`),
  idiom(
    "url-password",
    "anything",
    "oracle:thin:|sqlplus ",
    String.raw`\w{6,7}(?::thin:| (?:-\w )?)\w{1,40}/([^\s@"']{1,100})`
  ),
  idiom("url-token", "generated", "&sig=|?sig=|;sig=|Signature=", String.raw`[&?;]?\w{3,9}=([\w%+/=-]{20,400})`),
  idiom("url-token", "generated", "appid|APPID=", String.raw`\w{5}(?:(?<=[?&]\w{5})=|["']: ?["'])([\da-f]{32})\b`),
  idiom(
    "authorization-header",
    "token",
    "Bearer|bearer ",
    String.raw`\w{6}(?: {1,9}| ?["'] ?[+,.] ?["'])([\w.~+/=|:-]{10,4000})`
  ),
  idiom("authorization-header", "generated", `"Token |'Token `, String.raw`.Token ([\w.-]{20,400})["']`),
  idiom(
    "authorization-header",
    "token",
    "Basic ",
    String.raw`(?<=(?:[Aa]uth\w{0,9}\W{1,8}|["'\x60]))Basic ([A-Za-z0-9+/]{10,400}={0,2})(?![\w ]{2})`
  ),
  idiom(
    "authorization-header",
    "token",
    "uthorization|UTHORIZATION",
    String.raw`\w{12}[^\w\n]{1,8}[\w-]{3,20} (?:token=\\?"?)?([\w.~+/=:-]{10,4000})`
  ),
  idiom(
    "session-cookie",
    "generated",
    "ookie",
    String.raw`ookie\W[^\n]{0,200}?(?:[Ss]ess\w{0,10}|SESS\w{0,10}|[._]sid)=([\w.%+/=-]{20,1000})`
  ),
  idiom(
    "sql-password",
    "anything",
    "IDENTIFIED |identified ",
    String.raw`\w{10} (?:(?:WITH|with) \w{1,40} )?(?:BY|by(?= \\?["'])|(?<=user \S{1,60} identified )by) ${WORD}`
  ),
  idiom(
    "sql-password",
    "anything",
    "PASSWORD |password ",
    String.raw`(?<=(?:USER|ROLE|user|role) [^;]{1,100})\w{8} (?='|E')E?${STRING}`
  ),
  idiom(
    "login-pair",
    "anything",
    "btoa(|b64encode(|CURLOPT_USERPWD|ts auth ",
    String.raw`(?:(?:btoa|b64encode)\(b?["']|\w{15}, ?["']|(?<=sta)ts auth )[\w.@-]{1,60}:(?!//)([^\s"']{1,200})(?=["'\r\n]|$)`
  ),
  idiom(
    "password",
    "anything",
    "password 0 |password 7 |secret 0 ",
    String.raw`(?<=(?:^|\n) ?(?:enable |username [^\n]{1,60})?)\w{6,8} \d (\S{1,200})(?=\r?\n|$)`
  ),
  // The secret half of an AWS key has no format, but often stands right after the half that has.
  idiom("secret", "generated", "AKIA", String.raw`AKIA\w{16}[\s"',:|]{1,40}([A-Za-z0-9+/]{40})(?![\w+/=])`),
  // Names too common to look at everywhere, in the spelling in which they hold a secret.
  idiom(
    "secret",
    "generated",
    "_API=|_API:|HMAC=|_COOKIE=|_COOKIE:|sonar.login",
    String.raw`[\w.]{4,11}[=:] ?["']?([\w+/=-]{20,400})(?![\w.:])`
  ),
  idiom("password", "anything", " on >", String.raw`(?<=(?:user|SETUSER) \S{1,60}) on >(\S{1,200})`),
  idiom(
    "login-pair",
    "hardened",
    "users: {|USERS = {|users = {",
    String.raw`\w{5}(?::| =) \{\s{0,40}["']?(?:admin|root)["']?: ?${STRING}`
  ),
  // A user and a password as one string.
  idiom(
    "login-pair",
    "chosen",
    "admin:|root:",
    String.raw`(?<=["'\x60\s=])\w{4,5}:([^\s"'\x60:]{6,64})(?![^\s"'\x60])`
  ),
  idiom(
    "login-pair",
    "chosen",
    "Buffer.from(|encodeToString(|GetBytes(|AuthIdent|BUNDLE_",
    String.raw`[\w.]{8,80}(?:\(|: )["'][\w.@-]{1,60}:([^\s"']{6,100})["']`
  ),
  idiom(
    "netrc-password",
    "anything",
    "machine |default login",
    String.raw`(?:machine \S{1,200}|default)(?:\s{1,40}(?:login|user|account|port) \S{1,100}){1,3}\s{1,40}password[ \t]{1,20}(\S{1,400})`
  ),
  idiom(
    "login-pair",
    "hardened",
    "ogin: |redentials: |reds: ",
    String.raw`\w{4,10}: [\w.@-]{2,60} ?[/:] ?([^\s"'\x60]{6,100})`
  ),
  idiom(
    "login-pair",
    "hardened",
    "in with |in as |in using ",
    String.raw`(?<=(?:[Ll]og|[Ss]ign) ?)in \w{2,5} \x60?[\w.@-]{2,60}\x60? ?/ ?\x60?([^\s"'\x60]{5,100}[^\s"'\x60.,)])`
  )
];
var LAYOUTS = [
  [/pgpass(?:\.conf)?$/, "pgpass-password", /^(?!#)(?:[^:\n]{1,200}:){4}([^\r\n]{1,200})/dgm],
  [/sasl_passwd$/, "password", /^(?!#)\S{1,200}[ \t]{1,60}[^\s:]{1,100}:(\S{1,200})/dgm],
  [/userlist\.txt$/, "password", /^"[^"\n]{1,100}" "([^"\n]{1,200})"/dgm],
  [/(?:^|[/._-])(?:password|passwd|secret|token|master\.key)(?:\.txt)?$/, "password", /^(\S{6,400})\s{0,4}$/dg]
];
function secretOf(match, rule2, bar) {
  const [start, end] = match?.indices?.findLast((range, group) => group > 0 && range !== void 0) ?? [];
  if (!match || start === void 0) return [];
  const candidate = judge({ rule: rule2, bar }, match.input.slice(start, end), start);
  return candidate ? [candidate] : [];
}
function* findIdioms(text, file, hits) {
  for (const [at, { rule: rule2, bar, pattern: pattern2 }] of hits) {
    const match = matchAt(pattern2, text, at);
    if (match) yield* secretOf(match, rule2, bar);
  }
  for (const [name, rule2, pattern2] of LAYOUTS) {
    if (name.test(file)) for (const match of text.matchAll(pattern2)) yield* secretOf(match, rule2, "anything");
  }
}

// src/secrets/encodings.ts
var import_node_buffer2 = require("node:buffer");

// src/secrets/pieces.ts
var import_node_os = require("node:os");
var SIZE = 1 << 14;
var REACH = 64;
var BIG_ENDIAN = (0, import_node_os.endianness)() === "BE";
var codes = new Uint16Array(SIZE + REACH + 1);
var bytes = Buffer.from(codes.buffer);
function forEachPiece(text, search) {
  for (let offset = 0; offset < text.length; offset += SIZE) {
    const length = bytes.write(text.slice(offset, offset + SIZE + REACH), "utf16le") >> 1;
    if (BIG_ENDIAN) bytes.swap16();
    codes[length] = 0;
    search({ codes, length, size: Math.min(length, SIZE), offset });
  }
}

// src/secrets/encodings.ts
var SHORTEST_RUN = 20;
var ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
var BACKSLASH = 92;
var RUN = /[\w+/-]*/y;
var DIGITS = new Uint8Array(1 << 16);
for (const [digit, character] of [...ALPHABET].entries()) DIGITS[character.charCodeAt(0)] = digit + 1;
DIGITS.set([63], "-".charCodeAt(0));
DIGITS.set([64], "_".charCodeAt(0));
function startsAsText(codes2, start) {
  let bits = 0;
  for (let nth = 0; nth < 8; nth++) {
    bits = bits << 6 | DIGITS[codes2[start + nth]] - 1;
    if (nth % 4 === 0) continue;
    const byte = bits >> 6 - 2 * (nth % 4) & 255;
    if (byte > 126 || byte < 32 && byte !== 9 && byte !== 10 && byte !== 13 && byte !== 0) return false;
  }
  return true;
}
function findRuns({ codes: codes2, size, length, offset }, found) {
  for (let start = 0; start < size && start + SHORTEST_RUN <= length; ) {
    let probe = start + SHORTEST_RUN - 1;
    while (probe >= start && DIGITS[codes2[probe]] !== 0) probe--;
    if (probe < start) {
      if (start === 0 || startsAsText(codes2, codes2[start - 1] === BACKSLASH ? start + 1 : start))
        found.push(offset + start);
      for (probe = start + SHORTEST_RUN; DIGITS[codes2[probe]] !== 0; ) probe++;
    }
    start = probe + 1;
  }
}
function base64In(text) {
  const found = [];
  let searched = 0;
  const runs = [];
  forEachPiece(text, (piece) => findRuns(piece, runs));
  for (const at of runs) {
    if (at < searched || DIGITS[text.charCodeAt(at - 1)]) continue;
    const start = text[at - 1] === "\\" ? at + 1 : at;
    if (!asText(text.slice(start, start + 16))) continue;
    let end = endOfWrapped(text, start, start + (matchAt(RUN, text, start)?.[0].length ?? 0));
    while (text[end] === "=") end++;
    searched = end;
    const hidden = asText(text.slice(start, end));
    if (hidden) found.push({ encoded: "base64", text: hidden, locate: () => ({ start, end }) });
  }
  return found;
}
function endOfWrapped(text, start, firstEnd) {
  const width = firstEnd - start;
  if (width !== 64 && width !== 76) return firstEnd;
  const nextLine = /\r?\n[ \t]{0,40}([\w+/]{1,76})(?![\w+/:])/y;
  let end = firstEnd;
  for (let full = true; full; ) {
    nextLine.lastIndex = end;
    const line = nextLine.exec(text)?.[1];
    if (line) end = nextLine.lastIndex;
    full = line?.length === width;
  }
  return end;
}
function asText(base642) {
  const bytes2 = Buffer.from(base642, "base64");
  const text = bytes2[1] === 0 && bytes2[3] === 0 ? bytes2.toString("utf16le") : bytes2.toString((0, import_node_buffer2.isUtf8)(bytes2) ? "utf8" : "latin1");
  return /^[\t\n\r -~]{6}/.test(text) ? text : void 0;
}
var ESCAPED = /%[2-7][0-9A-Fa-f][^\s"'<>`]*/y;
function* percentIn(text) {
  let searched = 0;
  for (let at = text.indexOf("%"); at >= 0; at = text.indexOf("%", Math.max(at + 1, searched))) {
    const escaped = matchAt(ESCAPED, text, at)?.[0];
    if (!escaped) continue;
    let start = at;
    while (start > searched && !/[\s"'<>`]/.test(text.charAt(start - 1))) start--;
    searched = at + escaped.length;
    if (searched - start < 12) continue;
    const shrunk = [];
    const hidden = text.slice(start, searched).replace(/%([0-7][0-9A-Fa-f])/g, (_, hex2, place2) => {
      shrunk.push(place2 - 2 * shrunk.length);
      return String.fromCharCode(Number.parseInt(hex2, 16));
    });
    const outer = (place2) => start + place2 + 2 * countBelow(shrunk, place2);
    yield { encoded: "percent", text: hidden, locate: (from, to) => ({ start: outer(from), end: outer(to) }) };
  }
}
function countBelow(sorted, limit) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = low + high >> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
function* hiddenIn(text) {
  yield* base64In(text);
  yield* percentIn(text);
}

// src/secrets/formats.ts
var compiled = /* @__PURE__ */ new Map();
var WORD_START = String.raw`(?:(?<![A-Za-z0-9])|(?<=\\[nrt]|%[0-9A-F]{2}))`;
function patternOf(rule2) {
  const { pattern: pattern2, lead } = rule2;
  const ready = compiled.get(rule2) ?? new RegExp(
    `${lead ? `[^]{0,${lead}}?` : ""}${WORD_START}(?<whole>${pattern2.source})`,
    `${pattern2.flags.replace(/[gyd]/g, "")}yd`
  );
  compiled.set(rule2, ready);
  return ready;
}
function* findFormats(text, hits) {
  const searched = /* @__PURE__ */ new Map();
  for (const [at, rule2] of hits) {
    const from = searched.get(rule2) ?? 0;
    if (at < from) continue;
    const pattern2 = patternOf(rule2);
    pattern2.lastIndex = Math.max(from, at - (rule2.lead ?? 0));
    const groups = pattern2.exec(text)?.indices?.groups;
    const [start, end] = groups?.secret ?? groups?.whole ?? [];
    if (start === void 0 || end === void 0) continue;
    searched.set(rule2, end);
    if (isExample(text.slice(start, end))) continue;
    yield { rule: rule2.id, severity: rule2.severity ?? "critical", key: rule2.variable, start, end };
  }
}

// src/secrets/hints.ts
var ASCII = 128;
var HASH_MASK = 32767;
var rolled = (hash, code) => (hash << 5 ^ code & 127) & HASH_MASK;
function hintFinder(tables) {
  const names = Object.keys(tables);
  const entries = Object.values(tables).flatMap((rules, table) => {
    return rules.flatMap((rule2) => rule2.hints.map((hint) => ({ table, rule: rule2, hint })));
  });
  const { roles, trie, endingAt } = indexOf(entries);
  function search(piece, hits) {
    const { codes: codes2, offset } = piece;
    const count = sift(codes2, piece.size, roles, starts);
    for (let nth = 0; nth < count; nth++) {
      const at = starts[nth];
      for (let node = 0, next = at; codes2[next] < ASCII; next++) {
        node = trie[node * ASCII + codes2[next]];
        if (node === 0) break;
        const ending = endingAt[node];
        if (ending) for (const { table, rule: rule2 } of ending) hits[table]?.push([offset + at, rule2]);
      }
    }
  }
  return (text) => {
    const hits = names.map(() => []);
    forEachPiece(text, (piece) => search(piece, hits));
    return Object.fromEntries(names.map((name, table) => [name, hits[table]]));
  };
}
var starts = new Uint16Array(SIZE + 1);
var [HEAD2, TAIL, SHORT] = [1, 2, 4];
function sift(codes2, size, roles, places) {
  let hash = rolled(rolled(codes2[0], codes2[1]), codes2[2]);
  let here = roles[hash];
  hash = rolled(hash, codes2[3]);
  let next = roles[hash];
  let count = 0;
  for (let at = 0; at < size; at++) {
    hash = rolled(hash, codes2[at + 4]);
    const afterNext = roles[hash];
    places[count] = at;
    count += (here & afterNext >> 1 | here >> 2) & 1;
    here = next;
    next = afterNext;
  }
  return count;
}
var HINT = new RegExp(`^[\\t\\n -~]{2,${REACH}}$`);
function indexOf(entries) {
  const roles = new Uint8Array(HASH_MASK + 1);
  const mark = (three, role) => {
    roles[three.reduce(rolled)] |= role;
  };
  const trie = new Uint16Array(entries.reduce((most, { hint }) => most + hint.length, 1) * ASCII);
  const endingAt = [void 0];
  for (const entry of entries) {
    if (!HINT.test(entry.hint)) throw new Error(`The hint "${entry.hint}" is not 2 to ${REACH} characters of ASCII.`);
    const codes2 = [...Buffer.from(entry.hint)];
    if (codes2.length >= 5) {
      mark(codes2.slice(0, 3), HEAD2);
      mark(codes2.slice(2, 5), TAIL);
    } else if (codes2.length > 2) mark(codes2.slice(0, 3), SHORT);
    else for (let third = 0; third < ASCII; third++) mark([...codes2, third], SHORT);
    let node = 0;
    for (const code of codes2) node = trie[node * ASCII + code] ||= endingAt.push(void 0) - 1;
    endingAt[node] = [...endingAt[node] ?? [], entry];
  }
  return { roles, trie, endingAt };
}

// src/secrets/private-keys.ts
var format = (hints, source) => ({ hints, pattern: new RegExp(source, "yd") });
var BREAK = String.raw`(?:\\{1,4}[nr]|&#\w{1,3};|[\s"'\x60,\\#>.]|(?<=["'\s])[+*](?=\s))`;
var HEADER = String.raw`(?:Proc-Type|DEK-Info|Version|Comment|Charset): [^\n\\]{0,200}(?=[\n\\])`;
var LABEL = "[A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)? ?-{4,5}";
var KEY_FORMATS = [
  format(
    ["-----BEGIN ", "---- BEGIN "],
    `-{4,5} ?BEGIN ${LABEL}(?:${HEADER}|${BREAK}){0,400}(?<body>[A-Za-z0-9+/=]{16}(?:[A-Za-z0-9+/=]|${BREAK}{1,100}(?=[A-Za-z0-9+/=]{16}|[A-Za-z0-9+/=]{1,16}${BREAK}{1,100}[-=])){16,20000})(?:${BREAK}{0,100}-{4,5} ?END ${LABEL})?`
  ),
  format(["-----BEGIN OpenVPN"], String.raw`[-\w ]{30,45}\s{1,4}(?<body>[0-9a-f\s]{64,1000})-----END[\w ]{1,30}-----`),
  format(
    ["Private-Lines: "],
    String.raw`[\w-]{13}: \d{1,3}${BREAK}{1,9}(?<secret>(?<body>(?:[A-Za-z0-9+/=]{16,64}${BREAK}{0,9}){1,60}))(?=[\w=]{0,16}${BREAK}{0,9}Private-)`
  ),
  format(
    ['"d"', '\\"d\\"'],
    String.raw`\\?"d\\?" ?: ?\\?"(?=[\w-]{40})(?=[^}]{0,3000}"kty\\?"|(?<="kty\\?"[^{]{0,3000}))(?<secret>(?<body>[\w-]{40,1400}))`
  ),
  format(
    ["<RSAKeyValue>"],
    String.raw`<RSAKeyValue>[^]{0,4000}?<D>(?<body>[A-Za-z0-9+/=]{40,1400})</D>\s{0,40}</RSAKeyValue>`
  ),
  // A key with its armour taken off still starts with its structure: PKCS #8, PKCS #1, SEC 1, Ed25519 and OpenSSH.
  format(
    ["MII", "MIG", "MHcCAQEE", "MC4CAQAw", "b3BlbnNzaC1r"],
    String.raw`(?<body>(?:MII[\w+/]{3}IBA(?:DAN|AKC|AKB)|MIG[\w+/]AgEAMB|MHcCAQEEI|MC4CAQAwBQ|b3BlbnNzaC1rZXkt)[A-Za-z0-9+/=]{40,8000})`
  )
];
function* findPrivateKeys(text, hits) {
  let searched = 0;
  for (const [at, { pattern: pattern2 }] of hits) {
    if (at < searched) continue;
    pattern2.lastIndex = at;
    const match = pattern2.exec(text);
    const [start, end] = match?.indices?.groups?.secret ?? match?.indices?.[0] ?? [];
    if (start === void 0 || end === void 0) continue;
    searched = end;
    if (monotony(match?.groups?.body ?? "") < 0.7)
      yield { rule: "private-key", severity: "critical", key: "PRIVATE_KEY", start, end };
  }
}

// src/secrets/vendors/shapes.ts
var runOf = (alphabet) => (least, most = least) => `[${alphabet}]{${least},${most}}`;
var digits = runOf("0-9");
var hex = runOf("0-9a-fA-F");
var upper = runOf("A-Z0-9");
var lower = runOf("a-z0-9");
var alnum = runOf("A-Za-z0-9");
var base64 = (least, most = least) => `${runOf("A-Za-z0-9+/")(least, most)}={0,2}`;
var urlsafe = (least, most = least) => (least < 20 ? "" : "(?![a-z_-]{20})") + runOf("\\w-")(least, most);
var UUID = [8, 4, 4, 4, 12].map((length) => hex(length)).join("-");
var END = "(?![A-Za-z0-9])";
var literal2 = (text) => text.replace(/[.+?|$]/g, "\\$&");
function rule(id, name, hints, source, variable) {
  return { id, name, hints, pattern: new RegExp(source + END), ...variable && { variable } };
}
function token(id, name, prefixes, body, variable) {
  const hints = prefixes.split(" ");
  return rule(id, name, hints, `(?:${hints.map(literal2).join("|")})${body}`, variable);
}
function marked(id, name, parts, variable) {
  const [before, marks, after] = parts;
  const hints = marks.split(" ");
  const source = `${before}(?:${hints.map(literal2).join("|")})${after}`;
  return { ...rule(id, name, hints, source, variable), lead: longest(before) };
}
function longest(source) {
  return source.replace(/\[[^\]]+\]\{\d+,(\d+)\}/g, (_, most) => ".".repeat(Number(most))).length;
}
var webhook = (id, name, places, rest, variable) => marked(id, name, ["https://[a-z0-9.-]{0,64}", places, rest], variable);
var warning = (vendorRule) => ({ ...vendorRule, severity: "warning" });

// src/secrets/vendors/ai.ts
var AI = [
  token("anthropic-key", "Anthropic API key", "sk-ant-api", `${digits(2)}-${urlsafe(32, 200)}`, "ANTHROPIC_API_KEY"),
  token("anthropic-admin-key", "Anthropic admin key", "sk-ant-admin", `${digits(2)}-${urlsafe(32, 200)}`),
  token(
    "anthropic-oauth",
    "Claude login token",
    "sk-ant-oat sk-ant-ort sk-ant-sid",
    `${digits(2)}-${urlsafe(32, 200)}`
  ),
  token("openai-key", "OpenAI project key", "sk-proj- sk-svcacct- sk-None-", urlsafe(32, 250), "OPENAI_API_KEY"),
  token("openai-admin-key", "OpenAI admin key", "sk-admin-", urlsafe(32, 250), "OPENAI_ADMIN_KEY"),
  token("openai-legacy-key", "OpenAI or compatible key", "sk-", alnum(40, 64), "OPENAI_API_KEY"),
  token("deepseek-key", "DeepSeek or DashScope key", "sk-", hex(32)),
  token("openrouter-key", "OpenRouter key", "sk-or-v1-", hex(64), "OPENROUTER_API_KEY"),
  token("bedrock-key", "Amazon Bedrock key", "ABSK bedrock-api-key-", base64(100, 3e3), "AWS_BEARER_TOKEN_BEDROCK"),
  token("huggingface-token", "Hugging Face token", "hf_ api_org_", alnum(30, 40), "HF_TOKEN"),
  token("replicate-token", "Replicate token", "r8_", alnum(35, 40), "REPLICATE_API_TOKEN"),
  token("groq-key", "Groq key", "gsk_", alnum(48, 56), "GROQ_API_KEY"),
  token("xai-key", "xAI key", "xai-", alnum(70, 90), "XAI_API_KEY"),
  token("perplexity-key", "Perplexity key", "pplx-", alnum(40, 56), "PERPLEXITY_API_KEY"),
  token("cerebras-key", "Cerebras key", "csk-", lower(48), "CEREBRAS_API_KEY"),
  token("fireworks-key", "Fireworks key", "fw_", alnum(22, 26), "FIREWORKS_API_KEY"),
  token("together-key", "Together AI key", "tgp_v1_", urlsafe(43), "TOGETHER_API_KEY"),
  token("nvidia-key", "NVIDIA API key", "nvapi-", urlsafe(60, 70), "NVIDIA_API_KEY"),
  token("anyscale-key", "Anyscale key", "esecret_", lower(26), "ANYSCALE_API_KEY"),
  token("langsmith-key", "LangSmith key", "lsv2_pt_ lsv2_sk_", `${hex(32)}_${hex(10)}`, "LANGSMITH_API_KEY"),
  token("langfuse-key", "Langfuse secret key", "sk-lf-", UUID, "LANGFUSE_SECRET_KEY"),
  token("llamacloud-key", "LlamaCloud key", "llx-", alnum(48), "LLAMA_CLOUD_API_KEY"),
  token("pinecone-key", "Pinecone key", "pcsk_", `${alnum(5, 7)}_${alnum(55, 70)}`, "PINECONE_API_KEY"),
  token("jina-key", "Jina key", "jina_", hex(32) + urlsafe(28), "JINA_API_KEY"),
  token("tavily-key", "Tavily key", "tvly-", `(?:dev-|prod-)?${alnum(32, 56)}`, "TAVILY_API_KEY"),
  token("firecrawl-key", "Firecrawl key", "fc-", hex(32), "FIRECRAWL_API_KEY"),
  token("elevenlabs-key", "ElevenLabs key", "sk_", hex(48), "ELEVENLABS_API_KEY"),
  token("runpod-key", "RunPod key", "rpa_", alnum(40, 50), "RUNPOD_API_KEY"),
  token("e2b-key", "E2B key", "e2b_", hex(40), "E2B_API_KEY"),
  token("wandb-key", "Weights & Biases key", "wandb_v1_", "\\w{70,90}", "WANDB_API_KEY")
];

// src/secrets/vendors/cloud.ts
var CLOUD = [
  token("aws-access-key", "AWS access key", "AKIA ASIA ABIA ACCA", upper(16), "AWS_ACCESS_KEY_ID"),
  token(
    "aws-session-token",
    "AWS session token",
    "IQoJb3JpZ2lu FwoGZXIvYXdz FQoGZXIvYXdz",
    base64(100, 4e3),
    "AWS_SESSION_TOKEN"
  ),
  token("aws-appsync-key", "AWS AppSync key", "da2-", lower(26), "APPSYNC_API_KEY"),
  token("amazon-mws-token", "Amazon MWS token", "amzn.mws.", UUID, "MWS_AUTH_TOKEN"),
  token("google-api-key", "Google API key", "AIza", urlsafe(35), "GOOGLE_API_KEY"),
  token("google-auth-key", "Google AI Studio key", "AQ.A", urlsafe(40, 200), "GEMINI_API_KEY"),
  token("azure-storage-key", "Azure account key", "AccountKey=", `(?<secret>${base64(86)})`, "AZURE_STORAGE_KEY"),
  token("azure-shared-key", "Azure shared access key", "SharedAccessKey=", `(?<secret>${base64(43)})`),
  marked("azure-service-key", "Azure Storage, Cosmos DB or Batch key", [base64(76), "+ASt ACDb +ABa", base64(6)]),
  marked("azure-messaging-key", "Azure messaging key", [base64(33), "+ASb +AEh +ARm AIoT", base64(6)]),
  marked("azure-registry-key", "Azure Container Registry key", [base64(42), "+ACR", base64(6)]),
  marked("azure-functions-key", "Azure Functions key", [urlsafe(44), "AzFu", `${urlsafe(6)}={0,2}`]),
  marked("azure-search-key", "Azure AI Search key", [alnum(42), "AzSe", alnum(6)], "AZURE_SEARCH_KEY"),
  marked("azure-redis-key", "Azure Cache for Redis key", [alnum(33), "AzCa", base64(6)]),
  marked("azure-key", "Azure AI or DevOps key", [alnum(52), "JQQJ99", `${alnum(26, 28)}={0,2}`]),
  token("alibaba-access-key", "Alibaba Cloud access key", "LTAI", alnum(12, 22), "ALIBABA_CLOUD_ACCESS_KEY_ID"),
  token("tencent-secret-id", "Tencent Cloud secret ID", "AKID", alnum(32), "TENCENTCLOUD_SECRET_ID"),
  token("volcengine-access-key", "Volcengine access key", "AKLT", alnum(40, 44), "VOLC_ACCESSKEY"),
  token("yandex-api-key", "Yandex Cloud API key", "AQVN", urlsafe(35, 38), "YC_API_KEY"),
  token("digitalocean-token", "DigitalOcean token", "dop_v1_", hex(64), "DIGITALOCEAN_TOKEN"),
  token("digitalocean-oauth", "DigitalOcean OAuth token", "doo_v1_ dor_v1_", hex(64)),
  token("heroku-token", "Heroku token", "HRKU-", urlsafe(36, 64), "HEROKU_API_KEY"),
  token("fly-token", "Fly.io token", "fo1_", urlsafe(43), "FLY_API_TOKEN"),
  token("fly-macaroon", "Fly.io scoped token", "fm1r_ fm1a_ fm2_", base64(100, 2e3), "FLY_API_TOKEN"),
  token("netlify-token", "Netlify token", "nfp_ nfc_ nfo_ nfu_ nfb_", alnum(36, 40), "NETLIFY_AUTH_TOKEN"),
  token("vercel-token", "Vercel token", "vcp_ vci_ vca_ vcr_ vck_", urlsafe(24, 80), "VERCEL_TOKEN"),
  token("vercel-blob-token", "Vercel Blob token", "vercel_blob_rw_", `${alnum(16)}_${alnum(30)}`),
  token("render-key", "Render API key", "rnd_", alnum(26, 32), "RENDER_API_KEY"),
  token("cloudflare-token", "Cloudflare token", "cfut_ cfat_ cfk_", alnum(40, 56), "CLOUDFLARE_API_TOKEN"),
  token("cloudflare-origin-key", "Cloudflare Origin CA key", "v1.0-", `${hex(24)}-${hex(140, 150)}`),
  token("deno-deploy-token", "Deno Deploy token", "ddp_ ddo_", alnum(36, 40), "DENO_DEPLOY_TOKEN"),
  token("tailscale-key", "Tailscale key", "tskey-", `[a-z]{3,8}-${alnum(8, 20)}-${alnum(20, 64)}`, "TS_AUTHKEY"),
  token("pulumi-token", "Pulumi token", "pul-", hex(40), "PULUMI_ACCESS_TOKEN"),
  marked("terraform-token", "HCP Terraform token", [alnum(14), ".atlasv1.", urlsafe(60, 80)], "TFE_TOKEN"),
  token("vault-token", "Vault token", "hvs. hvb. hvr.", urlsafe(24, 500), "VAULT_TOKEN"),
  token("doppler-token", "Doppler token", "dp.pt. dp.st. dp.ct. dp.sa.", `(?:[\\w-]{2,35}\\.)?${alnum(40, 44)}`),
  token("onepassword-token", "1Password service account", "ops_eyJ", `${urlsafe(100, 2e3)}={0,2}`),
  token("onepassword-key", "1Password Secret Key", "A3-", `${upper(6)}-${upper(6)}-?${upper(5)}(?:-${upper(5)}){3}`),
  token("age-key", "age secret key", "AGE-SECRET-KEY-1", upper(58), "SOPS_AGE_KEY"),
  token("openshift-token", "OpenShift token", "sha256~", urlsafe(43), "OPENSHIFT_TOKEN"),
  token("docker-swarm-token", "Docker Swarm join token", "SWMTKN-1-", `${lower(48, 50)}-${lower(25)}`),
  token("scalingo-token", "Scalingo token", "tk-us-", urlsafe(48), "SCALINGO_API_TOKEN"),
  token("infracost-key", "Infracost API key", "ico-", alnum(32), "INFRACOST_API_KEY")
];

// src/secrets/vendors/code-hosts.ts
var GITLAB = `${urlsafe(20, 300)}(?:\\.(?:${lower(2)}\\.)?${lower(9)})?`;
var APP_ID_AND_JWT = `${digits(1, 12)}_eyJ${urlsafe(10, 400)}\\.${urlsafe(20, 2e3)}\\.${urlsafe(20, 700)}`;
var CODE_HOSTS = [
  token("github-token", "GitHub personal access token", "ghp_", alnum(30, 251), "GITHUB_TOKEN"),
  token("github-fine-grained", "GitHub fine-grained token", "github_pat_", "\\w{60,244}", "GITHUB_TOKEN"),
  token("github-oauth-token", "GitHub OAuth token", "gho_", alnum(30, 251), "GITHUB_TOKEN"),
  token("github-app-token", "GitHub app token", "ghu_ ghs_", `(?:${APP_ID_AND_JWT}|${alnum(30, 251)})`, "GITHUB_TOKEN"),
  token("github-refresh-token", "GitHub refresh token", "ghr_", alnum(30, 251)),
  token("gitlab-token", "GitLab access token", "glpat-", GITLAB, "GITLAB_TOKEN"),
  token("gitlab-deploy-token", "GitLab deploy token", "gldt-", GITLAB),
  token("gitlab-runner-token", "GitLab runner token", "glrt- glrtr- GR1348941", GITLAB),
  token("gitlab-job-token", "GitLab job token", "glcbt-", GITLAB, "CI_JOB_TOKEN"),
  token("gitlab-trigger-token", "GitLab trigger token", "glptt-", GITLAB),
  token("gitlab-oauth-secret", "GitLab application secret", "gloas-", GITLAB),
  token("gitlab-agent-token", "GitLab agent token", "glagent-", GITLAB),
  token("gitlab-feed-token", "GitLab feed or mail token", "glft- glimt-", GITLAB),
  token("gitlab-scim-token", "GitLab SCIM token", "glsoat-", GITLAB),
  token("gitlab-flags-token", "GitLab feature flags token", "glffct-", GITLAB),
  token("bitbucket-app-password", "Bitbucket app password", "ATBB", alnum(28, 36), "BITBUCKET_APP_PASSWORD"),
  token("bitbucket-token", "Bitbucket Data Center token", "BBDC-", base64(40, 50), "BITBUCKET_TOKEN"),
  token("sourcegraph-token", "Sourcegraph token", "sgp_", `(?:${alnum(5, 16)}_)?${hex(40)}`, "SRC_ACCESS_TOKEN"),
  token("circleci-token", "CircleCI token", "CCIPAT_ CCIPRJ_", `${alnum(20, 24)}_${hex(40)}`, "CIRCLE_TOKEN"),
  token("buildkite-token", "Buildkite API token", "bkua_", alnum(40, 60), "BUILDKITE_API_TOKEN"),
  token("buildkite-agent-token", "Buildkite agent token", "bkct_ bkar_ bkaa_", "[\\w.-]{40,200}"),
  token("harness-token", "Harness token", "pat. sat.", `${urlsafe(22)}\\.${alnum(24)}\\.${alnum(20)}`),
  token("sonar-token", "SonarQube token", "squ_ sqp_ sqa_", hex(40), "SONAR_TOKEN"),
  token("octopus-key", "Octopus Deploy API key", "API-", upper(26, 34), "OCTOPUS_API_KEY"),
  token("snyk-token", "Snyk token", "snyk_uat. snyk_sat.", `${hex(8)}\\.[\\w.-]{40,800}`, "SNYK_TOKEN"),
  token("chromatic-token", "Chromatic project token", "chpt_", hex(15), "CHROMATIC_PROJECT_TOKEN"),
  token("wakatime-key", "WakaTime API key", "waka_", UUID, "WAKATIME_API_KEY")
];

// src/secrets/vendors/databases.ts
var PLANETSCALE = `(?![a-z_.-]{20})[\\w.=-]{31,63}[\\w=-]`;
var DATABASES = [
  token("planetscale-password", "PlanetScale password", "pscale_pw_", PLANETSCALE, "DATABASE_PASSWORD"),
  token("planetscale-token", "PlanetScale token", "pscale_tkn_ pscale_oauth_", PLANETSCALE, "PLANETSCALE_TOKEN"),
  token("supabase-token", "Supabase access token", "sbp_", `(?:v0_|oauth_)?${hex(40)}`, "SUPABASE_ACCESS_TOKEN"),
  token("supabase-secret-key", "Supabase secret key", "sb_secret_", urlsafe(28, 40), "SUPABASE_SECRET_KEY"),
  token("neon-key", "Neon API key", "napi_", lower(60, 68), "NEON_API_KEY"),
  token("neon-password", "Neon password", "npg_", alnum(12), "PGPASSWORD"),
  token("aiven-password", "Aiven password", "AVNS_", urlsafe(16, 24), "DATABASE_PASSWORD"),
  token("mongodb-atlas-secret", "MongoDB Atlas service secret", "mdb_sa_sk_", urlsafe(36, 48)),
  token("cockroachdb-key", "CockroachDB Cloud key", "CCDB1_", `${alnum(22)}_${alnum(40)}`, "COCKROACH_API_KEY"),
  token("astra-token", "Astra DB token", "AstraCS:", `${alnum(24)}:${hex(64)}`, "ASTRA_DB_APPLICATION_TOKEN"),
  token("databricks-token", "Databricks token", "dapi", `${hex(32)}(?:-\\d)?`, "DATABRICKS_TOKEN"),
  token("databricks-secret", "Databricks OAuth secret", "dose", hex(32), "DATABRICKS_CLIENT_SECRET"),
  token("xata-key", "Xata key", "xau_", alnum(30, 36), "XATA_API_KEY"),
  token("fauna-key", "Fauna key", "fnA", urlsafe(37), "FAUNA_SECRET"),
  token("confluent-secret", "Confluent API secret", "cflt", base64(60), "CONFLUENT_API_SECRET"),
  token("prefect-key", "Prefect key", "pnu_ pnb_", alnum(36), "PREFECT_API_KEY"),
  token("dbt-token", "dbt Cloud token", "dbtc_ dbtu_", urlsafe(40, 60), "DBT_CLOUD_TOKEN"),
  token("cloudinary-url", "Cloudinary API secret", "cloudinary://", `${digits(15)}:(?<secret>${urlsafe(27)})`)
];

// src/secrets/vendors/messaging.ts
var ENCODED_ID_STARTS = Array.from({ length: 90 }, (_, index) => btoa(`${10 + index}0`).slice(0, 3));
var ACCOUNT_STARTS = [..."0123456789abcdef"].map((digit) => `AC${digit}`);
var MESSAGING = [
  token("slack-bot-token", "Slack bot token", "xoxb-", `${digits(8, 14)}-${urlsafe(18, 80)}`, "SLACK_BOT_TOKEN"),
  token(
    "slack-user-token",
    "Slack user token",
    "xoxp- xoxa- xoxr- xoxs- xoxo- xoxc-",
    `${digits(1, 14)}-${urlsafe(20, 200)}`
  ),
  token("slack-app-token", "Slack app token", "xapp-", `\\d-${upper(9, 12)}-${digits(10, 14)}-${alnum(32, 64)}`),
  token("slack-rotating-token", "Slack rotating token", "xoxe- xoxe.xoxb- xoxe.xoxp-", `\\d-${alnum(100, 250)}`),
  token("slack-cookie", "Slack session cookie", "xoxd-", "[A-Za-z0-9%+/=]{60,600}"),
  token(
    "discord-bot-token",
    "Discord bot token",
    ENCODED_ID_STARTS.join(" "),
    `${alnum(20, 25)}\\.${urlsafe(6, 7)}\\.${urlsafe(27, 40)}`
  ),
  marked("telegram-bot-token", "Telegram bot token", [
    `(?:bot)?(?<secret>${digits(8, 12)}`,
    ":AA",
    `${urlsafe(32, 34)})`
  ]),
  token("twilio-api-key", "Twilio API key", "SK", "[0-9a-f]{32}", "TWILIO_API_KEY"),
  warning(
    token("twilio-account", "Twilio account SID", ACCOUNT_STARTS.join(" "), "[0-9a-f]{31}", "TWILIO_ACCOUNT_SID")
  ),
  token("sendgrid-key", "SendGrid key", "SG.", `${urlsafe(20, 24)}\\.${urlsafe(39, 50)}`, "SENDGRID_API_KEY"),
  token("mailgun-key", "Mailgun key", "key-", lower(32), "MAILGUN_API_KEY"),
  marked("mailchimp-key", "Mailchimp key", [hex(32), "-us", digits(1, 2)], "MAILCHIMP_API_KEY"),
  token("brevo-key", "Brevo key", "xkeysib- xsmtpsib-", `${hex(64)}-${alnum(16)}`, "BREVO_API_KEY"),
  token("resend-key", "Resend key", "re_", `${alnum(8)}_${alnum(24)}`, "RESEND_API_KEY"),
  token("mailersend-token", "MailerSend token", "mlsn.", hex(64), "MAILERSEND_API_KEY"),
  marked("firebase-server-key", "Firebase messaging server key", [`AAAA${urlsafe(7)}`, ":APA91b", urlsafe(130, 140)]),
  token("onesignal-key", "OneSignal key", "os_v2_app_ os_v2_org_", lower(90, 120), "ONESIGNAL_API_KEY"),
  token(
    "matrix-token",
    "Matrix access token",
    "syt_",
    `${alnum(2, 100)}_${alnum(20)}_${alnum(6)}`,
    "MATRIX_ACCESS_TOKEN"
  )
];

// src/secrets/vendors/monitoring.ts
var MONITORING = [
  token("sentry-user-token", "Sentry user token", "sntryu_ sntrya_ sntryi_", hex(64), "SENTRY_AUTH_TOKEN"),
  token(
    "sentry-org-token",
    "Sentry organization token",
    "sntrys_",
    `${base64(40, 400)}_${base64(43)}`,
    "SENTRY_AUTH_TOKEN"
  ),
  token("grafana-token", "Grafana service account token", "glsa_", `${alnum(32)}_${hex(8)}`, "GRAFANA_TOKEN"),
  token("grafana-cloud-token", "Grafana Cloud token", "glc_", base64(32, 400), "GRAFANA_CLOUD_TOKEN"),
  token("grafana-api-key", "Grafana API key", "eyJrIjoi", base64(50, 400), "GRAFANA_API_KEY"),
  token("new-relic-user-key", "New Relic user key", "NRAK-", upper(27), "NEW_RELIC_API_KEY"),
  token("new-relic-rest-key", "New Relic REST or admin key", "NRRA- NRAA-", hex(27, 42)),
  token("new-relic-insights-key", "New Relic Insights key", "NRII- NRIQ-", urlsafe(25, 36)),
  marked("new-relic-license-key", "New Relic license key", [alnum(36), "NRAL", ""], "NEW_RELIC_LICENSE_KEY"),
  token(
    "dynatrace-token",
    "Dynatrace token",
    "dt0c dt0s",
    `${digits(2)}\\.${alnum(8, 24)}\\.${alnum(64)}`,
    "DT_API_TOKEN"
  ),
  token("honeycomb-key", "Honeycomb ingest key", "hcaik_ hcbik_ hcxik_", lower(58), "HONEYCOMB_API_KEY"),
  token("axiom-token", "Axiom token", "xaat- xapt-", UUID, "AXIOM_TOKEN"),
  token("posthog-key", "PostHog personal key", "phx_ phs_", alnum(40, 52), "POSTHOG_PERSONAL_API_KEY"),
  token("logfire-token", "Logfire token", "pylf_v", `\\d_[a-z]{2,8}_${alnum(40, 48)}`, "LOGFIRE_TOKEN"),
  token("rootly-key", "Rootly key", "rootly_", hex(64), "ROOTLY_API_KEY"),
  token(
    "mapbox-secret-token",
    "Mapbox secret token",
    "sk.eyJ",
    `${urlsafe(30, 400)}\\.${urlsafe(22)}`,
    "MAPBOX_SECRET_TOKEN"
  )
];

// src/secrets/vendors/oauth.ts
var OAUTH = [
  token("jwt", "JSON Web Token", "eyJ", `${urlsafe(10, 2e3)}\\.ey${urlsafe(8, 8e3)}\\.${urlsafe(20, 1400)}`),
  token("paseto", "PASETO local token", "v2.local. v3.local. v4.local.", urlsafe(60, 4e3)),
  token("google-client-secret", "Google OAuth client secret", "GOCSPX-", urlsafe(24, 32), "GOOGLE_CLIENT_SECRET"),
  token("google-access-token", "Google access token", "ya29.", "[\\w.-]{40,2000}", "GOOGLE_ACCESS_TOKEN"),
  token("google-refresh-token", "Google refresh token", "1//0", urlsafe(40, 200), "GOOGLE_REFRESH_TOKEN"),
  marked("azure-client-secret", "Microsoft Entra client secret", ["[\\w~.-]{3,3}", "7Q~ 8Q~", "[\\w~.-]{31,34}"]),
  token("amazon-client-secret", "Login with Amazon secret", "amzn1.oa2-cs.v1.", hex(64), "LWA_CLIENT_SECRET"),
  token("amazon-oauth-token", "Login with Amazon token", "Atza| Atzr|", urlsafe(100, 2e3)),
  token("meta-access-token", "Meta access token", "EAA", `[B-Za-z0-9](?![A-Za-z0-9]{0,400}AAAA)${alnum(90, 400)}`),
  token(
    "x-bearer-token",
    "X bearer token",
    "AAAAAAAAAAAAAAAAAAAAA",
    `[\\w%]{20,60}%3D${alnum(40, 60)}`,
    "X_BEARER_TOKEN"
  ),
  token(
    "linkedin-client-secret",
    "LinkedIn client secret",
    "WPL_AP1.",
    `${alnum(16)}\\.${base64(6)}`,
    "LINKEDIN_CLIENT_SECRET"
  ),
  token("adobe-client-secret", "Adobe client secret", "p8e-", urlsafe(32), "ADOBE_CLIENT_SECRET"),
  token("zoho-token", "Zoho OAuth token", "1000.", `${hex(32)}\\.${hex(32)}`, "ZOHO_REFRESH_TOKEN"),
  token("yandex-oauth-token", "Yandex OAuth token", "y0_", urlsafe(50, 70), "YANDEX_OAUTH_TOKEN")
];

// src/secrets/vendors/payments.ts
var PAYMENTS = [
  token("stripe-secret-key", "Stripe-style live key", "sk_live_ sk_prod_", alnum(20, 247), "STRIPE_SECRET_KEY"),
  token("stripe-restricted-key", "Stripe restricted key", "rk_live_ rk_prod_", alnum(20, 247), "STRIPE_SECRET_KEY"),
  token("stripe-test-key", "Stripe-style test key", "sk_test_ rk_test_", alnum(20, 247), "STRIPE_SECRET_KEY"),
  token("square-token", "Square access token", "sq0atp-", urlsafe(22, 30), "SQUARE_ACCESS_TOKEN"),
  token("square-oauth-token", "Square OAuth token", "EAAA", urlsafe(60), "SQUARE_ACCESS_TOKEN"),
  token("square-secret", "Square application secret", "sq0csp- sq0csb-", urlsafe(40, 50)),
  token("braintree-token", "Braintree access token", "access_token$production$", `${lower(16)}\\$${hex(32)}`),
  token("flutterwave-key", "Flutterwave secret key", "FLWSECK- FLWSECK_TEST-", `${hex(32)}(?:-${lower(8, 16)})?-X`),
  token("plaid-token", "Plaid access token", "access-production- access-development-", UUID, "PLAID_ACCESS_TOKEN"),
  token("paddle-key", "Paddle API key", "pdl_live_apikey_ pdl_sdbx_apikey_", `${lower(26)}_${alnum(22)}_${alnum(3)}`),
  token(
    "mercado-pago-token",
    "Mercado Pago token",
    "APP_USR-",
    `${digits(10, 20)}-${digits(6)}-${hex(32)}-${digits(6, 12)}`
  ),
  token("xendit-key", "Xendit secret key", "xnd_production_ xnd_development_", alnum(40, 80), "XENDIT_SECRET_KEY"),
  token("midtrans-key", "Midtrans server key", "Mid-server-", urlsafe(24), "MIDTRANS_SERVER_KEY"),
  token("polar-token", "Polar token", "polar_oat_ polar_pat_", urlsafe(40, 48), "POLAR_ACCESS_TOKEN"),
  token("shopify-token", "Shopify access token", "shpat_ shpca_ shppa_ shpua_", hex(32), "SHOPIFY_ACCESS_TOKEN"),
  token("shopify-secret", "Shopify app secret", "shpss_", hex(32), "SHOPIFY_API_SECRET"),
  token("woocommerce-secret", "WooCommerce consumer secret", "cs_", hex(40), "WC_CONSUMER_SECRET"),
  token("shippo-token", "Shippo token", "shippo_live_ shippo_test_", hex(40), "SHIPPO_API_KEY"),
  token("easypost-key", "EasyPost key", "EZAK EZTK", alnum(54), "EASYPOST_API_KEY"),
  token("duffel-token", "Duffel token", "duffel_live_ duffel_test_", urlsafe(43), "DUFFEL_ACCESS_TOKEN"),
  token("infura-key", "Infura key", "infura.io/", `(?:ws/)?v3/(?<secret>${hex(32)})`, "INFURA_API_KEY"),
  token(
    "alchemy-key",
    "Alchemy key",
    "alchemy.com/v2/ alchemyapi.io/v2/",
    `(?<secret>${urlsafe(21, 32)})`,
    "ALCHEMY_API_KEY"
  ),
  token(
    "wallet-phrase",
    "Wallet recovery phrase",
    "MNEMONIC mnemonic Mnemonic SEED_PHRASE seed_phrase seedPhrase",
    `["']? ?[=:(] ?["']?(?<secret>(?:[a-z]{3,8} ){11,23}[a-z]{3,8})(?![^"'\\r\\n])`,
    "MNEMONIC"
  )
];

// src/secrets/vendors/registries.ts
var REGISTRIES = [
  token("npm-token", "npm token", "npm_", alnum(36, 48), "NPM_TOKEN"),
  token("pypi-token", "PyPI token", "pypi-AgE", urlsafe(50, 1e3), "PYPI_TOKEN"),
  token("rubygems-key", "RubyGems API key", "rubygems_", hex(48), "GEM_HOST_API_KEY"),
  token("nuget-key", "NuGet API key", "oy2", lower(43), "NUGET_API_KEY"),
  token("crates-token", "crates.io token", "cio", alnum(32), "CARGO_REGISTRY_TOKEN"),
  token("docker-token", "Docker Hub token", "dckr_pat_ dckr_oat_", urlsafe(24, 40), "DOCKERHUB_TOKEN"),
  token("clojars-token", "Clojars token", "CLOJARS_", lower(60), "CLOJARS_PASSWORD"),
  token("artifactory-key", "Artifactory API key", "AKCp", alnum(60, 80), "ARTIFACTORY_API_KEY"),
  token("artifactory-token", "Artifactory reference token", "cmVmdGtu", alnum(52, 60), "ARTIFACTORY_TOKEN"),
  token("jsr-token", "JSR token", "jsrp_ jsrw_ jsrd_", alnum(30, 45), "JSR_TOKEN"),
  token("open-vsx-token", "Open VSX token", "ovsxat_ ovsxp_", UUID, "OVSX_PAT")
];

// src/secrets/vendors/saas.ts
var SAAS = [
  token("atlassian-token", "Atlassian token", "ATATT3 ATCTT3", "[\\w=-]{100,300}", "ATLASSIAN_API_TOKEN"),
  token("notion-token", "Notion token", "ntn_", alnum(40, 50), "NOTION_TOKEN"),
  token("notion-legacy-token", "Notion integration secret", "secret_", alnum(43), "NOTION_TOKEN"),
  token("linear-key", "Linear key", "lin_api_ lin_oauth_", alnum(40, 64), "LINEAR_API_KEY"),
  token("airtable-token", "Airtable token", "pat", `${alnum(14)}\\.${hex(64)}`, "AIRTABLE_TOKEN"),
  token("figma-token", "Figma token", "figd_ figu_ figr_", urlsafe(38, 50), "FIGMA_TOKEN"),
  token("postman-key", "Postman API key", "PMAK-", `${hex(24)}-${hex(34)}`, "POSTMAN_API_KEY"),
  token("postman-collection-key", "Postman collection key", "PMAT-", upper(26)),
  token("hubspot-token", "HubSpot token", "pat-na pat-eu pat-ap", `\\d-${UUID}`, "HUBSPOT_ACCESS_TOKEN"),
  token(
    "salesforce-token",
    "Salesforce access token",
    "00D",
    `${alnum(12, 15)}![\\w.]{80,120}`,
    "SALESFORCE_ACCESS_TOKEN"
  ),
  token("salesforce-refresh", "Salesforce refresh token", "5Aep861", "[\\w.]{60,100}", "SALESFORCE_REFRESH_TOKEN"),
  token("contentful-token", "Contentful token", "CFPAT-", urlsafe(40, 64), "CONTENTFUL_MANAGEMENT_TOKEN"),
  token("dropbox-token", "Dropbox token", "sl.u. sl.A sl.B sl.C", urlsafe(125, 2e3), "DROPBOX_ACCESS_TOKEN"),
  token("typeform-token", "Typeform token", "tfp_", urlsafe(40, 64), "TYPEFORM_TOKEN"),
  token("trello-token", "Trello token", "ATTA", hex(64, 72), "TRELLO_TOKEN"),
  token("readme-key", "ReadMe key", "rdme_", lower(70), "README_API_KEY"),
  token("frameio-token", "Frame.io token", "fio-u-", urlsafe(64), "FRAMEIO_TOKEN"),
  token("apify-token", "Apify token", "apify_api_", alnum(36), "APIFY_TOKEN"),
  token("trigger-key", "Trigger.dev key", "tr_prod_ tr_stg_ tr_dev_ tr_pat_", alnum(20, 40), "TRIGGER_SECRET_KEY"),
  token("inngest-key", "Inngest signing key", "signkey-", `[a-z]{4,6}-${hex(64)}`, "INNGEST_SIGNING_KEY"),
  token("launchdarkly-key", "LaunchDarkly SDK key", "sdk-", UUID, "LAUNCHDARKLY_SDK_KEY"),
  token("ory-token", "Ory key or token", "ory_pat_ ory_wak_ ory_at_ ory_rt_ ory_st_", "[\\w.-]{32,100}", "ORY_API_KEY"),
  token("stytch-secret", "Stytch secret", "secret-live- secret-test-", `${urlsafe(35)}=`, "STYTCH_SECRET"),
  marked("maxmind-key", "MaxMind license key", [`${alnum(6)}_${alnum(29)}`, "_mmk", ""], "MAXMIND_LICENSE_KEY"),
  token(
    "wordpress-key",
    "WordPress key or salt",
    "AUTH_KEY' AUTH_SALT' LOGGED_IN_KEY' LOGGED_IN_SALT' NONCE_KEY' NONCE_SALT'",
    ", {0,20}'(?<secret>[ -&(-~]{64})'"
  ),
  token("adafruit-key", "Adafruit IO key", "aio_", alnum(28), "ADAFRUIT_IO_KEY")
];

// src/secrets/vendors/webhooks.ts
var WEBHOOKS = [
  token("webhook-secret", "Stripe or Svix signing secret", "whsec_", base64(24, 100), "WEBHOOK_SECRET"),
  webhook(
    "slack-webhook",
    "Slack webhook",
    "hooks.slack.com/",
    `[a-z]{8,9}/[\\w/]{16,64}/${alnum(16, 40)}`,
    "SLACK_WEBHOOK_URL"
  ),
  webhook(
    "discord-webhook",
    "Discord webhook",
    "discord.com/api/ discordapp.com/api/",
    `webhooks/\\d{17,20}/${urlsafe(60, 80)}`
  ),
  webhook(
    "teams-webhook",
    "Microsoft Teams webhook",
    ".office.com/webhook",
    "(?:b2)?/[\\w@/-]{100,300}",
    "TEAMS_WEBHOOK_URL"
  ),
  webhook(
    "google-chat-webhook",
    "Google Chat webhook",
    "chat.googleapis.com/v1/",
    "[\\w/-]{16,50}\\?key=[\\w&=%-]{60,200}"
  ),
  webhook("zapier-webhook", "Zapier webhook", "hooks.zapier.com/hooks/catch/", `${digits(4, 10)}/${alnum(5, 10)}`),
  webhook("ifttt-webhook", "IFTTT webhook", "maker.ifttt.com/trigger/", `[\\w/-]{1,80}/with/key/${urlsafe(20, 50)}`),
  webhook("make-webhook", "Make webhook", ".make.com/", lower(32)),
  webhook(
    "feishu-webhook",
    "Feishu or Lark webhook",
    "feishu.cn/open-apis/ larksuite.com/open-apis/",
    `bot/v2/hook/${UUID}`
  ),
  webhook("dingtalk-webhook", "DingTalk webhook", "dingtalk.com/robot/send?access_token=", hex(64)),
  webhook("wecom-webhook", "WeCom webhook", "weixin.qq.com/cgi-bin/webhook/send?key=", UUID),
  webhook("netlify-build-hook", "Netlify build hook", "api.netlify.com/build_hooks/", hex(24)),
  webhook(
    "vercel-deploy-hook",
    "Vercel deploy hook",
    "vercel.com/v1/integrations/deploy/",
    `prj_${alnum(28)}/${alnum(10)}`
  )
];

// src/secrets/vendors/table.ts
var VENDOR_GROUPS = {
  "Clouds and infrastructure": CLOUD,
  "Code hosts and CI": CODE_HOSTS,
  "Package registries": REGISTRIES,
  "AI providers": AI,
  "Payments and commerce": PAYMENTS,
  "Messaging and mail": MESSAGING,
  "Monitoring and analytics": MONITORING,
  "Databases and data platforms": DATABASES,
  SaaS: SAAS,
  Webhooks: WEBHOOKS,
  "JWT and OAuth": OAUTH
};
var VENDOR_RULES = Object.values(VENDOR_GROUPS).flat();

// src/secrets/scan.ts
var DECODING_DEPTH = 2;
var findHints = hintFinder({
  keys: KEY_FORMATS,
  vendors: VENDOR_RULES,
  idioms: IDIOMS,
  names: [{ hints: KEY_HINTS }],
  sql: [{ hints: SQL_HINTS }]
});
function scanText(text, file) {
  const lineAt = lineCounter(text);
  return candidatesIn(text, file, DECODING_DEPTH).map((found) => {
    return { ...found, line: lineAt(found.start), value: found.value ?? text.slice(found.start, found.end) };
  });
}
function candidatesIn(text, file, depth) {
  const kind = kindOf(file);
  const hits = findHints(text);
  return [
    findPrivateKeys(text, hits.keys),
    findFormats(text, hits.vendors),
    findIdioms(text, file, hits.idioms),
    kind === "lock" ? [] : findAssignments(text, file, kind, hits.names),
    findColumns(text, file, hits.sql.length > 0),
    depth > 0 && kind !== "lock" ? decoded(text, depth - 1) : []
  ].reduce((surer, found) => merge(surer, [...found]), []);
}
function* decoded(text, depth) {
  for (const { encoded, text: hidden, locate } of hiddenIn(text)) {
    for (const found of candidatesIn(hidden, "", depth)) {
      const value = found.value ?? hidden.slice(found.start, found.end);
      yield { ...found, ...locate(found.start, found.end), value, encoded };
    }
  }
}
function merge(surer, others) {
  if (others.length === 0) return surer;
  const merged = [];
  let next = 0;
  for (const other of others.sort((a, b) => a.start - b.start || b.end - a.end)) {
    for (let sure = surer[next]; sure && sure.start < other.end; sure = surer[++next]) merged.push(sure);
    const last = merged.at(-1);
    if (!last || last.end <= other.start) merged.push(other);
    else if (last.start === other.start && !other.encoded) last.key = other.key ?? last.key;
  }
  return merged.concat(surer.slice(next));
}

// src/workflows/opensource/rules/dangerous.ts
var EXAMPLE = /[._-](?:example|sample|template|tmpl|tpl|dist|schema)(?:\.[^/]*)?$|(?:^|\/)(?:example|sample)\.[^/]*$/i;
var SOURCE_CODE = /\.(?:[cm]?[jt]sx?|pyi?|go|rs|rb|java|kts?|scala|cs|php|swift|[ch]|[ch]pp|cc|exs?|erl|lua|dart|sh|bash|zsh|ps1|tf|vue|svelte|s?css|html?|erb|haml|ejs|hbs|proto|mdx?|rst|slim|j2|jinja2?|twig|pug|njk|liquid|mustache|jbuilder|[hl]?eex|cshtml|razor|jsp|astro|less|sass|graphql|gql|sql|prisma|feature|mm?|fs|clj[cs]?|hs|ml|groovy|pl|pm|zig)$/i;
var KEEPS_A_FOLDER = /\/\.(?:gitkeep|keep|gitignore)$/;
var TEST_DATA = /(?:secrets|sessions)\/(?:corpus|testdata|__snapshots__)\//;
var either = (...patterns) => new RegExp(patterns.map(({ source }) => source).join("|"), "i");
var isPublicPem = (text) => /-----BEGIN [A-Z0-9 ]{0,20}(?:CERTIFICATE|PUBLIC KEY|PARAMETERS|CRL)/.test(text);
var RULES = [
  {
    rule: "env-file",
    reason: "an environment file",
    path: /(?:^|\/)(?:\.env(?:rc|[._-][^/]*)?|[^/]+\.env|\.dev\.vars|\.flaskenv)$/i,
    except: either(EXAMPLE, SOURCE_CODE)
  },
  {
    rule: "key-file",
    reason: "a private key",
    path: /\.(?:pem|key|p8|pk8|ppk)$|(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)[\w-]*$/i,
    except: EXAMPLE,
    holds: (text) => text.includes("PRIVATE KEY") || !isPublicPem(text)
  },
  {
    rule: "keystore",
    reason: "a keystore",
    path: /\.(?:p12|pfx|jks|jceks|bks|keystore|kdbx?|keytab|keychain(?:-db)?)$/i
  },
  {
    rule: "credentials-file",
    reason: "a credentials file",
    path: either(
      /(?:^|\/)(?:\.?credentials|client_secrets?[^/]*|service[-_]?account[^/]*|[^/]*[-_]credentials)\.json$/,
      /(?:^|\/)(?:[._]netrc|\.pgpass|\.git-credentials|\.htpasswd|\.pypirc|\.vault-token|kubeconfig)$/,
      /(?:^|\/)(?:\.aws\/credentials|\.docker\/config\.json|\.kube\/config)$/
    ),
    except: either(EXAMPLE, /(?:^|\/)(?:locales?|i18n)\//)
  },
  {
    rule: "credentials-file",
    reason: "a service account's key",
    path: /\.json$/i,
    except: EXAMPLE,
    holds: (text) => /"type"\s*:\s*"service_account"/.test(text) && /"private_key"\s*:/.test(text)
  },
  { rule: "terraform-state", reason: "Terraform state", path: /\.tfstate(?:\.backup)?$/i },
  {
    rule: "secrets-folder",
    reason: "data in a folder of secrets or sessions",
    path: /(?:^|\/)(?:\.?secrets|\.?sessions|\.ssh|\.gnupg)\//i,
    except: either(
      SOURCE_CODE,
      EXAMPLE,
      KEEPS_A_FOLDER,
      TEST_DATA,
      /\/(?:(?:package|tsconfig)\.json|Cargo\.toml|go\.mod|py\.typed)$/
    )
  },
  {
    rule: "agent-settings",
    reason: "local settings of an agent",
    path: either(
      /(?:^|\/)(?:\.claude\/settings\.local\.json|\.claude\.json|CLAUDE\.local\.md|\.aider\.[^/]*history[^/]*)$/,
      /(?:^|\/)(?:\.codex\/auth|\.gemini\/oauth_creds|\.opencode\/auth)\.json$/
    )
  },
  {
    // This one is made to be shared, unless it sets up somebody's credentials or machine.
    rule: "agent-settings",
    reason: "local settings of an agent",
    path: /(?:^|\/)\.claude\/settings\.json$/i,
    holds: (text) => /"(?:env|\w+Helper|aws\w+|additionalDirectories|mcpServers)"\s*:/.test(text)
  },
  { rule: "shell-history", reason: "a shell's history", path: /(?:^|\/)\.(?:bash|zsh|psql|mysql|python)_history$/ },
  {
    rule: "source-map",
    reason: "a source map, which can hold the original source and local paths",
    path: /\.map$/i,
    holds: (text) => /"(?:mappings|sources|sections)"\s*:/.test(text)
  }
];
function dangerOf(file, read) {
  const found = RULES.find(
    ({ path: path2, except, holds }) => path2.test(file) && !except?.test(file) && (holds?.(read()) ?? true)
  );
  return found && { rule: found.rule, reason: found.reason };
}

// src/platform/quoting.ts
var literally = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

// src/workflows/opensource/rules/reference-rules.ts
var RESERVED_DOMAIN = /(?:^|\.)(?:example(?:\.[a-z]{2,3}){0,2}|test|invalid|localhost|(?:your|my|some)[\w-]{0,20}\.(?:com|org|tld)|(?:domain|email|company|host|server|test|foo|bar)\.(?:com|org|tld))$/i;
var FILE_ENDING = /\.(?:png|jpe?g|gif|svg|webp|avif|ico|[cm]?[jt]sx?|json|css|html?|md|txt|ya?ml|service|timer|tgz|patch)$/i;
var ROLE = /^(?:git|hg|info|hello|hi|contact|support|help|sales|secur(?:e|ity)|opencode|privacy|legal|abuse|admin|team|dev|devs|developers|oss|open-?source|conduct|coc|press|billing|feedback|bugs|office|maintainers?|(?:post|web|host)master|notifications?|actions?|user(?:name)?|name|you|your[\w.-]*|someone|example|test|foo)$|no-?reply|do-?not-?reply/i;
var LIST_DOMAIN = /noreply|^(?:lists?|groups)\.|^(?:googlegroups|openssh)\.com$/i;
var MAILBOX_PROVIDER = /^(?:gmail|googlemail|yahoo|ymail|hotmail|outlook|live|msn|icloud|me|mac|aol|proton(?:mail)?|pm|gmx|web|mail|yandex|fastmail|zoho|hey|qq|163|126|naver)(?:\.[a-z]{2,3}){1,2}$/i;
var CREDITS_FILE = /(?:^|\/)(?:(?:licen[cs]e|copying|notice|authors|contributors|credits|third[-_]?party)[^/]*$|(?:node_modules|vendor|third[-_]?party|licenses)\/)/i;
var CREDIT_LINE = /copyright|\(c\)|\u00a9|@license/i;
var SSH_COMMAND = /\b(?:ssh|scp|sftp|rsync|mosh|ssh-copy-id)(?:\s|:\/\/)/;
var CODE_HOST = /(?:^|\.)(?:github\.com|gitlab\.com|bitbucket\.org|codeberg\.org|sr\.ht|dev\.azure\.com|heroku\.com)$/i;
function readAtSign({ file, at, before, after }) {
  const host = /^@((?:[a-z0-9][a-z0-9-]{0,62}\.){0,8}[a-z0-9][a-z0-9-]{0,62})(?![\w(])/i.exec(after)?.[1];
  if (!host || RESERVED_DOMAIN.test(host)) return void 0;
  const name = trailing(before, /[\w.+-]/).replace(/^[.+-]+/, "");
  const lead = before.slice(0, -name.length);
  const escaped = lead.endsWith("\\") && /^[nrt]./.test(name) ? 1 : 0;
  const stretch = { start: at - name.length + escaped, end: at + 1 + host.length, replacement: "user@example.com" };
  const isDomain = /\.[a-z]{2,24}$/.test(host.toLowerCase()) && !FILE_ENDING.test(host);
  if (SSH_COMMAND.test(lead) && !/-C\s*["']?$|\w:$/.test(lead)) {
    const isHost = isDomain || /^\d+(?:\.\d+){3}$/.test(host) || /^[a-z][\w]*[-\d][\w-]*$/i.test(host);
    if (!isHost || CODE_HOST.test(host) || UNROUTED.test(host) || /^(?:remote|your|my|host|server)/.test(host)) return;
    return { rule: "ssh-target", category: "internal", severity: "critical", ...stretch };
  }
  if (!isDomain || /:\/\/[^\s/"']*$/.test(lead) || ROLE.test(name) || LIST_DOMAIN.test(host)) return void 0;
  if (/^(?:self|this|np|torch)\./.test(host) || /\.[a-z]+[A-Z]\w*$/.test(host)) return void 0;
  if (CREDITS_FILE.test(file) || CREDIT_LINE.test(lead)) {
    const replacement = `${name.slice(escaped)}@${host}`;
    return { rule: "credited-email", category: "pii", severity: "warning", ...stretch, replacement };
  }
  return MAILBOX_PROVIDER.test(host) ? { rule: "personal-email", category: "pii", severity: "critical", ...stretch } : { rule: "work-email", category: "pii", severity: "warning", ...stretch };
}
var NOBODY = /^(?:user(?:_?name)?\d?|name|you|your[\w-]*|me|my[\w-]*|someone|example|foo|bar|test|demo|shared|public|default|all|guest|runner(?:admin)?|node|app(?:user)?|ubuntu|ec2-user|vscode|vagrant|jovyan|linuxbrew|circleci|travis|jenkins|git|nonroot|web_user|x+)$/i;
function readHome({ at, before, after }) {
  const [, folder, name] = /^([\\/](?:home|Users)[\\/]{1,4})([\p{L}\d_](?:[\p{L}\d_.-]{0,40}[\p{L}\d_])?)/u.exec(after) ?? [];
  if (!folder || !name || NOBODY.test(name) || /\.(?:html?|php|[jt]sx?|css|png|svg|md|vue)$/.test(name)) return;
  if (!/(?:^|[\s"'`=:(,;[<>|]|\b[A-Za-z]:\\*|:\/\/\/?|\/mnt\/[a-z]|\s\/[a-z]|\\[nt]|\s-[A-Za-z]|:-)$/.test(before))
    return;
  if (/(?:\b(?:href|to|action|route|url)\s*[=:]|\b(?:get|post|route|navigate|redirect|fetch)\()\s*["'`]$/i.test(before))
    return void 0;
  const surname = folder.includes("Users") ? new RegExp("^ \\p{Lu}\\p{L}+(?=[\\\\/])", "u").exec(after.slice((folder + name).length)) : null;
  const end = at + folder.length + name.length + (surname?.[0].length ?? 0);
  return {
    rule: "home-path",
    category: "internal",
    severity: "critical",
    start: at,
    end,
    replacement: `${folder}user`
  };
}
var PRIVATE = /^(?:10\.|192\.168\.|172\.(?:1[6-9]|2\d|3[01])\.|100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7])\.)/;
var UNROUTED = /^(?:127\.|192\.0\.2\.|198\.51\.100\.|203\.0\.113\.)/;
var WELL_KNOWN = /^(?:192\.168\.[01]\.1|10\.0\.0\.1|10\.0\.2\.2|172\.17\.0\.1)$/;
var VERSION_LEAD = /(?:version|\bver\b|\brelease|\bbuild|\brev\b|firmware|\bsdk|section|clause|\u00a7|\boid)[\w]{0,9}[\s"':=>(.]{0,6}$|\S[=~><!]=$|[~^]$|~> $|^#+ \[?$|[a-z]\/$/i;
var COMPOSE_NETWORK = /\b(?:ipv4_address|gateway):\s*["']?$/;
var LOCK_OR_DRAWING = /(?:\.lock|[.-]lock\.(?:json|yaml)|\.sum|\.svg|\.csproj)$/;
function readAddress({ file, at, before, after }) {
  const [first, rest] = [trailing(before, /[\w.]/), /^(?:\.(?:0|[1-9]\d{0,2})){3}(?!\w|\.\w|-[a-z])/i.exec(after)?.[0]];
  const address = first + rest;
  if (!rest || !/^\d+$/.test(first) || !PRIVATE.test(address) || address.split(".").some((part) => Number(part) > 255))
    return void 0;
  const lead = before.slice(0, -first.length);
  const isRange = /\.(?:0|255\.255)$/.test(address);
  const isVersion = VERSION_LEAD.test(lead) || /[a-z]-$/i.test(lead) || /\bES\d*\b|ecma|\bspec\b/i.test(lead);
  const isDrawing = /["'][Mm] ?-?[\d.][\d\s.,a-zA-Z-]*$|\d[a-zA-Z][\d\s.,-]{8,}$/.test(lead);
  if (isRange || !lead.endsWith("//") && (isVersion || isDrawing || LOCK_OR_DRAWING.test(file))) return void 0;
  const isPinned = COMPOSE_NETWORK.test(lead) && /compose[^/]*\.ya?ml$/.test(file);
  return {
    rule: "private-address",
    category: "internal",
    severity: isPinned || WELL_KNOWN.test(address) ? "warning" : "critical",
    start: at - first.length,
    end: at + rest.length,
    replacement: isPinned ? address : address.replace(/.*\./, "192.0.2.")
  };
}
function readPrivateHost({ file, at, before, after }) {
  const name = trailing(before, /[a-z0-9.-]/);
  const lead = before.slice(0, before.length - name.length);
  const inUrl = /(?::\/\/|[^\s(]@)$/.test(lead);
  const asValue = /(?:host|server|addr|endpoint|domain|proxy)\w*["']?\s*[:=]\s*["']?$/i.test(lead);
  const hasPort = /^\.\w+:\d{2,5}\b/.test(after);
  const isText = /["']$/.test(lead) || !/\.(?:[cm]?[jt]sx?|py|go|rb|rs|java|kt|cs)$/.test(file);
  if (!/^[a-z0-9]/.test(name) || /(?:^|\.)(?:docker|containers|google|example|your[\w-]*)$/.test(name))
    return void 0;
  if (!inUrl && !((asValue || hasPort) && isText)) return void 0;
  const [start, end] = [at - name.length, at + (/^\.\w+/.exec(after)?.[0].length ?? 0)];
  return {
    rule: "private-host",
    category: "internal",
    severity: "critical",
    start,
    end,
    replacement: "host.example.com"
  };
}
var USUAL_SSH_FILE = /^\/\.ssh\/(?:config|known_hosts|authorized_keys|id_(?:rsa|dsa|ecdsa|ed25519)|.*\.pub|(?:your|my).*)$/;
function readSecretPath({ at, before, after }) {
  const rest = /^\/\.\w+\/[\w./-]*\w/.exec(after)?.[0];
  const home = /(?:~|\$HOME|\$\{HOME\}|\/root|\/(?:home|Users)\/[\w.-]+|(?<![\w./])\.)$/.exec(before)?.[0];
  if (!rest || !home || USUAL_SSH_FILE.test(rest)) return void 0;
  const stretch = { start: at - home.length, end: at + rest.length, replacement: "/path/to/secret-file" };
  return { rule: "secret-file-path", category: "internal", severity: "critical", ...stretch };
}
function readSocialSecurity({ at, before }) {
  if (!/(?:ssn|social.?security).{0,30}\b(?!000|666|9|123)\d{3}$/i.test(before)) return void 0;
  const stretch = { start: at - 3, end: at + 8, replacement: "000-00-0000" };
  return { rule: "social-security-number", category: "pii", severity: "critical", ...stretch };
}
function trailing(text, allowed) {
  let start = text.length;
  while (start > 0 && allowed.test(text.charAt(start - 1))) start--;
  return text.slice(start);
}
var REFERENCE_RULES = [
  { trigger: /@[A-Za-z0-9][\w.-]{2}(?<=\w@...)/, read: readAtSign },
  { trigger: /\/home\/|\/Users\/|\\Users\\/, read: readHome },
  { trigger: /\.\d\d?\d?\.\d\d?\d?\.\d(?<=\b(?:100?|172|192)\.\d+\.\d+\.\d)/, read: readAddress },
  { trigger: /\.(?:internal|intranet|corp|lan)(?![\w-]|\.\w)/, read: readPrivateHost },
  { trigger: /\/\.(?:ssh|secrets?)\//, read: readSecretPath },
  { trigger: /-\d\d-\d{4}\b/, read: readSocialSecurity }
];

// src/workflows/opensource/rules/references.ts
var REACH2 = 160;
var TRIGGERS = new RegExp(REFERENCE_RULES.map(({ trigger }) => trigger.source).join("|"), "g");
var AT_START = REFERENCE_RULES.map(({ trigger, read }) => ({ trigger: new RegExp(trigger, "y"), read }));
function findReferences(text, file, internal) {
  const words3 = wordSpots(text, internal);
  const spots = [...shapeSpots(text, file), ...words3].sort((a, b) => a.start - b.start || b.end - a.end);
  const lineAt = lineCounter(text);
  const references = [];
  for (const spot of spots) {
    const last = references.at(-1);
    if (!last || spot.start >= last.end) {
      references.push({ ...spot, line: lineAt(spot.start), value: text.slice(spot.start, spot.end) });
    } else if (spot.rule === "internal-word") {
      last.severity = "critical";
      if (last.replacement === last.value) last.replacement = "user@example.com";
    }
  }
  return references;
}
function shapeSpots(text, file) {
  const spots = [];
  TRIGGERS.lastIndex = 0;
  for (let hit = TRIGGERS.exec(text); hit; hit = TRIGGERS.exec(text)) {
    const at = hit.index;
    const rule2 = AT_START.find(({ trigger }) => Object.assign(trigger, { lastIndex: at }).test(text));
    const near = text.slice(Math.max(0, at - REACH2), at);
    const before = near.slice(near.lastIndexOf("\n") + 1);
    const spot = rule2?.read({ file, at, before, after: text.slice(at, at + REACH2) });
    if (spot) spots.push(spot);
    TRIGGERS.lastIndex = at + 1;
  }
  return spots;
}
var ENCODED = String.raw`(?:\bsha\d{1,3}-|\bh1:|;base64,)[a-z\d+/]{27}[a-z\d+/]*`;
var spellings = (word2) => word2.split(/(?<=[^-_ ])[-_ ]+(?=[^-_ ])/).map(literally).join("[-_ ]?");
function wordSpots(text, internal) {
  const words3 = internal.flatMap((word2) => word2.trim() || []).sort((a, b) => b.length - a.length);
  if (words3.length === 0) return [];
  const pattern2 = new RegExp(`(${words3.map(spellings).join("|")})|${ENCODED}`, "gi");
  return [...text.matchAll(pattern2)].flatMap(({ 1: word2, index: start }) => {
    if (!word2) return [];
    const end = start + word2.length;
    const afterEscape = text[start - 2] === "\\";
    const isInsideAnother = joined(text, start) && !afterEscape || joined(text, end);
    if (isInsideAnother && word2.length < DISTINCTIVE) return [];
    const replacement = standIn(word2);
    return [{ rule: "internal-word", category: "internal", severity: "critical", start, end, replacement }];
  });
}
var DISTINCTIVE = 7;
var joined = (text, at) => at > 0 && new RegExp("^(?:\\p{L}\\p{Ll}|\\p{Lu}\\p{Lu}(?!\\p{Ll}))", "u").test(text.slice(at - 1, at + 2));
function standIn(word2) {
  if (/^[\w.-]+\.[a-z]{2,}$/i.test(word2)) return "example.com";
  if (!new RegExp("\\p{Ll}", "u").test(word2)) return "EXAMPLE";
  return new RegExp("^\\p{Lu}", "u").test(word2) ? "Example" : "example";
}

// src/workflows/opensource/rules/spellings.ts
var XML = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
var json = (value) => JSON.stringify(value).slice(1, -1);
var inAscii = (text, casing) => text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${casing(unit.charCodeAt(0).toString(16).padStart(4, "0"))}`);
var SPELLINGS = [
  { write: (value) => value },
  { write: json },
  { write: (value) => json(json(value)) },
  { write: (value) => json(value).replaceAll("/", "\\/") },
  { write: (value) => inAscii(json(value), String) },
  { write: (value) => inAscii(json(value), (hex2) => hex2.toUpperCase()) },
  { write: (value) => value.replace(/['\\]/g, "\\$&") },
  { write: (value) => value.replace(/[$`"\\]/g, "\\$&") },
  // A shell's double quotes.
  { write: (value) => value.replace(/\$/g, "$&$&") },
  // Compose and Make.
  { write: (value) => value.replace(/'/g, "$&$&") },
  // SQL and YAML.
  { write: (value) => value.replace(/[&<>"]/g, (character) => XML[character] ?? character) },
  { write: (value) => Buffer.from(value).toString("base64"), encoding: "base64" },
  { write: (value) => Buffer.from(value).toString("base64url") },
  // By way of bytes, because half of a surrogate pair would throw.
  { write: (value) => encodeURIComponent(Buffer.from(value).toString()), encoding: "percent" },
  { write: (value) => new URLSearchParams({ v: value }).toString().slice(2) }
];

// src/workflows/opensource/verify/known.ts
var PREFIX = 16;
function searchFor(values) {
  if (values.length === 0) return () => [];
  const byPrefix = /* @__PURE__ */ new Map();
  for (const value of values) {
    for (const form2 of formsOf(value)) {
      const prefix = form2.slice(0, PREFIX);
      byPrefix.set(prefix, [...byPrefix.get(prefix) ?? [], { form: form2, value }]);
    }
  }
  const prefixes = [...byPrefix.keys()].sort((a, b) => b.length - a.length);
  const pattern2 = new RegExp(prefixes.map(literally).join("|"), "g");
  return (text) => {
    const found = [];
    pattern2.lastIndex = 0;
    for (let hit = pattern2.exec(text); hit; hit = pattern2.exec(text)) {
      const start = hit.index;
      const whole = [...Array(hit[0].length).keys()].flatMap((cut) => byPrefix.get(text.slice(start, start + hit[0].length - cut)) ?? []).find(({ form: form2 }) => text.startsWith(form2, start));
      if (whole) found.push({ start, end: start + whole.form.length, value: whole.value });
      pattern2.lastIndex = start + (whole?.form.length ?? 1);
    }
    return found;
  };
}
function formsOf(value) {
  const bytes2 = Buffer.from(value);
  const base642 = [0, 1, 2].map((skip) => bytes2.subarray(skip, bytes2.length - (bytes2.length - skip) % 3).toString("base64")).filter((form2) => form2.length >= 12);
  return new Set([...SPELLINGS.map(({ write }) => write(value)), ...base642].filter(Boolean));
}
var standsAlone = (text, start, end) => /(["'])\0\1|:\0@|[A-Z]=\0\s?$/.test(`${text.slice(Math.max(0, start - 2), start)}\0${text.charAt(end)}`);

// src/workflows/opensource/verify/inspect.ts
var detached = (slice) => Buffer.from(slice, "utf16le").toString("utf16le");
function dangerHits(file, read) {
  const danger = dangerOf(file, read);
  return danger ? [remark(file, "files", danger.rule, "critical", danger.reason)] : [];
}
function createInspector({ internal, known: known2 }) {
  const search = searchFor(known2);
  function inText(text, file) {
    const matches = scanText(text, file);
    const lineAt = lineCounter(text);
    const survivors = clearOf(
      matches.filter(({ severity }) => severity === "critical"),
      search(text)
    ).map((found) => ({ ...found, rule: "source-secret", severity: weightOf(text, found), line: lineAt(found.start) }));
    const secrets = [...clearOf(survivors, matches), ...survivors];
    const references = clearOf(secrets, findReferences(text, file, internal));
    return [
      ...secrets.map(({ line, rule: rule2, severity, value, key: name }) => {
        const key = name ? detached(name) : void 0;
        return { file, line, category: "secrets", rule: rule2, severity, kind: "secret", value: detached(value), key };
      }),
      ...references.map(({ line, category, rule: rule2, severity, value }) => {
        return { file, line, category, rule: rule2, severity, kind: "reference", value: detached(value) };
      })
    ];
  }
  return {
    text: inText,
    file(bytes2, file) {
      const content = contentOf(bytes2);
      const hits = inText(content.text, file);
      const placed = content.kind === "text" ? hits : hits.map((hit) => ({ ...hit, line: 0 }));
      return { hits: [...dangerHits(file, () => content.text), ...placed], content };
    },
    names(files) {
      const listing = files.map((file) => file.replace(/[\r\n]/g, " ")).join("\n");
      return inText(listing, "names.txt").map((hit) => ({ ...hit, file: files[hit.line - 1] ?? ".", line: 0 }));
    }
  };
}
function weightOf(text, { start, end, value }) {
  const isWord = /^[A-Za-z][a-z]{1,14}$/.test(value) && text.slice(start, end) === value;
  return isWord && !standsAlone(text, start, end) ? "warning" : "critical";
}
function clearOf(taken, others) {
  if (taken.length === 0) return others;
  const byStart = (a, b) => a.start - b.start;
  const sorted = taken.toSorted(byStart);
  let next = 0;
  return others.toSorted(byStart).filter(({ start, end }) => {
    while ((sorted[next]?.end ?? Infinity) <= start) next++;
    return (sorted[next]?.start ?? Infinity) >= end;
  });
}

// src/workflows/opensource/verify/walk.ts
var unreadable = (error) => `could not be read (${codeOf(error) ?? "unknown error"})`;

// src/workflows/opensource/verify/share.ts
function scanShare(job, next, onProgress) {
  const share = { hits: [], unread: [], variables: [], blobs: [], files: 0, bytes: 0 };
  const inspector = createInspector(job);
  const read = createReader();
  const take = () => job.files[Atomics.add(next, 0, 1)];
  for (let file = take(); file !== void 0; file = take()) {
    onProgress?.(share);
    const bytes2 = read(`${job.folder}/${file}`);
    if (typeof bytes2 === "string") {
      share.unread.push({ file, reason: bytes2 });
      share.hits.push(...dangerHits(file, () => ""));
      continue;
    }
    const { hits, content } = inspector.file(bytes2, file);
    for (const hit of hits) share.hits.push(hit);
    if (content.kind === "binary" && content.unread) share.unread.push({ file, reason: content.unread });
    for (const use of variablesIn(content.text, job.folder, file)) share.variables.push(use);
    if (job.hash) {
      share.blobs.push([file, (0, import_node_crypto.createHash)(job.hash).update(`blob ${bytes2.length}\0`).update(bytes2).digest("hex")]);
    }
    share.files++;
    share.bytes += bytes2.length;
  }
  return share;
}
var MOST_LINES = 200;
function variablesIn(text, folder, file) {
  const names = referencedVariables(text, file);
  if (names.length === 0 || isDependencyOrCache(folder, file)) return [];
  return names.map((name, nth) => {
    const line = nth < MOST_LINES ? lineCounter(text)(text.indexOf(name)) : 0;
    return remark(file, "config", "undocumented-variable", "warning", detached(name), line);
  });
}
function createReader() {
  const { O_RDONLY, O_NOFOLLOW = 0, O_NONBLOCK = 0 } = import_node_fs2.default.constants;
  let buffer = Buffer.allocUnsafeSlow(1024 * 1024);
  return (file) => {
    let handle;
    try {
      handle = import_node_fs2.default.openSync(file, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
      for (let size = 0; ; ) {
        const got = import_node_fs2.default.readSync(handle, buffer, size, buffer.length - size, size);
        if (got === 0) return buffer.subarray(0, size);
        size += got;
        if (size < buffer.length) continue;
        if (size > MAX_BYTES2 || import_node_fs2.default.fstatSync(handle).size > MAX_BYTES2) return TOO_LARGE;
        const larger = Buffer.allocUnsafeSlow(MAX_BYTES2 + 1);
        buffer.copy(larger);
        buffer = larger;
      }
    } catch (error) {
      if (!codeOf(error)) throw error;
      return unreadable(error);
    } finally {
      if (handle !== void 0) import_node_fs2.default.closeSync(handle);
    }
  };
}

// src/workflows/opensource/verify/threads.ts
var WORTH_A_THREAD = { files: 500, bytes: 4 * 1024 * 1024 };
var serveThread = () => answerJobs(({ job, next }) => scanShare(job, next));

// src/cli/scan-thread.ts
serveThread();

//
