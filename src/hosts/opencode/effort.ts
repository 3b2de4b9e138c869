import { FAMILIES, type Family, familiesFor } from "../../backends/model-families.ts";
import { describeChange, resolveModelSettings } from "../../backends/model-settings.ts";
import { messageOf } from "../../platform/errors.ts";
import { type Host, log, tellUser } from "./host.ts";
import type { Fields, Hooks } from "./protocol.ts";
import { placeOf } from "./tool-events.ts";

const effortIn = (options?: Fields) =>
  typeof options?.reasoningEffort === "string" ? options.reasoningEffort : undefined;

/** Fits the chosen variant and effort to the model. Left alone, OpenCode ignores a variant that the model lacks. */
export function effortHooks(host: Host): Partial<Hooks> {
  let families: Family[] | undefined;
  return {
    async "chat.params"({ agent, model, message }, { options }) {
      if (agent === "title") return; // It is given the user's message, but is meant to be cheap.
      families ??= familiesIn(host);
      const { variants } = model;
      const efforts = [...Object.values(variants ?? {}), model.options].flatMap((each) => effortIn(each) ?? []);
      const desired = { variant: message.model?.variant, reasoningEffort: effortIn(options) };
      const capabilities = {
        variants: variants && Object.keys(variants),
        reasoningEfforts: efforts.length > 0 ? efforts : undefined,
      };
      const choice = { providerID: model.providerID, modelID: model.id, desired, capabilities };
      const { variant, changes } = resolveModelSettings(choice, families);

      // OpenCode has already merged a variant that the model has.
      if (variant && variant !== desired.variant) Object.assign(options, { ...variants?.[variant], ...options });
      for (const change of changes) {
        // Whoever set an effort on a model that Pawl has never heard of knows it better.
        if (change.field === "reasoningEffort" && change.reason === "unknown-model-family") continue;
        if (change.field === "reasoningEffort") options.reasoningEffort = change.to;
        log(host, `[pawl] ${model.providerID}/${model.id}: ${describeChange(change)}`);
      }
    },
  };
}

function familiesIn(host: Host): Family[] {
  try {
    return familiesFor(placeOf(host.directory).root);
  } catch (error) {
    tellUser(host, `[pawl] Your model families are not used: ${messageOf(error)}`);
    return FAMILIES;
  }
}
