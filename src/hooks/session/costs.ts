import type { Price } from "../../platform/settings.ts";
import { costOf } from "./prices.ts";
import { recordedUsage, type Usage } from "./usage.ts";

export interface Tally {
  messages: number;
  tokens: { input: number; output: number; cacheRead: number; cacheWrite: number };
  /** Of the messages that have a price. It is null when none has. */
  costUsd: number | null;
  unpricedMessages: number;
}

export interface Costs {
  total: Tally;
  models: (Tally & { model: string })[];
  /** The latest first. */
  sessions: (Tally & { session: string; lastAt: string })[];
  /** Lines of the ledger that are damaged or from a newer Pawl, and so in no sum. */
  unreadable: number;
}

/** Only tokens are recorded, so a price that is added later also covers the past. */
export function costsOf(root: string, prices: Record<string, Price>): Costs {
  const { messages, unreadable } = recordedUsage(root);
  messages.sort((a, b) => b.at - a.at);
  return {
    total: tally(messages, prices),
    models: grouped(messages, "model").map(([model, own]) => ({ model, ...tally(own, prices) })),
    sessions: grouped(messages, "session").map(([session, own]) => ({
      session,
      lastAt: new Date(own[0]?.at ?? 0).toISOString(),
      ...tally(own, prices),
    })),
    unreadable,
  };
}

function grouped<T, Key extends keyof T>(items: T[], key: Key): [T[Key], T[]][] {
  const groups = new Map<T[Key], T[]>(items.map((item) => [item[key], []]));
  for (const item of items) groups.get(item[key])?.push(item);
  return [...groups];
}

function tally(messages: Usage[], prices: Record<string, Price>): Tally {
  const sum = (kind: keyof Usage["tokens"]) => messages.reduce((total, { tokens }) => total + tokens[kind], 0);
  const costs = messages.flatMap((usage) => costOf(usage, prices) ?? []);
  return {
    messages: messages.length,
    tokens: {
      input: sum("input"),
      output: sum("output"),
      cacheRead: sum("cacheRead"),
      cacheWrite: sum("cacheWrite") + sum("cacheWriteHour"),
    },
    costUsd: costs.length ? Number(costs.reduce((a, b) => a + b).toFixed(8)) : null,
    unpricedMessages: messages.length - costs.length,
  };
}
