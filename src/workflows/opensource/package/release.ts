import path from "node:path";
import { badInput } from "../../../platform/errors.ts";
import { oneLine } from "../../../platform/words.ts";
import { scanText } from "../../../secrets/scan.ts";
import { contentsOf, manifestOf } from "./contents.ts";
import { LICENSE_IDS, licenseId } from "./license.ts";
import type { Choices } from "./record.ts";

/** How a project presents itself in public: the user's choices, with a default for each that was not made. */
export interface Release {
  name: string;
  description: string;
  /** Without one, `publish` uses the account that `gh` is logged in to. */
  owner: string | null;
  holder: string;
  license: string;
}

export interface Origin {
  folder: string;
  source: string;
  internal: string[];
}

const MAX_DESCRIPTION = 350;

const RULES: Record<keyof Choices, { accepts(value: string): boolean; hint: string }> = {
  name: {
    accepts: (value) => /^(?!-|\.+$)[\w.-]{1,100}$/.test(value),
    hint: "A repository's name has up to 100 letters, digits, dots, hyphens and underscores.",
  },
  owner: {
    accepts: (value) => /^[a-z\d][\w-]{0,38}$/i.test(value),
    hint: "Give a GitHub user or organisation. The name in the copyright line is --holder.",
  },
  description: {
    accepts: (value) => [...value].length <= MAX_DESCRIPTION,
    hint: `GitHub takes at most ${MAX_DESCRIPTION} characters.`,
  },
  holder: { accepts: (value) => /\S/.test(value) && value.length <= 200, hint: "Give 1 to 200 characters." },
  license: {
    accepts: (value) => licenseId(value) !== undefined,
    hint: `Choose one of ${LICENSE_IDS.join(", ")}, or add a LICENSE file of your own.`,
  },
};

const squeezed = (text: string) => text.toLowerCase().replace(/[-_ ]/g, "");

/** Stricter than verification, because a name and a description go to GitHub outside any file. */
const isPrivate = (text: string, internal: string[]) =>
  internal.some((word) => squeezed(text).includes(squeezed(word))) || scanText(text, "README.md").length > 0;

/** A company may publish under the name that its files must not hold. No file then names the owner. */
export const ownerInFiles = (owner: string | null | undefined, internal: string[]): string | null =>
  owner && !isPrivate(owner, internal) ? owner : null;

export function checkChoices(choices: Choices, internal: string[]): void {
  for (const [flag, { accepts, hint }] of Object.entries(RULES)) {
    const value = choices[flag as keyof Choices];
    if (value === undefined) continue;
    if (!accepts(value)) throw badInput(`That is not a valid --${flag}.`, hint);
    if (["name", "description"].includes(flag) && isPrivate(value, internal)) {
      throw badInput(`--${flag} holds a secret or an --internal word.`, "It will be public, so reword it.");
    }
  }
}

function defaultName(declared: string | undefined, { source, internal }: Origin): string {
  const slug = (text: string) => text.replace(/[^\w.]+/g, "-").replace(/^[-.]+|[-.]+$/g, "");
  const candidates = [declared?.replace(/^@.*\//, "") ?? "", path.basename(source)].map(slug);
  return candidates.find((name) => RULES.name.accepts(name) && !isPrivate(name, internal)) ?? "project";
}

export function releaseOf(origin: Origin, choices: Choices): Release {
  const manifest = manifestOf(contentsOf(origin.folder));
  const name = choices.name ?? defaultName(manifest.name, origin);
  const declared =
    manifest.description && !isPrivate(manifest.description, origin.internal) ? manifest.description : "";
  return {
    name,
    description: oneLine(choices.description ?? declared, MAX_DESCRIPTION),
    owner: choices.owner ?? null,
    holder: oneLine(choices.holder ?? ownerInFiles(choices.owner, origin.internal) ?? `The ${name} authors`),
    license: licenseId(choices.license ?? manifest.license ?? "") ?? "MIT",
  };
}
