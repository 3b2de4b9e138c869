import { z } from "zod";
import { flagOf, SCALAR_SETTINGS, Settings, variableOf } from "../../src/platform/settings.ts";
import { code, page, table } from "./markdown.ts";

type Schema = z.core.JSONSchema.JSONSchema;

/** The settings as a user writes them, before durations become numbers. */
const schema = z.toJSONSchema(Settings, { io: "input", target: "draft-7" });

export const settingsSchema = (): string => `${JSON.stringify({ title: "Pawl settings", ...schema }, null, 2)}\n`;

function typeOf({ enum: choices, type, items }: Schema): string {
  if (choices) return choices.map((choice) => code(String(choice))).join(", ");
  return type === "array" ? `list of ${(items as Schema).type ?? "value"}s` : String(type ?? "see the schema");
}

function rows(group: Schema, prefix = ""): string[][] {
  return Object.entries((group.properties ?? {}) as Record<string, Schema>).flatMap(([name, setting]) => {
    if (name === "$schema") return [];
    if (setting.properties) return rows(setting, `${prefix}${name}.`);
    const fallback = setting.default === undefined ? "" : code(JSON.stringify(setting.default));
    return [[code(prefix + name), typeOf(setting), fallback, setting.description ?? ""]];
  });
}

export const settingsReference = (): string =>
  page("Settings", "src/platform/settings.ts", [
    "Each setting comes from the first of these that gives it:",
    [
      "1. a flag",
      "2. a `PAWL_*` variable",
      "3. `pawl.json` at the root of the project",
      "4. `$XDG_CONFIG_HOME/pawl/pawl.json`, by default `~/.config/pawl/pawl.json`",
    ].join("\n"),
    '```json\n{ "checks": ["npm test"], "maxCost": 5, "loop": { "protect": ["tests/**"] } }\n```',
    "Objects are merged key by key, and a list replaces the one below it. Comments and trailing commas are allowed. " +
      "An unknown key is an error, so that a misspelling cannot turn a gate off. For completion in an editor, " +
      "point `$schema` at a copy of [pawl.schema.json](../pawl.schema.json).",
    "## Keys",
    table(["Key", "Type", "Default", "Meaning"], rows(schema)),
    "A time is written like `90s`, `45m` or `1h30m`, and is at most `24d`.",
    "## Variables and flags",
    table(
      ["Key", "Variable", "Flag"],
      SCALAR_SETTINGS.map((key) => [key, variableOf(key), flagOf(key)].map(code)),
    ),
    "Runs are stored under `$PAWL_HOME`: by default `$XDG_STATE_HOME/pawl`, else `~/.local/state/pawl`.",
  ]);
