import fs from "node:fs";
import path from "node:path";
import { entryAt, listFolder } from "../../../platform/files.ts";
import { isLookAlike } from "../../../secrets/look-alikes.ts";
import type { Match } from "../../../secrets/rule.ts";
import { scanText } from "../../../secrets/scan.ts";
import { dangerOf, isDependencyOrCache } from "../dangerous.ts";
import { parseEnv, referencedVariables } from "../variables.ts";
import { textOf } from "./contents.ts";
import type { Inventory } from "./inventory.ts";
import { type Hit, Ledger } from "./ledger.ts";
import { enter } from "./rewrite.ts";
import { scrubText } from "./scrub.ts";

export interface Survey {
  ledger: Ledger;
  /** What the scanner found in each file that is copied. */
  flagged: Map<string, Hit[]>;
  /** The variables that the project reads or sets in its .env files. */
  variables: Set<string>;
}

const SECRET_NAME = /(?:SECRET|TOKEN|PASS(?:WORD|WD|PHRASE)?|PWD|CREDENTIALS?|KEY|SALT|PEPPER)(?:_BASE)?$/i;

/** Learns every secret before any file is written, because a value flagged in the last file may stand in the first. */
export function survey(source: string, inventory: Inventory, internal: string[]): Survey {
  const scrub = (name: string) => scrubText(name, "", internal).text.replace(/\W/g, "_");
  const variables = new Set<string>();
  const ledger = new Ledger(variables, scrub);

  // The .env files come first, so that their names are the ones that stay.
  const removed = inventory.leftOut
    .flatMap(({ file, kind }) => (kind === "dependency" ? [] : dangerousUnder(source, file.replace(/\/$/, ""))))
    .sort((a, b) => Number(b.rule === "env-file") - Number(a.rule === "env-file"));
  const found: { file: string; text: string; matches: Match[] }[] = [];
  for (const { file, rule } of removed) {
    const text = textOf(source, file) ?? "";
    const matches = scanText(text, file);
    for (const { name, value } of rule === "env-file" ? parseEnv(text) : []) {
      if (!/^\w+$/.test(name)) continue;
      const match = matches.find((candidate) => candidate.value === value);
      if (match || (SECRET_NAME.test(name) && !/PUBLI(?:C|SHABLE)/i.test(name) && !isLookAlike(value)))
        ledger.add(value, { file, rule: match?.rule ?? rule, variable: name, lead: "" });
      variables.add(scrub(name));
    }
    const whole = text.trim();
    if (matches.length > 0) found.push({ file, text, matches });
    else if (rule !== "env-file" && /^[^\s={[]{8,400}$/.test(whole.replace(/=+$/, "")) && !isLookAlike(whole))
      ledger.add(whole, { file, rule, key: path.posix.parse(file).name, lead: "" });
  }

  for (const file of inventory.files) {
    const text = textOf(source, file) ?? "";
    for (const name of referencedVariables(text, file)) variables.add(scrub(name));
    const matches = scanText(text, file);
    if (matches.length > 0) found.push({ file, text, matches });
  }

  // Plain values come before encoded ones, which can then be known as spellings of them.
  const flagged = new Map<string, Hit[]>();
  const isEncoded = ({ encoded, value }: Match) => encoded !== undefined || /%[\dA-F]{2}|=$/i.test(value);
  for (const round of [false, true]) {
    for (const { file, text, matches } of found) {
      const due = matches.filter((match) => isEncoded(match) === round);
      flagged.set(file, [...(flagged.get(file) ?? []), ...enter(text, file, due, ledger)]);
    }
  }
  return { ledger, flagged, variables };
}

/** The dangerous files at or under a path that was left out. Links are not followed. */
function dangerousUnder(source: string, file: string): { file: string; rule: string }[] {
  const stats = isDependencyOrCache(file) || path.basename(file) === ".git" ? undefined : entryAt(source, file);
  const at = path.join(source, file);
  if (!stats || !isReadable(at)) return [];
  if (stats.isDirectory()) return listFolder(at).flatMap((name) => dangerousUnder(source, `${file}/${name}`));
  const rule = stats.isFile() ? dangerOf(file, () => fs.readFileSync(at))?.rule : undefined;
  return rule && rule !== "source-map" ? [{ file, rule }] : [];
}

/** An ignored folder may belong to another user, as a container's data does. */
function isReadable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}
