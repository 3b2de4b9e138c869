import { bundleAll } from "./bundle.ts";
import { cliReference } from "./references/cli.ts";
import { hookReference } from "./references/hooks.ts";
import { modelReference } from "./references/models.ts";
import { secretRulesReference } from "./references/secret-rules.ts";
import { settingsReference, settingsSchema } from "./references/settings.ts";

/** Every generated file, by its path in the repository. A new one is a row here and a line in .gitattributes. */
export const generate = async (): Promise<Record<string, string>> => ({
  ...(await bundleAll()),
  "pawl.schema.json": settingsSchema(),
  "docs/cli.md": await cliReference(),
  "docs/hook-list.md": hookReference(),
  "docs/models.md": modelReference(),
  "docs/secret-rules.md": secretRulesReference(),
  "docs/settings.md": settingsReference(),
});
