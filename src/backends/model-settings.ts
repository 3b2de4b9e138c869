import { Effort } from "../platform/settings.ts";
import { canonical, FAMILIES, type Family } from "./model-families.ts";

export type Field = "variant" | "reasoningEffort";
export type ModelSettings = Partial<Record<Field, string>>;

export interface ModelChoice {
  providerID: string;
  modelID: string;
  desired: ModelSettings;
  /** What the host says that this model takes. It wins over the table of families. */
  capabilities?: { variants?: string[]; reasoningEfforts?: string[] };
}

/** `to` is absent when the field is dropped. */
export interface Change {
  field: Field;
  from: string;
  to?: string;
  reason: "unsupported-by-model-metadata" | "unsupported-by-model-family" | "unknown-model-family";
}

const LEVELS: string[] = Effort.options;

/** Fits settings to a model that is already chosen. A value is kept, lowered or dropped, and never raised. */
export function resolveModelSettings(
  choice: ModelChoice,
  families: Family[] = FAMILIES,
): ModelSettings & { changes: Change[] } {
  const { providerID, modelID, desired, capabilities } = choice;
  const family = families.find(({ pattern }) => pattern.test(canonical(`${providerID}/${modelID}`)));
  const listed = { variant: capabilities?.variants, reasoningEffort: capabilities?.reasoningEfforts };
  const settings: ModelSettings = {};
  const changes: Change[] = [];
  for (const field of ["variant", "reasoningEffort"] as const) {
    const from = desired[field];
    if (!from) continue;
    const to = nearest(from, listed[field] ?? family?.[field] ?? []);
    if (to) settings[field] = to;
    if (to?.toLowerCase() === from.toLowerCase()) continue;
    const byTable = family ? "unsupported-by-model-family" : "unknown-model-family";
    changes.push({ field, from, to, reason: listed[field] ? "unsupported-by-model-metadata" : byTable });
  }
  return { ...settings, changes };
}

/** The value as the model spells it, else the nearest lower level that the model has. */
function nearest(value: string, supported: string[]): string | undefined {
  const wanted = value.toLowerCase();
  const fallbacks = LEVELS.slice(0, Math.max(0, LEVELS.indexOf(wanted))).reverse();
  return [wanted, ...fallbacks].flatMap((level) => supported.filter((one) => one.toLowerCase() === level))[0];
}

export const describeChange = ({ field, from, to, reason }: Change): string =>
  `${field} ${from} was ${to ? `lowered to ${to}` : "dropped"} (${reason})`;
