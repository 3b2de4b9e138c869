import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { badInput, codeOf, messageOf } from "../../platform/errors.ts";
import { ifPresent } from "../../platform/files.ts";
import { OWNER_ONLY } from "../../platform/state.ts";
import { encodeText } from "../../platform/text.ts";
import type { Contents, WantedFile } from "./contents.ts";
import {
  addEntry,
  type ConfigEntry,
  hasEntry,
  isEmpty,
  readConfig,
  removeEntry,
  removeIfEmpty,
  valueAt,
} from "./json-config.ts";
import { type ConfigRecord, fingerprint, type InstallRecord } from "./record.ts";
import { COPY, inSite, type Site } from "./targets.ts";

// Compares what a site should hold with what it holds and what the record owns. Nothing here writes, so whatever is
// refused is refused before the first change. Uninstalling is a plan for empty contents.

/** `basis` is the text that a config's change was worked out from. */
export type Change = { file: string; basis?: string } & (
  | ({ action: "add" | "update" } & Omit<WantedFile, "partOf">)
  | { action: "remove" }
  | { action: "keep"; why: string }
);

export interface Plan extends Pick<InstallRecord, "files" | "configs"> {
  changes: Change[];
}

export function planFor(site: Site, contents: Contents, record?: InstallRecord): Plan {
  const plan: Plan = { changes: [], files: {}, configs: {} };
  planFiles(plan, site, contents.files, record?.files ?? {});
  // Configs come last, so that no hook is registered before its script is there.
  for (const file of new Set([...contents.entries.map((entry) => entry.file), ...Object.keys(record?.configs ?? {})])) {
    const wanted = contents.entries.filter((entry) => entry.file === file).map(({ file: _, ...entry }) => entry);
    planConfig(plan, site, file, wanted, record?.configs[file] ?? { entries: [], created: [] });
  }
  return plan;
}

/** A link or a folder has a fingerprint that matches no file. */
function fingerprintAt(file: string): string | undefined {
  try {
    return fs.lstatSync(file).isFile() ? fingerprint(fs.readFileSync(file)) : "not a file";
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw badInput(`Cannot install to ${file}: ${messageOf(error)}.`, "Move what is in the way, then try again.");
  }
}

function planFiles(plan: Plan, site: Site, wanted: Contents["files"], owned: InstallRecord["files"]): void {
  const foreign = new Set<string | undefined>();
  for (const file of new Set([...wanted.keys(), ...Object.keys(owned)])) {
    const [want, ours] = [wanted.get(file), owned[file]];
    if (foreign.has(want?.partOf) && !ours) continue;
    const found = fingerprintAt(inSite(site, file));
    const next = want && fingerprint(want.content);
    if (found && !ours) {
      foreign.add(file);
      plan.changes.push({ action: "keep", file, why: "it was there before" });
    } else if (found && ours && found !== next && !ours.includes(found)) {
      plan.files[file] = ours;
      plan.changes.push({ action: "keep", file, why: "you changed it" });
    } else if (want && next) {
      plan.files[file] = [next];
      if (found !== next) plan.changes.push({ action: found ? "update" : "add", file, ...want });
    } else if (found) plan.changes.push({ action: "remove", file });
  }
}

const among = <T>(list: T[], item: T) => list.some((other) => isDeepStrictEqual(other, item));

/** Whether the entry's place holds the user's own take on it: another value, or another item that runs Pawl's copy. */
function isTaken(text: string, { kind, path }: ConfigEntry, wanted: ConfigEntry[]): boolean {
  const found = valueAt(text, path);
  if (kind === "key") return found !== undefined;
  const runsCopy = (value: unknown) => JSON.stringify(value).includes(`/${COPY}/scripts/`);
  return Array.isArray(found) && found.some((value) => runsCopy(value) && !among(wanted, { kind, path, value }));
}

function planConfig(plan: Plan, site: Site, file: string, wanted: ConfigEntry[], old: ConfigRecord): void {
  const place = inSite(site, file);
  const existed = fs.existsSync(place);
  if (!existed && ifPresent(() => fs.lstatSync(place))) {
    throw badInput(`${place} is a link to nothing.`, "Mend or remove the link, then try again.");
  }
  const saved = readConfig(place);
  const basis = saved.text;
  let text = basis;
  const entries: ConfigEntry[] = [];
  const created = existed ? [...old.created] : [[]];
  const keep = ({ path }: ConfigEntry) =>
    plan.changes.push({ action: "keep", file, why: `your own ${path.join(".")} is left as it is` });

  for (const entry of old.entries.filter((owned) => !among(wanted, owned))) {
    if (hasEntry(text, entry)) text = removeEntry(text, entry);
    else if (wanted.length === 0 && isTaken(text, entry, old.entries)) keep(entry);
  }
  for (const entry of wanted) {
    if (hasEntry(text, entry)) {
      if (among(old.entries, entry)) entries.push(entry);
    } else if (isTaken(text, entry, wanted)) {
      keep(entry);
      if (among(old.entries, entry)) entries.push(entry);
    } else {
      const added = addEntry(place, text, entry);
      text = added.text;
      entries.push(entry);
      created.push(...added.created.filter((path) => !among(created, path)));
    }
  }
  for (const path of created.toSorted((a, b) => b.length - a.length)) {
    if (path.length > 0) text = removeIfEmpty(text, path);
  }

  if (entries.length > 0) plan.configs[file] = { entries, created };
  if (among(created, []) && isEmpty(text)) {
    if (existed) plan.changes.push({ action: "remove", file, basis });
  } else if (text !== basis) {
    // A host goes on to keep keys and account details in the user's configs.
    const mode = site.scope === "user" ? OWNER_ONLY : undefined;
    plan.changes.push({
      action: existed ? "update" : "add",
      file,
      basis,
      mode,
      content: encodeText({ ...saved, text }),
    });
  }
}

/** What may be Pawl's at any moment while a plan is carried out. */
export function ownedDuring(plan: Plan, record?: InstallRecord): Pick<InstallRecord, "files" | "configs"> {
  const union = <T>(some: T[] = [], more: T[] = []) => [...some, ...more.filter((item) => !among(some, item))];
  const [files, configs] = [{ ...record?.files }, { ...record?.configs }];
  for (const [file, prints] of Object.entries(plan.files)) files[file] = union(files[file], prints);
  for (const [file, { entries, created }] of Object.entries(plan.configs)) {
    configs[file] = {
      entries: union(configs[file]?.entries, entries),
      created: union(configs[file]?.created, created),
    };
  }
  return { files, configs };
}
