import type { Hits } from "./hints.ts";
import { isExample } from "./look-alikes.ts";
import type { Candidate, VendorRule } from "./rule.ts";

const compiled = new Map<VendorRule, RegExp>();

/** A word starts after anything but a letter or digit, or after an escape such as `\n` or `%20`. */
const WORD_START = String.raw`(?:(?<![A-Za-z0-9])|(?<=\\[nrt]|%[0-9A-F]{2}))`;

function patternOf(rule: VendorRule): RegExp {
  const { pattern, lead } = rule;
  const ready =
    compiled.get(rule) ??
    new RegExp(
      `${lead ? `[^]{0,${lead}}?` : ""}${WORD_START}(?<whole>${pattern.source})`,
      `${pattern.flags.replace(/[gyd]/g, "")}yd`,
    );
  compiled.set(rule, ready);
  return ready;
}

/** Secrets in a vendor's own format. */
export function* findFormats(text: string, hits: Hits<VendorRule>): Generator<Candidate> {
  const searched = new Map<VendorRule, number>();
  for (const [at, rule] of hits) {
    const from = searched.get(rule) ?? 0;
    if (at < from) continue;
    const pattern = patternOf(rule);
    pattern.lastIndex = Math.max(from, at - (rule.lead ?? 0));
    const groups = pattern.exec(text)?.indices?.groups;
    const [start, end] = groups?.secret ?? groups?.whole ?? [];
    if (start === undefined || end === undefined) continue;
    searched.set(rule, end);
    if (isExample(text.slice(start, end))) continue;
    yield { rule: rule.id, severity: rule.severity ?? "critical", key: rule.variable, start, end };
  }
}
