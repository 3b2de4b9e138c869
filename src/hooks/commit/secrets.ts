import fs from "node:fs";
import * as z from "zod/mini";
import { parseJson } from "../../platform/json.ts";
import { projectSettingsFile, userSettingsFile } from "../../platform/places.ts";
import { readText } from "../../platform/text.ts";
import { fingerprint, preview } from "../../secrets/redact.ts";
import type { Severity } from "../../secrets/rule.ts";
import { scanText } from "../../secrets/scan.ts";
import { adds } from "../source/added-lines.ts";
import type { Content } from "./contents.ts";

const Settings = z.object({
  secrets: z.optional(z.object({ accepted: z.optional(z.array(z.object({ fingerprint: z.string() }))) })),
});

function acceptedIn(file: string): string[] {
  try {
    const settings = fs.existsSync(file) ? parseJson(file, readText(file).text, Settings) : {};
    return settings.secrets?.accepted?.map((entry) => entry.fingerprint) ?? [];
  } catch {
    return []; // Broken settings accept nothing, and must not stop the scan.
  }
}

/** The secrets on new lines that the settings do not accept, each described without its value. */
export function secretsIn(root: string, contents: Content[]): { severity: Severity; text: string }[] {
  const accepted = new Set([projectSettingsFile(root), userSettingsFile()].flatMap(acceptedIn));
  return contents.flatMap((content) =>
    scanText(content.text, content.file).flatMap(({ rule, severity, line, start, end, value }) => {
      const spanned = content.text.slice(start, end).split("\n");
      const id = fingerprint(content.file, rule, value);
      if (accepted.has(id) || !spanned.some((_, nth) => adds(content, line + nth))) return [];
      return [{ severity, text: `${content.file}:${line}: ${rule} ${preview(value)} (fingerprint ${id})` }];
    }),
  );
}
