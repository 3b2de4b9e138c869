import fs from "node:fs";
import { z } from "zod";
import { BackendName } from "./backend-name.ts";
import { parseDuration } from "./duration.ts";
import { badInput } from "./errors.ts";
import { HookSettings } from "./hook-settings.ts";
import { parseJson } from "./json.ts";
import { LspServerSettings } from "./lsp-settings.ts";
import { projectSettingsFile, userSettingsFile } from "./places.ts";
import { readText } from "./text.ts";

export const Effort = z.enum(["none", "minimal", "low", "medium", "high", "xhigh", "max"]);
export type Effort = z.infer<typeof Effort>;

export const RfcStage = z.enum([
  "decompose",
  "research",
  "plan",
  "implement",
  "spec-review",
  "code-review",
  "fix",
  "final-review",
]);
export type RfcStage = z.infer<typeof RfcStage>;

const Duration = z.string().transform((text, context) => {
  const ms = parseDuration(text);
  if (ms === undefined) context.addIssue("expected a duration such as 90s, 45m or 1h30m, of at most 24d");
  return ms ?? z.NEVER;
});

const Text = z.string().regex(/\S/, "expected some text");
const Dollars = z.number().nonnegative();

export const Price = z.strictObject({ input: Dollars, output: Dollars, cachedInput: Dollars.optional() });
export type Price = z.infer<typeof Price>;

export const ModelFamily = z.strictObject({
  match: Text,
  variant: z.array(Effort).default([]),
  reasoningEffort: z.array(Effort).default([]),
});
export type ModelFamily = z.infer<typeof ModelFamily>;

export const Category = z.strictObject({
  backend: BackendName.optional(),
  model: Text.optional(),
  effort: Effort.optional(),
  guidance: Text.optional(),
});
export type Category = z.infer<typeof Category>;

/** Unknown keys are errors: a misspelt `checks` must not quietly turn a gate off. */
export const Settings = z.strictObject({
  $schema: z.string().optional(),
  backend: BackendName.default("claude").describe("The agent CLI that does the work."),
  model: Text.optional().describe("The model, in the backend's own naming."),
  effort: Effort.optional().describe("Reasoning effort."),
  maxRuns: z.int().nonnegative().default(100).describe("Most agent calls in one run; 0 is no limit."),
  maxCost: z.number().positive().optional().describe("Most US dollars for one run."),
  maxDuration: Duration.prefault("8h").describe("Most working time for one run."),
  timeout: Duration.prefault("30m").describe("Most time for one agent call or one check."),
  idleTimeout: Duration.prefault("15m").describe("How long an agent may stay silent before it is ended."),
  allow: z.array(Text).default([]).describe("More tools for agents that write, as Claude Code permission rules."),
  checks: z.array(Text).default([]).describe("Shell commands that must pass before work counts as done."),
  prices: z
    .record(z.string(), Price)
    .default({})
    .describe("Dollars per million tokens, by `BACKEND:MODEL`, `MODEL` or `BACKEND`, where a backend reports no cost."),
  modelFamilies: z
    .array(ModelFamily)
    .default([])
    .describe("The levels of `variant` and `reasoningEffort` for models whose name holds the text `match`."),
  categories: z
    .record(z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "expected lower-case words joined by hyphens"), Category)
    .default({})
    .describe("The `backend`, `model`, `effort` and `guidance` of a category of delegated work, built in or new."),
  loop: z
    .strictObject({
      attempts: z.int().positive().default(3).describe("Attempts at a task before it is blocked."),
      reviews: z.int().nonnegative().default(2).describe("How many review passes may add tasks."),
      protect: z.array(Text).default([]).describe("Globs of paths that no attempt may change."),
    })
    .prefault({}),
  santa: z
    .strictObject({
      reviewers: z.array(Text).max(2).default([]).describe("Reviewers as `BACKEND[:MODEL]`: A and B, or B alone."),
      criteria: z.record(Text, Text).default({}).describe("The project's own criteria: a pass condition by name."),
      maxBytes: z.int().positive().max(3_000_000).default(300_000).describe("The largest diff that is reviewed."),
    })
    .prefault({}),
  triage: z
    .strictObject({
      prefix: Text.default("[pawl-bot]").describe("What every comment of `pawl triage apply` starts with."),
    })
    .prefault({}),
  rfc: z
    .strictObject({
      setup: z.string().optional().describe("The shell command that prepares a worktree; empty for none."),
      stages: z.partialRecord(RfcStage, Text).default({}).describe("The agent of a stage, as `BACKEND[:MODEL]`."),
    })
    .prefault({}),
  lsp: z
    .strictObject({
      servers: z.record(Text, LspServerSettings).default({}).describe("Language servers by name, built in or new."),
      timeout: Duration.prefault("45s").describe("How long a language server may take to load and answer."),
      idleTimeout: Duration.prefault("5m").describe("How long an unused language server keeps running."),
    })
    .prefault({}),
  hooks: z.optional(HookSettings),
  secrets: z
    .strictObject({
      accepted: z
        .array(
          z.strictObject({ fingerprint: z.string().regex(/^[0-9a-f]{16}$/, "expected 16 hex digits"), reason: Text }),
        )
        .default([])
        .describe("Findings that do not count, each with its `fingerprint` and a `reason`."),
    })
    .prefault({}),
});
export type Settings = z.infer<typeof Settings>;

/** The settings that a `PAWL_*` variable or a flag can also give, and how their text is read. */
const SCALARS = {
  backend: String,
  model: String,
  effort: (text: string) => text.toLowerCase(),
  maxRuns: Number,
  maxCost: Number,
  maxDuration: String,
  timeout: String,
  idleTimeout: String,
} satisfies Partial<Record<keyof Settings, (text: string) => unknown>>;

export type SettingFlags = Partial<Record<keyof typeof SCALARS, string>>;
export const SCALAR_SETTINGS = Object.keys(SCALARS) as (keyof SettingFlags)[];

export const flagOf = (key: string) => `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
export const variableOf = (key: string) => `PAWL_${key.replace(/[A-Z]/g, "_$&").toUpperCase()}`;

type Layer = Record<string, unknown>;

/** Flags win over variables, those over the project's `pawl.json`, that over the user's, and all over a command's `usual`. */
export function loadSettings(root: string, flags: SettingFlags = {}, usual: Layer = {}): Settings {
  const layers = [
    usual,
    fileLayer(userSettingsFile()),
    fileLayer(projectSettingsFile(root)),
    textLayer((key) => process.env[variableOf(key)] || undefined, variableOf),
    textLayer((key) => flags[key], flagOf),
  ];
  return Settings.parse(layers.reduce(overlay));
}

/** What one file says, for a setting where it matters who said it. */
export const settingsIn = (file: string): Settings => Settings.parse(fileLayer(file));

/** Only what the flags themselves say, for changing a run that already has its settings. */
export function flagSettings(flags: SettingFlags): Partial<Settings> {
  const given = textLayer((key) => flags[key], flagOf);
  return Object.fromEntries(Object.entries(Settings.parse(given)).filter(([key]) => key in given));
}

function fileLayer(file: string): Layer {
  if (!fs.existsSync(file)) return {};
  const { text, encoding } = readText(file);
  // A guessed code page could garble a protected path, which would then protect nothing.
  if (encoding === "windows-1252") throw badInput(`${file} is not UTF-8 or UTF-16.`, "Save it as UTF-8.");
  // Checked here, where a mistake has a line, but merged raw, so that its defaults do not hide a lower layer.
  parseJson(file, text, Settings);
  return parseJson(file, text, z.looseObject({}));
}

function textLayer(lookUp: (key: keyof SettingFlags) => string | undefined, nameOf: (key: string) => string): Layer {
  const layer: Layer = {};
  for (const key of SCALAR_SETTINGS) {
    const text = lookUp(key);
    if (text === undefined) continue;
    layer[key] = text.trim() && SCALARS[key](text);
    const [issue] = Settings.shape[key].safeParse(layer[key]).error?.issues ?? [];
    if (issue) throw badInput(`${nameOf(key)} cannot be "${text}": ${issue.message}.`, "Correct it and try again.");
  }
  return layer;
}

const isLayer = (value: unknown): value is Layer => typeof value === "object" && !!value && !Array.isArray(value);

function overlay(under: Layer, over: Layer): Layer {
  const merged = Object.entries(over).map(([key, value]) => {
    const below = under[key];
    return [key, isLayer(below) && isLayer(value) ? overlay(below, value) : value];
  });
  return { ...under, ...Object.fromEntries(merged) };
}
