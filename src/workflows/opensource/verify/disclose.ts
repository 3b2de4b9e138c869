import { fingerprint, preview } from "../../../secrets/redact.ts";
import type { Finding, Hit } from "./finding.ts";
import { searchFor } from "./known.ts";

/** Cuts every one of these secrets in a text down to its preview, for paths and other text that is shown. */
export function masker(secrets: string[]): (text: string) => string {
  const search = searchFor([...new Set(secrets)].filter((secret) => secret.length > 4));
  return (text) =>
    search(text).reduceRight(
      (masked, { start, end, value }) => masked.slice(0, start) + preview(value) + masked.slice(end),
      text,
    );
}

/** The one way from a hit to what may be shown. */
export function disclose(hit: Hit, mask: (text: string) => string): Finding {
  const { file, line, category, rule, severity, kind, value, commit } = hit;
  return {
    file: mask(file),
    line,
    category,
    rule,
    severity,
    preview: kind === "remark" ? mask(value) : preview(value),
    fingerprint: fingerprint(file, rule, value),
    ...(commit && { commit }),
  };
}
