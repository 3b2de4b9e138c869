import { z } from "zod";
import { TARGETS } from "../../catalog/manifests.ts";
import { isInside } from "../../platform/files.ts";
import { digest, readState } from "../../platform/state.ts";
import { ConfigEntry } from "./json-config.ts";
import { COPY, configFilesOf, inSite, type Scope, type Site, siteOf } from "./targets.ts";

const ConfigRecord = z.object({
  entries: z.array(ConfigEntry),
  /** The objects and lists that Pawl made to hold them. The empty path is the file itself. */
  created: z.array(z.array(z.string())),
});
export type ConfigRecord = z.infer<typeof ConfigRecord>;

/** What Pawl put into a site. Paths are relative to the site, so that a project can commit this. */
const InstallRecord = z.object({
  version: z.literal(1),
  pawl: z.string(),
  scope: z.enum(["user", "project"]),
  state: z.enum(["unfinished", "installed"]),
  profile: z.string(),
  with: z.array(z.string()),
  /** The fingerprints that count as Pawl's: during an upgrade, both the old and the new. */
  files: z.record(z.string(), z.array(z.string())),
  configs: z.record(z.string(), ConfigRecord),
  /** Those that did not exist before. */
  folders: z.array(z.string()),
});
export type InstallRecord = z.infer<typeof InstallRecord>;

export const RECORD = `${COPY}/install.json`;

/** Git may change the line ends of a committed install, which is no edit of the user's. */
export const fingerprint = (content: Buffer): string => digest(content.toString("latin1").replaceAll("\r\n", "\n"));

/** A project's record comes with a clone, so it may name only what an install could have written. */
export function readRecord(site: Site): InstallRecord | undefined {
  const within = (file: string) => isInside(site.folder, inSite(site, file));
  const schema = InstallRecord.refine(
    ({ files, configs, folders }) =>
      Object.keys(files).every(within) &&
      Object.keys(configs).every((file) => configFilesOf(site).includes(file)) &&
      folders.every((folder) => within(folder) || isInside(inSite(site, folder), site.folder)),
  );
  return readState(inSite(site, RECORD), schema);
}

export interface Installed {
  site: Site;
  record: InstallRecord;
}

export function installsIn(scope: Scope, project: string, targets: readonly Site["target"][] = TARGETS): Installed[] {
  return targets.flatMap((target) => {
    const site = siteOf(target, scope, project);
    const record = readRecord(site);
    return record?.scope === scope ? [{ site, record }] : [];
  });
}
