import path from "node:path";
import { z } from "zod";
import { badInput } from "../platform/errors.ts";
import { parseJson } from "../platform/json.ts";
import { readText } from "../platform/text.ts";
import { findFiles } from "./catalog.ts";
import { Name } from "./schemas.ts";

export const TARGETS = ["claude", "opencode", "codex", "gemini"] as const;
export type Target = (typeof TARGETS)[number];

export const MODULES_FILE = "manifests/install-modules.json";
export const PROFILES_FILE = "manifests/install-profiles.json";

const InsidePath = z
  .string()
  .regex(/^[\w.*-]+(\/[\w.*-]+)*$/, "use a relative path with forward slashes")
  .refine((file) => !file.split("/").includes(".."), "stay inside the plugin");

const Module = z.strictObject({
  id: Name,
  description: z.string().min(1),
  /** Files, folders or globs, from the plugin's root. */
  paths: z.array(InsidePath).min(1),
  targets: z.array(z.enum(TARGETS)).min(1),
  dependencies: z.array(Name),
});
export type Module = z.infer<typeof Module>;

/** `*` stands for every module. */
const Profile = z.strictObject({ id: Name, description: z.string().min(1), modules: z.array(Name.or(z.literal("*"))) });
type Profile = z.infer<typeof Profile>;

export interface Manifests {
  modules: Module[];
  profiles: Profile[];
}

const listOf = <Item extends { id: string }>(item: z.ZodType<Item>) =>
  z.array(item).refine((items) => new Set(items.map(({ id }) => id)).size === items.length, "an id is used twice");

export function loadManifests(root: string): Manifests {
  const read = <T>(file: string, schema: z.ZodType<T>) => parseJson(file, readText(path.join(root, file)).text, schema);
  const version = z.literal(1);
  return {
    modules: read(MODULES_FILE, z.strictObject({ version, modules: listOf(Module) })).modules,
    profiles: read(PROFILES_FILE, z.strictObject({ version, profiles: listOf(Profile) })).profiles,
  };
}

export interface Choice {
  target: Target;
  profile?: string;
  with?: string[];
}

/**
 * The modules of a profile and any extra ones, each after those that it depends on.
 * A module is `skipped` when the target cannot carry it, or cannot carry something that it depends on.
 */
export function resolveModules(manifests: Manifests, choice: Choice): { modules: Module[]; skipped: Module[] } {
  const listed = choice.profile === undefined ? [] : find("profile", manifests.profiles, choice.profile).modules;
  const asked = listed.includes("*") ? manifests.modules.map(({ id }) => id) : listed;
  const needs = new Map<string, Module[]>();

  function withDependencies(id: string, trail: string[]): Module[] {
    if (trail.includes(id)) {
      throw badInput(`Modules depend on each other: ${[...trail, id].join(" > ")}.`, `Fix ${MODULES_FILE}.`);
    }
    const module = find("module", manifests.modules, id);
    const all = needs.get(id) ?? [
      ...new Set(module.dependencies.flatMap((next) => withDependencies(next, [...trail, id]))),
      module,
    ];
    needs.set(id, all);
    return all;
  }

  const wanted = [...new Set([...asked, ...(choice.with ?? [])])];
  const fits = (id: string) => withDependencies(id, []).every(({ targets }) => targets.includes(choice.target));
  return {
    modules: [...new Set(wanted.filter(fits).flatMap((id) => withDependencies(id, [])))],
    skipped: wanted.filter((id) => !fits(id)).map((id) => find("module", manifests.modules, id)),
  };
}

function find<Item extends { id: string }>(noun: string, items: Item[], id: string): Item {
  const found = items.find((item) => item.id === id);
  if (found) return found;
  throw badInput(`There is no ${noun} "${id}".`, `Choose from: ${items.map((item) => item.id).join(", ")}.`);
}

/** The files that modules hold, from the plugin's root. A skill's link to the CLI is missing from an npm package. */
export const filesOf = (root: string, modules: Pick<Module, "paths">[]): string[] =>
  findFiles(
    root,
    modules.flatMap(({ paths }) => paths.flatMap((pattern) => [pattern, `${pattern}/**`])),
  );
