import fs from "node:fs";
import { synthetic } from "../synthetic.js";
import { VENDOR_SAMPLES } from "../vendor-samples.js";

const WORDS = "maple tiger harbor winter copper falcon meadow rocket violet thunder pepper glacier".split(" ");
const VENDORS = Object.values(VENDOR_SAMPLES).filter((template) => !template.includes("«"));
const MINIFIED = "function(e,t){return e.key===t.key?e:{id:t.id,next:null}},".repeat(200);
const SLOT = /<<(?:(base64|percent|escaped) )?([a-z]\w+)>>/;

const ENCODINGS = {
  base64: btoa,
  percent: encodeURIComponent,
  escaped: (text) => text.replaceAll("\n", "\\n"),
};

/** What can stand in a `<<slot>>`. */
function slotsOf({ pick, fill }) {
  const word = () => pick(WORDS);
  const capital = () => word().replace(/./, (letter) => letter.toUpperCase());
  const oneOf =
    (...names) =>
    () =>
      slots[pick(names)]();
  const slots = {
    plain: () => word() + pick(["", word()]),
    short: () => fill(`${word().slice(0, 4)}{d2}`),
    word: () => fill(pick([`${word()}{d2}`, `${capital()}20{d2}`, `${capital()}_${word()}{d1}`, "{a14}"])),
    symbols: () => fill(`${capital()}${pick([..."!@#$%*"])}${word()}{d2}${pick([..."!?#"])}`),
    phrase: () => [word(), word(), word(), word()].join(pick([" ", "-"])),
    human: oneOf("plain", "short", "word", "word", "symbols", "symbols"),
    any: oneOf("human", "human", "human", "phrase", "key"),
    key: () => fill(pick(["{a24}", "{a32}", "{a40}", "{h32}", "{h64}", "{a1}{u42}"])),
    hex32: () => fill("{h32}"),
    hex40: () => fill("{h40}"),
    uuid: () => fill("{uuid}"),
    aws: () => fill("{b40}"),
    long: () => fill("{b64}"),
    jwk: () => fill("{u43}"),
    wireguard: () => fill("{b43}="),
    django: () => fill("{l9}#{l6}(={l11}!{l4}^@{l8}%{l5}"),
    vendor: () => fill(pick(VENDORS)),
    pair: () => `deploy:${slots.word()}`,
    url: () => `postgres://shop:${slots.word()}@db.corp.io/shop`,
    pem: () => {
      const label = `${pick(["RSA ", "EC ", "OPENSSH ", ""])}PRIVATE KEY`;
      return fill(`-----BEGIN ${label}-----\n${"{b64}\n".repeat(6)}-----END ${label}-----`);
    },
  };
  return slots;
}

/** A sheet is a list of files, each under a line `=== kind | path`. `¦` only keeps a key-like literal apart. */
function readSheet(name) {
  const sheet = fs.readFileSync(new URL(name, import.meta.url), "utf8");
  return sheet
    .split(/^=== /m)
    .slice(1)
    .map((entry) => {
      const [, kind, file, template] = /^(.*?) \| (.*?)\n(.*)$/s.exec(entry);
      return { kind, file, template: template.replaceAll("¦", "").replaceAll("<<minified>>", MINIFIED) };
    });
}

/** `rounds` files of each kind, with new values each time. A planted secret lies from `start` to `end`. */
export function generateCorpus({ seed, rounds }) {
  const random = synthetic(seed);
  const slots = slotsOf(random);
  const filesOf = (...sheets) =>
    sheets.flatMap(readSheet).flatMap(({ template, ...entry }) =>
      Array.from({ length: rounds }, () => ({
        ...entry,
        text: random.fill(template).replaceAll("\n", random.pick(["\n", "\n", "\n", "\r\n"])),
      })),
    );
  const plant = ({ text, ...entry }) => {
    const { 0: slot, 1: encoding, 2: name, index: start } = SLOT.exec(text);
    const value = (ENCODINGS[encoding] ?? String)(slots[name]());
    return { ...entry, text: text.replace(slot, () => value), start, end: start + value.length };
  };
  return {
    planted: filesOf("planted-code.txt", "planted-config.txt").map(plant),
    lookAlikes: filesOf("look-alikes.txt"),
  };
}
