// What a `<<slot>>` of a template becomes, and the label that this gives its line.
import { createHmac } from "node:crypto";

const WORDS = "harbor maple falcon copper tundra otter velvet cobalt lantern pepper comet walnut meadow".split(" ");
const WALLET_WORDS = "acid bamboo cabin dolphin eagle fabric garlic hammer icon jungle kitten ladder".split(" ");
const PLACEHOLDERS = ["your-api-key-here", "<your-token>", "YOUR_API_KEY", "REPLACE_ME", "x".repeat(24), "********"];
const MASKED = ["ghp_", "sk-", "xoxb-", "glpat-", "sk_live_", "hf_"].map((prefix) => prefix + "x".repeat(36));
const PRIVATE_KEYS = {
  "RSA PRIVATE KEY": "MIIEowIBAAKCAQEA{base64 1572}",
  "PRIVATE KEY": "MIIEvQIBADANBgkqhkiG9w0BAQEFAASC{base64 1592}",
  "EC PRIVATE KEY": "MHcCAQEEI{base64 153}==",
  "DSA PRIVATE KEY": "MIIBuwIBAAKBgQ{base64 582}",
  "OPENSSH PRIVATE KEY": "b3BlbnNzaC1rZXktdjEAAAAABG5vbmUAAAAEbm9uZQ{base64 302}",
};

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const base64 = (text) => Buffer.from(text).toString("base64");
const armored = (kind, body) =>
  [`-----BEGIN ${kind}-----`, ...body.match(/.{1,64}/g), `-----END ${kind}-----`].join("\n");

/** The token on the front page of jwt.io. */
function sampleJwt() {
  const parts = ['{"alg":"HS256","typ":"JWT"}', '{"sub":"1234567890","name":"John Doe","iat":1516239022}'];
  const signed = parts.map((part) => Buffer.from(part).toString("base64url")).join(".");
  return `${signed}.${createHmac("sha256", "your-256-bit-secret").update(signed).digest("base64url")}`;
}

/** `<<slot|filter>>` passes the value through one of these. */
export const FILTERS = {
  base64,
  percent: encodeURIComponent,
  escaped: (text) => `${text}\n`.replaceAll("\n", "\\n"),
  login: (password) => base64(`deploy:${password}`),
};

/** Slots by label. Each is called with the vendor of its line. */
export function slots({ pick, fill }) {
  const word = () => pick(WORDS);
  const shape = (...shapes) => fill(pick(shapes));
  const plain = () =>
    shape(
      `${capital(word())}${capital(word())}{digit 2}`,
      `${word()}{digit 4}`,
      `${word()}-${word()}-${word()}{digit 1}`,
      `${capital(word())}_202${pick("2345")}`,
      `${capital(word()).replace(/[aeo]/g, (vowel) => ({ a: 4, e: 3, o: 0 })[vowel])}${word()}`,
      "{alnum 16}",
    );
  const words = (list, length) => Array.from({ length }, () => pick(list)).join(" ");
  const bare = () =>
    shape(plain(), word() + word(), `${word()}.${word()}.{digit 2}`, "{lower 8}", `{digit 2}${capital(word())}`);
  return {
    vendor: {
      vendor: (vendor) => vendor.make(fill),
      privateKey: (_, [kind, body] = pick(Object.entries(PRIVATE_KEYS))) => armored(kind, fill(body)),
      ageKey: () => fill("AGE-SECRET-KEY-1{upper 58}").replace(/(?<=^.{16,})[1BIO]/g, "Q"),
    },
    context: {
      plain, // A password that needs no quoting, in a URL or a shell.
      password: () => shape(`${plain()}!`, `${capital(word())}${pick("@#!*")}{digit 4}`, `${plain()}#${word()}`),
      bare, // Like `plain` and `password`, in more styles.
      human: () =>
        shape(bare(), `${capital(word())}$${word()}{digit 1}`, "{alnum 4}^{alnum 3}*{alnum 4}", `${word()}ñ{digit 4}!`),
      identifier: () => `${capital(word())}${fill("{digit 2}")}`,
      digits: () => fill("7{digit 7}"),
      passphrase: () => words(WORDS, 4),
      mnemonic: () => words(WALLET_WORDS, 12),
      otpSeed: () => fill("{base32 32}"),
      urlSafe: () => fill("{alnum 1}{url 42}"),
      keyBytes: () => fill("{base64 42}A="),
      hex: () => shape("{hex 32}", "{hex 40}", "{hex 64}"),
      token: () => shape("{alnum 24}", "{alnum 32}", "{alnum 40}"),
      awsSecret: () => fill("{base64 40}"),
      bytes: () => fill("{base64 85}A=="),
    },
    lookAlike: {
      fine: () => "", // Labels a line that is a look-alike as it stands.
      placeholder: () => pick([...PLACEHOLDERS, pick(MASKED)]),
      exampleId: () => ["AKIA", "IOSFODNN7", "EXAMPLE"].join(""),
      exampleSecret: () => ["wJalrXUtnFEMI", "K7MDENG", "bPxRfiCYEXAMPLEKEY"].join("/"),
      exampleJwt: sampleJwt,
      publicBytes: () => fill("{base64 42}A="),
      uuid: () => fill("{uuid}"),
      md5: () => fill("{hex 32}"),
      sha1: () => fill("{hex 40}"),
      sha256: () => fill("{hex 64}"),
      integrity: () => fill("sha512-{base64 85}A=="),
      goSum: () => fill("h1:{base64 42}A="),
      image: () => fill("iVBORw0KGgoAAAANSUhEUgAA{base64 400}"),
      sshPublic: () => fill("ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI{base64 43}"),
      publicKey: () => armored("PUBLIC KEY", fill("MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA{base64 342}IDAQAB")),
      certificate: () => armored("CERTIFICATE", fill("MIIDdzCCAl+gAwIBAgIE{base64 1168}")),
    },
    unlabelled: {
      NAME: ({ name }) => name,
      name: ({ name }) => name.toLowerCase(),
      camel: ({ name }) => name.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
      word,
      version: () => fill("{digit 1}.{digit 1}.{digit 1}"),
      filler: () => Array.from({ length: 400 }, (_, n) => fill(`function _{letter 2}${n}(e){return e[${n}]}`)).join(""),
    },
  };
}
