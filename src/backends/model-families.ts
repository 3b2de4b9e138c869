import { Effort, loadSettings, type ModelFamily } from "../platform/settings.ts";

const range = (from: Effort, to: Effort, without?: Effort): Effort[] =>
  Effort.options
    .slice(Effort.options.indexOf(from), Effort.options.indexOf(to) + 1)
    .filter((level) => level !== without);

export interface Family extends Omit<ModelFamily, "match"> {
  name: string;
  /** Tried on `provider/model` in lower case, with dashes for dots and underscores. */
  pattern: RegExp;
}

const claude = (name: string, pattern: RegExp, variant: Effort[]): Family => ({
  name,
  pattern,
  variant,
  reasoningEffort: [],
});
const gpt = (name: string, pattern: RegExp, reasoningEffort: Effort[]): Family => ({
  name,
  pattern,
  variant: range("low", "max"),
  reasoningEffort,
});

/** What each vendor documents for its models. The first that matches is the model's family. */
export const FAMILIES: Family[] = [
  claude(
    "Claude Opus 4.7 and later, Sonnet and Haiku 5 and later, Fable, Mythos, and the aliases `opus` and `sonnet`",
    /opus-4-[7-9]\b|(?:opus|sonnet|haiku)-[5-9]\b|claude-(?:4-[7-9]-opus|[5-9]\b|fable|mythos-\d)|\/(?:opus|opusplan|sonnet|fable)(?:\[1m\])?$/,
    range("low", "max"),
  ),
  claude(
    "Claude Opus 4.6 and Sonnet 4.6",
    /(?:opus|sonnet)-4-6\b|claude-(?:4-6-(?:opus|sonnet)|mythos|opus(?:-latest)?$)/,
    range("low", "max", "xhigh"),
  ),
  claude("other Claude", /\/.*claude|\/haiku$/, range("low", "high")),
  gpt("GPT-5 Pro", /gpt-5-pro/, ["high"]),
  gpt("later Pro models", /gpt-5-\d-pro/, range("medium", "xhigh")),
  gpt("GPT-5 and 5.1 Codex", /gpt-5(?:-1)?-codex(?!-max)/, range("low", "high")),
  gpt("later Codex models", /gpt-[5-9].*codex/, range("low", "xhigh")),
  gpt("GPT-5.1", /gpt-5-1\b/, range("none", "high", "minimal")),
  gpt("GPT-5.2 to 5.5", /gpt-5-[2-5]\b/, range("none", "xhigh", "minimal")),
  gpt("GPT-5.6", /gpt-5-[6-9]\b/, range("none", "max", "minimal")),
  gpt("GPT-6 and later", /gpt-[6-9]\b/, range("low", "max")),
  gpt("GPT-5", /gpt-5\b/, range("minimal", "high")),
  {
    name: "OpenAI o-series and gpt-oss",
    pattern: /[/-]o[1-9]\b|gpt-oss/,
    variant: range("low", "high"),
    reasoningEffort: range("low", "high"),
  },
  { name: "older GPT", pattern: /gpt-[34]/, variant: range("low", "high"), reasoningEffort: [] },
];

export const canonical = (name: string): string => name.toLowerCase().replace(/[._]/g, "-");

/** The table, with the families of the settings ahead of it. */
export function withFamilies(own: ModelFamily[]): Family[] {
  const added = own.map(({ match, ...levels }) => {
    return { name: match, pattern: new RegExp(canonical(match).replace(/\W/g, "\\$&")), ...levels };
  });
  return [...added, ...FAMILIES];
}

export const familiesFor = (root: string): Family[] => withFamilies(loadSettings(root).modelFamilies);
