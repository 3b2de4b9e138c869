import fs from "node:fs";
import path from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { loadManifests, MODULES_FILE, resolveModules, TARGETS } from "../../catalog/manifests.ts";
import { badInput, codeOf, couldNotRun } from "../../platform/errors.ts";
import { draftOf, isInside, relativePath, replaceFile } from "../../platform/files.ts";
import { contentsOf } from "./contents.ts";
import { readConfig } from "./json-config.ts";
import { type Change, ownedDuring, planFor } from "./plan.ts";
import { type Installed, type InstallRecord, installsIn, RECORD, readRecord } from "./record.ts";
import { HOSTS, inSite, type Site, siteOf } from "./targets.ts";

export interface Outcome extends Site {
  changes: { action: Change["action"]; path: string; why?: string }[];
  notes: string[];
}

/** A change that has been checked and not yet made. */
export interface Prepared {
  outcome: Outcome & { profile?: string; modules?: string[] };
  apply(): void;
}

export interface Request {
  /** The root of the Pawl to install. */
  source: string;
  project: string;
  profile?: string;
  with?: string[];
}

export function prepareInstall(site: Site, { source, project, ...asked }: Request): Prepared {
  if (!fs.existsSync(path.join(source, MODULES_FILE))) {
    throw badInput(`${source} is only a part of Pawl.`, "Run `pawl install` from a clone or from the npm package.");
  }
  if (site.scope === "project" && site.folder === siteOf(site.target, "user", project).folder) {
    throw badInput(
      `${site.folder} is your own folder, not a project's.`,
      "Leave out --project, or run it in a project.",
    );
  }
  const old = readRecord(site);
  const manifests = loadManifests(source);
  const profile = asked.profile ?? old?.profile ?? "full";
  const earlier = asked.profile ? [] : (old?.with ?? []).filter((id) => manifests.modules.some((one) => one.id === id));
  const choice = { profile, with: [...new Set([...earlier, ...(asked.with ?? [])])] };
  const { modules, skipped } = resolveModules(manifests, { target: site.target, ...choice });
  const contents = contentsOf(source, site, modules);
  const plan = planFor(site, contents, old);
  const base = { version: 1, pawl: manifest.version, scope: site.scope, ...choice } as const;
  const notes = skipped.map(({ id }) => `The module ${id} is left out: Pawl has none for ${HOSTS[site.target].title}.`);
  return {
    outcome: {
      ...outcomeOf(site, plan.changes, [...notes, ...contents.notes]),
      profile,
      modules: modules.map(({ id }) => id),
    },
    apply() {
      const needed = foldersFor(site, [RECORD, ...Object.keys(plan.files)], project);
      const folders = [...new Set([...(old?.folders ?? []), ...needed])];
      // The record goes first, so that after a crash it still owns whatever was written.
      writeRecord(site, { ...base, folders, state: "unfinished", ...ownedDuring(plan, old) });
      for (const change of plan.changes) carryOut(site, change);
      const left = removeEmpty(site, folders);
      writeRecord(site, { ...base, folders: left, state: "installed", files: plan.files, configs: plan.configs });
    },
  };
}

export function prepareUninstall({ site, record }: Installed): Prepared {
  const { changes } = planFor(site, { files: new Map(), entries: [], notes: [] }, record);
  return {
    outcome: outcomeOf(site, changes, []),
    apply() {
      writeRecord(site, { ...record, state: "unfinished" });
      // In reverse, so that a hook is unregistered before its script goes.
      for (const change of changes.toReversed()) carryOut(site, change);
      for (const file of [...Object.keys(record.files), ...Object.keys(record.configs)]) {
        fs.rmSync(draftOf(inSite(site, file)), { force: true });
      }
      const left = removeEmpty(site, record.folders);
      fs.rmSync(inSite(site, RECORD));
      removeEmpty(site, left);
    },
  };
}

const outcomeOf = (site: Site, changes: Change[], notes: string[]): Outcome => ({
  ...site,
  changes: changes.map((change) => ({
    action: change.action,
    path: inSite(site, change.file),
    ...(change.action === "keep" && { why: change.why }),
  })),
  notes,
});

/** The folders that these files need and that Pawl makes, or made for another host: the last to leave removes them. */
function foldersFor(site: Site, files: string[], project: string): string[] {
  const neighbours = TARGETS.filter((target) => target !== site.target);
  const shared = installsIn(site.scope, project, neighbours)
    .flatMap((other) => other.record.folders.map((folder) => path.resolve(other.site.folder, folder)))
    .filter((folder) => isInside(folder, site.folder));
  const missingAbove = (file: string): string[] => {
    const folder = path.dirname(file);
    return fs.existsSync(folder) ? [] : [folder, ...missingAbove(folder)];
  };
  const missing = files.flatMap((file) => missingAbove(inSite(site, file)));
  return [...shared, ...missing].map((folder) => relativePath(site.folder, folder) || ".");
}

function carryOut(site: Site, change: Change): void {
  const file = inSite(site, change.file);
  // A running host rewrites its own config at any time.
  if (change.basis !== undefined && readConfig(file).text !== change.basis)
    throw couldNotRun(`${file} changed meanwhile, and is left as it is.`, "Run the same command again.");
  if (change.action === "remove") fs.rmSync(file, { force: true });
  else if (change.action !== "keep") write(file, change.content, change.mode);
}

function write(file: string, content: string | Buffer, mode?: number): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  replaceFile(file, content, mode);
}

const writeRecord = (site: Site, record: InstallRecord) =>
  write(inSite(site, RECORD), `${JSON.stringify(record, null, 2)}\n`);

/** Removes the empty ones, deepest first, and gives back the rest. */
function removeEmpty(site: Site, folders: string[]): string[] {
  const deepestFirst = folders.toSorted(
    (a, b) => inSite(site, b).length - inSite(site, a).length || a.localeCompare(b),
  );
  return deepestFirst.filter((folder) => {
    try {
      fs.rmdirSync(inSite(site, folder));
      return false;
    } catch (error) {
      return codeOf(error) !== "ENOENT";
    }
  });
}
