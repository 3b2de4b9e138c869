import fs from "node:fs";
import { messageOf } from "../platform/errors.ts";
import type { HookSettings } from "../platform/hook-settings.ts";
import { projectSettingsFile, userSettingsFile } from "../platform/places.ts";
import type { Context } from "./event.ts";
import type { Hook } from "./hook.ts";
import { HOOKS } from "./table.ts";

type Profile = Context["profile"];

const RANK: Record<Hook["from"], number> = { minimal: 0, standard: 1, strict: 2, "opt-in": 3 };
const isProfile = (name: string): name is Profile => name !== "opt-in" && Object.hasOwn(RANK, name);

interface Source {
  name: string;
  profile?: string;
  disabled?: string[];
  enabled?: string[];
}

export interface Selection {
  profile: Profile;
  /** Who chose the profile. */
  chosenBy: string;
  hooks: { hook: Hook; on: boolean; why: string }[];
  /** Mistakes in the variables or settings. Each is passed over, so none turns a guard off. */
  problems: string[];
}

function variables(prefix: string): Source[] {
  const given = (suffix: string) => process.env[`${prefix}_${suffix}`]?.trim().toLowerCase() || undefined;
  const ids = (suffix: string) =>
    given(suffix)
      ?.split(/[\s,]+/)
      .filter(Boolean);
  return [
    { name: `${prefix}_HOOK_PROFILE`, profile: given("HOOK_PROFILE") },
    { name: `${prefix}_DISABLED_HOOKS`, disabled: ids("DISABLED_HOOKS") },
    { name: `${prefix}_ENABLED_HOOKS`, enabled: ids("ENABLED_HOOKS") },
  ];
}

async function settingsIn(file: string, problems: string[]): Promise<HookSettings> {
  if (!fs.existsSync(file)) return {};
  try {
    // Most settings say nothing of hooks, and then need no parser. Without its zeros, UTF-16 reads as ASCII.
    if (!fs.readFileSync(file, "latin1").replaceAll("\0", "").includes("hooks")) return {};
    return (await import("./settings-file.ts")).hookSettingsIn(file);
  } catch (error) {
    problems.push(messageOf(error));
    return {};
  }
}

/** Which hooks are on in a project. Of two sources that disagree, the one listed first wins. */
export async function selectHooks(root: string): Promise<Selection> {
  const problems: string[] = [];
  const sources = [...variables("PAWL"), ...variables("ECC")];
  for (const file of [projectSettingsFile(root), userSettingsFile()]) {
    sources.push({ name: file, ...(await settingsIn(file, problems)) });
  }
  problems.push(...sources.flatMap(mistakesIn));

  const chooser = sources.find(({ profile }) => profile && isProfile(profile));
  const profile = chooser?.profile && isProfile(chooser.profile) ? chooser.profile : "standard";
  const hooks = HOOKS.map((hook) => ({ hook, ...stateOf(hook, profile, sources) }));
  return { profile, chosenBy: chooser?.name ?? "default", hooks, problems };
}

function stateOf({ id, from, safety }: Hook, profile: Profile, sources: Source[]) {
  if (process.env.PAWL_AGENT && !safety) return { on: false, why: "inside one of Pawl's agent calls" };
  for (const { name, disabled, enabled } of sources) {
    if (disabled?.includes(id)) return { on: false, why: `disabled by ${name}` };
    if (enabled?.includes(id)) return { on: true, why: `enabled by ${name}` };
  }
  return { on: RANK[from] <= RANK[profile], why: from === "opt-in" ? "opt-in" : `from profile ${from}` };
}

function mistakesIn({ name, profile, disabled = [], enabled = [] }: Source): string[] {
  if (profile && !isProfile(profile)) return [`${name} is "${profile}", not minimal, standard or strict.`];
  // The other bundle has hooks that Pawl does not, and a list made for it may name them.
  const unknown = name.startsWith("ECC_")
    ? []
    : [...disabled, ...enabled].filter((id) => !HOOKS.some((hook) => hook.id === id));
  return unknown.map((id) => `${name} names "${id}", which is not a hook.`);
}
