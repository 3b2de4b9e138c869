import path from "node:path";
import { entryAt } from "../../../platform/files.ts";
import { tryJson } from "../../../platform/json.ts";
import type { Match } from "../../../secrets/rule.ts";
import { scanText } from "../../../secrets/scan.ts";
import { dangerOf } from "../rules/dangerous.ts";
import { defaultedVariables, parseEnv, referencedVariables } from "../rules/variables.ts";
import type { SourceSecret } from "../verify/source.ts";
import { textOf } from "./contents.ts";
import type { Inventory } from "./inventory.ts";
import { type Hit, Ledger } from "./ledger.ts";
import { enter, leadOf } from "./rewrite/rewrite.ts";
import type { Scrub } from "./scrub.ts";

export interface Survey {
  ledger: Ledger;
  /** What the scanner found in each file that is copied. */
  flagged: Map<string, Hit[]>;
  /** The variables that the project reads or sets in its .env files. */
  variables: Set<string>;
  /** Those of them that have a default in the code, which an empty value would override. */
  defaulted: Set<string>;
}

/** Learns every secret before any file is written, because a value flagged in the last file may stand in the first. */
export function survey(source: string, inventory: Inventory, known: readonly SourceSecret[], scrubText: Scrub): Survey {
  const scrub = (name: string) => scrubText(name, "").text.replace(/\W/g, "_");
  const variables = new Set<string>();
  const defaulted = new Set<string>();
  const ledger = new Ledger(variables, scrub);

  for (const { file } of inventory.leftOut.filter(({ file }) => isEnvFile(file) && entryAt(source, file)?.isFile())) {
    for (const { name } of parseEnv(textOf(source, file) ?? "")) variables.add(scrub(name));
  }
  // The known values are those that `verify` will look for. Those of .env files come first, and keep their names.
  const copied = new Set(inventory.files);
  for (const secret of known.filter(({ file, commit }) => !commit && !copied.has(file))) learn(source, secret, ledger);

  const found: { file: string; text: string; matches: Match[] }[] = [];
  for (const file of inventory.files) {
    const text = textOf(source, file) ?? "";
    for (const name of referencedVariables(text, file)) variables.add(scrub(name));
    for (const name of defaultedVariables(text, file)) defaulted.add(scrub(name));
    const matches = scanText(text, file);
    if (matches.length > 0) found.push({ file, text, matches });
  }

  // A value is named where it is first entered, so those with a key come first. Encoded ones come last, as they
  // may be spellings of the others.
  const flagged = new Map<string, Hit[]>();
  const isEncoded = ({ encoded, value }: Match) => encoded !== undefined || /%[\dA-F]{2}|=$/i.test(value);
  const roundOf = (match: Match) => (isEncoded(match) ? 2 : 0) + (match.key ? 0 : 1);
  for (const round of [0, 1, 2, 3]) {
    for (const { file, text, matches } of found) {
      const due = matches.filter((match) => roundOf(match) === round);
      flagged.set(file, [...(flagged.get(file) ?? []), ...enter(text, file, due, ledger)]);
    }
  }
  // Those of the history come last, so that an old password does not take the name of today's.
  for (const { value, rule, file, key, commit } of known) if (commit) ledger.add(value, { file, rule, key, lead: "" });
  for (const { value, rule, key = "" } of known) {
    if (rule !== "env-value" || /(?:SECRET|TOKEN|PASS\w*|PWD|KEY)$/i.test(key)) ledger.watch(value);
  }
  return { ledger, flagged, variables, defaulted };
}

const isEnvFile = (file: string): boolean => dangerOf(file, () => "")?.rule === "env-file";

/** Enters a secret of a file that is not copied. */
function learn(source: string, { value, rule, file, key }: SourceSecret, ledger: Ledger): void {
  const text = key ? "" : (textOf(source, file) ?? "");
  const unescaped = file.endsWith(".json") ? tryJson(`"${value}"`) : undefined;
  ledger.add(typeof unescaped === "string" ? unescaped : value, {
    file,
    rule,
    key: key ?? (text.trim() === value ? path.posix.parse(file).name : undefined),
    variable: rule === "env-value" ? key : undefined,
    lead: leadOf(text, Math.max(0, text.indexOf(value))),
  });
}
