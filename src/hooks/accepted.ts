import fs from "node:fs";
import * as z from "zod/mini";
import { parseJson } from "../platform/json.ts";
import { projectSettingsFile, userSettingsFile } from "../platform/places.ts";
import { readText } from "../platform/text.ts";

const Acceptance = z.object({ fingerprint: z.string(), reason: z.string() });
const File = z.object({ secrets: z.optional(z.object({ accepted: z.optional(z.array(Acceptance)) })) });

/** The findings that the project's or the user's `secrets.accepted` lets by. */
export const acceptedFingerprints = (root: string): Set<string> =>
  new Set([projectSettingsFile(root), userSettingsFile()].filter((file) => fs.existsSync(file)).flatMap(acceptedIn));

function acceptedIn(file: string): string[] {
  try {
    return parseJson(file, readText(file).text, File).secrets?.accepted?.map(({ fingerprint }) => fingerprint) ?? [];
  } catch {
    return []; // Settings that cannot be read accept nothing, so the secret is still blocked.
  }
}
