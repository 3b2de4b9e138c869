import type { BackendName } from "../platform/backend-name.ts";
import { Effort, type ModelFamily } from "../platform/settings.ts";
import { withFamilies } from "./model-families.ts";
import { type Change, resolveModelSettings } from "./model-settings.ts";
import { BACKENDS } from "./table.ts";

/** Fits `--effort` to the model, or to what the CLI itself takes where the model is left to it. */
export function fitEffort(
  { backend, model, effort }: { backend: BackendName; model?: string; effort?: Effort },
  families: ModelFamily[],
): { effort?: Effort; changes: Change[] } {
  const { field, levels } = BACKENDS[backend].effort;
  const capabilities = model && levels.length > 0 ? undefined : { variants: levels, reasoningEfforts: levels };
  const choice = { providerID: "", modelID: model ?? "", desired: { [field]: effort }, capabilities };
  const fitted = resolveModelSettings(choice, withFamilies(families));
  return { effort: Effort.safeParse(fitted[field]).data, changes: fitted.changes };
}
