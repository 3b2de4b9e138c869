import { z } from "zod";
import type { BackendName } from "../../platform/backend-name.ts";
import { badInput } from "../../platform/errors.ts";
import type { Item } from "../../platform/github/item.ts";
import { Repository } from "../../platform/github/repository.ts";
import { classify } from "./classify.ts";
import { type Result, readResult } from "./record.ts";

export const TriageInput = z.object({
  repository: Repository,
  filters: z.object({
    type: z.enum(["issue", "pr"]).optional(),
    labels: z.array(z.string()).optional(),
    since: z.string().optional(),
    limit: z.int().optional(),
    numbers: z.array(z.int()).optional(),
  }),
  parallel: z.int().positive(),
  fresh: z.boolean(),
});
export type TriageInput = z.infer<typeof TriageInput>;

/** An item takes one run, so this covers a large backlog and is still a limit. */
export const USUAL_MAX_RUNS = 5000;

/** The models of Codex and OpenCode depend on the account, so none can be assumed. */
export const CHEAP_MODELS: Partial<Record<BackendName, string>> = { claude: "haiku", gemini: "gemini-2.5-flash" };

/** Splits the arguments into item numbers and at most one repository. */
export function readTargets(words: string[]): { named?: string; numbers: number[] } {
  const isNumber = (word: string) => /^#?[1-9]\d{0,8}$/.test(word);
  const [named, extra] = words.filter((word) => !isNumber(word));
  if (extra) throw badInput(`"${extra}" is not an item's number.`, "Give one OWNER/REPO, then any item numbers.");
  return { named, numbers: words.filter(isNumber).map((word) => Number(word.replace("#", ""))) };
}

const DAYS = { d: 1, w: 7 };

export function readSince(text: string): string {
  const [, count, unit] = /^(\d{1,4})([dw])$/.exec(text) ?? [];
  if (unit) return new Date(Date.now() - Number(count) * DAYS[unit as keyof typeof DAYS] * 86_400_000).toISOString();
  if (z.union([z.iso.date(), z.iso.datetime({ offset: true })]).safeParse(text).success)
    return new Date(text).toISOString();
  throw badInput(`--since cannot be "${text}".`, "Give a date such as 2026-01-31, or an age such as 30d or 2w.");
}

/** The stored result, if the item is still as it was then. */
export function currentResult(repository: Repository, item: Item): Result | undefined {
  const result = readResult(repository, item.number);
  const head = item.type === "pr" ? item.head : undefined;
  const same = result?.updatedAt === item.updatedAt && result.head === head && result.finding.kind === classify(item);
  return same ? result : undefined;
}
