import type { BackendName } from "../platform/backend-name.ts";
import { badInput } from "../platform/errors.ts";
import type { Category, Effort, Settings } from "../platform/settings.ts";
import { oneLine } from "../platform/words.ts";

/** What suits a job when nobody has said otherwise. Only Claude Code has model aliases that every account knows. */
export interface Preference {
  claudeModel?: string;
  effort?: Effort;
}

const BUILT_IN: Record<string, Preference & { guidance: string }> = {
  quick: {
    claudeModel: "haiku",
    effort: "low",
    guidance: "A small, mechanical job. Do exactly what is asked, and say so if it turns out to need a decision.",
  },
  deep: {
    claudeModel: "opus",
    effort: "high",
    guidance: "A job that takes study. Read the code, its callers and its tests first, then carry it to the end.",
  },
  ultrabrain: {
    claudeModel: "opus",
    effort: "max",
    guidance: "Hard logic. State the invariants, look for the case that breaks them, and choose the simplest proof.",
  },
  "visual-engineering": {
    claudeModel: "opus",
    effort: "medium",
    guidance:
      "Interface work. Build from the project's design system, and cover small screens, the keyboard, contrast, and the empty, loading and error states.",
  },
  artistry: {
    claudeModel: "opus",
    effort: "high",
    guidance: "An open problem. Weigh several unlike ideas, then carry out the best one within the constraints.",
  },
  writing: {
    claudeModel: "sonnet",
    effort: "medium",
    guidance: "Prose. Write plainly, for a reader who is new to the subject, and check each fact against the code.",
  },
};

export interface Staffing {
  backend: BackendName;
  model?: string;
  effort?: Effort;
}

export const categoryNames = ({ categories }: Settings): string[] => Object.keys({ ...BUILT_IN, ...categories });

/** `asked` wins over `chosen`, that over `usual`, and all over the general settings. A model stays with its backend. */
export function staff(settings: Settings, usual: Preference, chosen: Category, asked: Partial<Staffing>): Staffing {
  const chosenBackend = chosen.backend ?? settings.backend;
  const backend = asked.backend ?? chosenBackend;
  const models: [BackendName, string | undefined][] = [
    [backend, asked.model],
    [chosenBackend, chosen.model],
    ["claude", usual.claudeModel],
    [settings.backend, settings.model],
  ];
  return {
    backend,
    model: models.find(([owner, model]) => owner === backend && model)?.[1],
    effort: asked.effort ?? chosen.effort ?? usual.effort ?? settings.effort,
  };
}

/** Who does a category's work, and what they are told about it. `asked` is what one call's own flags say. */
export function resolveCategory(
  name: string,
  settings: Settings,
  asked: Partial<Staffing> = {},
): Staffing & { guidance: string } {
  const names = categoryNames(settings);
  if (!names.includes(name)) {
    throw badInput(`There is no category named "${oneLine(name, 80)}".`, `Use one of: ${names.join(", ")}.`);
  }
  const [usual, chosen = {}] = [BUILT_IN[name], settings.categories[name]];
  return { ...staff(settings, usual ?? {}, chosen, asked), guidance: chosen.guidance ?? usual?.guidance ?? "" };
}
