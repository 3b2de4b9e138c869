import path from "node:path";
import { entryAt } from "../../../platform/files.ts";
import { userSettingsFile } from "../../../platform/places.ts";
import { settingsIn } from "../../../platform/settings.ts";
import type { Acceptance } from "./finding.ts";

/**
 * The findings that settings accept for a folder. A stage's own `pawl.json` has no say: it came from a project where
 * the secret was private, and the agents that work on the stage can write to it.
 */
export function acceptedFor(folder: string, stage: boolean): Acceptance[] {
  const from = (file: string, by: Acceptance["by"]) =>
    settingsIn(file).secrets.accepted.map((entry) => ({ ...entry, by }));
  const hasOwn = !stage && entryAt(folder, "pawl.json")?.isFile();
  return [...(hasOwn ? from(path.join(folder, "pawl.json"), "project") : []), ...from(userSettingsFile(), "user")];
}
