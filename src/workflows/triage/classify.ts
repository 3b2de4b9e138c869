import type { Kind } from "./record.ts";

export interface Clues {
  labels: string[];
  title: string;
  body: string;
  /** Only a pull request has one. */
  branch?: string;
}

type Rule = [clue: keyof Clues, pattern: RegExp, kind: Kind];

const BUG_LABEL = /(?<!(?:not[ _-]a|won'?t|can'?t|not)[ _-])\b(?:bug(?:fix)?|defect|regression|crash|fix)\b/i;

// The first rule that matches decides: what a maintainer chose, then what the author declared, then mere wording.

const ISSUE_RULES: Rule[] = [
  ["labels", BUG_LABEL, "bug"],
  ["labels", /\b(?:question|support)\b/i, "question"],
  ["labels", /\b(?:enhancement|feature|proposal)\b/i, "feature"],
  ["title", /^\W*(?:bug|regression)\b/i, "bug"],
  ["title", /^\W*(?:question\b|q:|help\s*[:\]])/i, "question"],
  ["title", /^\W*(?:feat(?:ure)?|enhancement|proposal|rfc)\b/i, "feature"],
  ["body", /steps to reproduce|actual behaviou?r|describe the bug/i, "bug"],
  ["title", /^(?:please )?(?:add|allow|support|implement)\b/i, "feature"],
  ["title", /^(?:how|what|why|where|is (?:it|there)|can i)\b|\?\s*$/i, "question"],
  ["title", /\b(?:crash\w*|errors?|fail\w*|broken|hangs?|panics?|exception|(?:not|n't) work\w*)\b/i, "bug"],
  ["body", /would be (?:nice|great|useful)|feature request/i, "feature"],
  ["body", /\bhow (?:do|can|should) (?:i|we)\b/i, "question"],
];

const PULL_RULES: Rule[] = [
  ["labels", BUG_LABEL, "bugfix-pr"],
  ["labels", /\b(?:enhancement|feature|dependencies|documentation)\b/i, "other-pr"],
  ["title", /^\W*(?:bug|hot)?fix(?:e[sd])?\b/i, "bugfix-pr"],
  ["title", /^\W*(?:feat(?:ure)?|docs?|chore|refactor|perf|test|build|ci|add|bump)\b/i, "other-pr"],
  ["branch", /(?:^|\/)(?:(?:bug|hot)?fix|bug)[/_-]/i, "bugfix-pr"],
  ["body", /\bfix(?:e[sd])?:? #\d/i, "bugfix-pr"],
];

export function classify(clues: Clues): Kind {
  const [rules, otherwise] =
    clues.branch === undefined ? [ISSUE_RULES, "other" as const] : [PULL_RULES, "other-pr" as const];
  const rule = rules.find(([clue, pattern]) => [clues[clue] ?? []].flat().some((text) => pattern.test(text)));
  return rule?.[2] ?? otherwise;
}
