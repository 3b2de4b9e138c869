const UNIT_MS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 } as const;
const PART = /(\d+(?:\.\d+)?)\s*(ms|[dhms])\s*/g;

/** Node's timers fire at once when asked for more than about 24.8 days. */
const LONGEST_MS = 24 * UNIT_MS.d;

/** Reads `90s`, `45m` or `1h30m` as milliseconds. A bare number is seconds. */
export function parseDuration(written: string): number | undefined {
  const text = written
    .trim()
    .toLowerCase()
    .replace(/^[\d.]+$/, "$&s");
  if (text.length > 40 || text.replace(PART, "") !== "") return undefined;
  let total = 0;
  for (const [, amount, unit] of text.matchAll(PART)) total += Number(amount) * UNIT_MS[unit as keyof typeof UNIT_MS];
  return total >= 1 && total <= LONGEST_MS ? Math.round(total) : undefined;
}

export function formatDuration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)}ms`;
  const seconds = Math.round(ms / 1000);
  const parts = { h: Math.floor(seconds / 3600), m: Math.floor(seconds / 60) % 60, s: seconds % 60 };
  return Object.entries(parts)
    .map(([unit, amount]) => (amount ? `${amount}${unit}` : ""))
    .join("");
}
