import type { Price } from "../../platform/settings.ts";
import type { Usage } from "./usage.ts";

type Rates = [input: number, output: number, cachedInput: number];

/**
 * Dollars per million tokens, from platform.claude.com/docs/en/about-claude/pricing. Versions are named one by one,
 * because a new one has often had a new price. `long` is for a request whose prompt is over `LONG_PROMPT` tokens.
 */
const LIST_PRICES: { family: string; versions: string[]; rates: Rates; long?: Rates }[] = [
  { family: "fable", versions: ["5-2"], rates: [8, 40, 0.2] },
  { family: "fable", versions: ["5-1"], rates: [10, 50, 0.25] },
  { family: "fable", versions: ["5"], rates: [10, 50, 1] },
  { family: "mythos", versions: ["5-1"], rates: [10, 50, 0.25] },
  { family: "mythos", versions: ["5"], rates: [10, 50, 1] },
  { family: "opus", versions: ["5-5"], rates: [4, 20, 0.2] },
  { family: "opus", versions: ["4-5", "4-6", "4-7", "4-8", "5"], rates: [5, 25, 0.5] },
  { family: "opus", versions: ["4", "4-0", "4-1"], rates: [15, 75, 1.5] },
  { family: "sonnet", versions: ["5-5"], rates: [2, 10, 0.1] },
  { family: "sonnet", versions: ["5"], rates: [2, 10, 0.2] },
  { family: "sonnet", versions: ["4", "4-0", "4-5", "4-6"], rates: [3, 15, 0.3] },
  { family: "haiku", versions: ["5-5"], rates: [0.1, 0.5, 0.01], long: [0.5, 2.5, 0.05] },
  { family: "haiku", versions: ["4-5"], rates: [1, 5, 0.1] },
];
const LONG_PROMPT = 100_000;

/** Writing to the cache costs a multiple of the input price. */
const WRITE = { fiveMinutes: 1.25, hour: 2 };

/** Around the name there may be a cloud's prefix, a date, a revision and the size of the context. */
const MODEL = /claude-([a-z]+)-(\d(?:-\d)?)(?:[-@]\d{8})?(?:-v\d(?::\d)?)?(?:\[1m\])?$/;

function ratesOf({ model, tokens }: Usage, prices: Record<string, Price>): Rates | undefined {
  const key = [`claude:${model}`, model, "claude"].find((name) => Object.hasOwn(prices, name));
  const own = key && prices[key];
  if (own) return [own.input, own.output, own.cachedInput ?? own.input];
  const [, family, version = ""] = MODEL.exec(model) ?? [];
  const listed = LIST_PRICES.find((row) => row.family === family && row.versions.includes(version));
  const prompt = tokens.input + tokens.cacheRead + tokens.cacheWrite + tokens.cacheWriteHour;
  return (prompt > LONG_PROMPT && listed?.long) || listed?.rates;
}

/** In dollars, or nothing for a model with no known price. */
export function costOf(usage: Usage, prices: Record<string, Price>): number | undefined {
  const rates = ratesOf(usage, prices);
  if (!rates) return undefined;
  const [input, output, cachedInput] = rates;
  const { tokens } = usage;
  const written = tokens.cacheWrite * WRITE.fiveMinutes + tokens.cacheWriteHour * WRITE.hour;
  return ((tokens.input + written) * input + tokens.output * output + tokens.cacheRead * cachedInput) / 1e6;
}
