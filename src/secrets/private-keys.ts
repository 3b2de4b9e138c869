import type { Hits } from "./hints.ts";
import type { Candidate } from "./rule.ts";
import { monotony } from "./shape.ts";

const format = (hints: string[], source: string) => ({ hints, pattern: new RegExp(source, "yd") });

/** What may stand between a key's lines: line ends, their escapes, and the quotes and signs that join strings. */
const BREAK = String.raw`(?:\\{1,4}[nr]|&#\w{1,3};|[\s"'\x60,\\#>.]|(?<=["'\s])[+*](?=\s))`;
const HEADER = String.raw`(?:Proc-Type|DEK-Info|Version|Comment|Charset): [^\n\\]{0,200}(?=[\n\\])`;
const LABEL = "[A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)? ?-{4,5}";

/** The group `body` is the key material. The secret is the whole match, or the group `secret`. */
export const KEY_FORMATS = [
  format(
    ["-----BEGIN ", "---- BEGIN "],
    `-{4,5} ?BEGIN ${LABEL}(?:${HEADER}|${BREAK}){0,400}` +
      `(?<body>[A-Za-z0-9+/=]{16}(?:[A-Za-z0-9+/=]|${BREAK}{1,100}(?=[A-Za-z0-9+/=]{16}|[A-Za-z0-9+/=]{1,16}${BREAK}{1,100}[-=])){16,20000})` +
      `(?:${BREAK}{0,100}-{4,5} ?END ${LABEL})?`,
  ),
  format(["-----BEGIN OpenVPN"], String.raw`[-\w ]{30,45}\s{1,4}(?<body>[0-9a-f\s]{64,1000})-----END[\w ]{1,30}-----`),
  format(
    ["Private-Lines: "],
    String.raw`[\w-]{13}: \d{1,3}${BREAK}{1,9}(?<secret>(?<body>(?:[A-Za-z0-9+/=]{16,64}${BREAK}{0,9}){1,60}))(?=[\w=]{0,16}${BREAK}{0,9}Private-)`,
  ),
  format(
    ['"d"', '\\"d\\"'],
    String.raw`\\?"d\\?" ?: ?\\?"(?=[\w-]{40})(?=[^}]{0,3000}"kty\\?"|(?<="kty\\?"[^{]{0,3000}))(?<secret>(?<body>[\w-]{40,1400}))`,
  ),
  format(
    ["<RSAKeyValue>"],
    String.raw`<RSAKeyValue>[^]{0,4000}?<D>(?<body>[A-Za-z0-9+/=]{40,1400})</D>\s{0,40}</RSAKeyValue>`,
  ),
  // A key with its armour taken off still starts with its structure: PKCS #8, PKCS #1, SEC 1, Ed25519 and OpenSSH.
  format(
    ["MII", "MIG", "MHcCAQEE", "MC4CAQAw", "b3BlbnNzaC1r"],
    String.raw`(?<body>(?:MII[\w+/]{3}IBA(?:DAN|AKC|AKB)|MIG[\w+/]AgEAMB|MHcCAQEEI|MC4CAQAwBQ|b3BlbnNzaC1rZXkt)[A-Za-z0-9+/=]{40,8000})`,
  ),
];

/** A header alone, as in code that parses keys, is no key. */
export function* findPrivateKeys(text: string, hits: Hits<{ pattern: RegExp }>): Generator<Candidate> {
  let searched = 0;
  for (const [at, { pattern }] of hits) {
    if (at < searched) continue;
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    const [start, end] = match?.indices?.groups?.secret ?? match?.indices?.[0] ?? [];
    if (start === undefined || end === undefined) continue;
    searched = end;
    if (monotony(match?.groups?.body ?? "") < 0.7)
      yield { rule: "private-key", severity: "critical", key: "PRIVATE_KEY", start, end };
  }
}
