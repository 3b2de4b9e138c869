import { FAMILIES } from "../../src/backends/model-families.ts";
import { page, table } from "./markdown.ts";

const levels = (list: string[]) => list.join(", ") || "dropped";

export const modelReference = (): string =>
  page("Effort and model families", "src/backends/model-families.ts", [
    "`--effort` on every backend, and the variant and reasoning effort in OpenCode, are fitted to the model in use. A supported level is kept, else the nearest lower one is used, else the setting is dropped. It is never raised, and a change is logged. The order is none, minimal, low, medium, high, xhigh, max.",
    "What OpenCode says of a model wins over this table, which follows the vendors' documentation. With no `--model`, any level that the [backend](backends.md) takes is passed on. Codex uses `reasoningEffort`, and the others `variant`.",
    table(
      ["Family", "`variant`", "`reasoningEffort`"],
      [...FAMILIES, { name: "unknown", variant: [], reasoningEffort: [] }].map((family) => [
        family.name,
        levels(family.variant),
        levels(family.reasoningEffort),
      ]),
    ),
    "Add a family, or override one, in `pawl.json`:",
    '```json\n{ "modelFamilies": [{ "match": "kimi", "variant": ["low", "high"] }] }\n```',
  ]);
