import { fingerprint, preview } from "../../secrets/redact.ts";
import type { Severity } from "../../secrets/rule.ts";
import { scanText } from "../../secrets/scan.ts";
import { acceptedFingerprints } from "../accepted.ts";
import { adds } from "../source/added-lines.ts";
import type { Content } from "./contents.ts";

/** The secrets on new lines that the settings do not accept, each described without its value. */
export function secretsIn(root: string, contents: Content[]): { severity: Severity; text: string }[] {
  const accepted = acceptedFingerprints(root);
  return contents.flatMap((content) =>
    scanText(content.text, content.file).flatMap(({ rule, severity, line, start, end, value }) => {
      const spanned = content.text.slice(start, end).split("\n");
      const id = fingerprint(content.file, rule, value);
      if (accepted.has(id) || !spanned.some((_, nth) => adds(content, line + nth))) return [];
      return [{ severity, text: `${content.file}:${line}: ${rule} ${preview(value)} (fingerprint ${id})` }];
    }),
  );
}
