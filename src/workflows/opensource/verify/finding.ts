import type { Severity } from "../../../secrets/rule.ts";

export const CATEGORIES = {
  secrets: "Secrets",
  pii: "Personal data",
  internal: "Internal references",
  files: "Dangerous files",
  config: ".env.example",
  history: "Git history",
} as const;

export type Category = keyof typeof CATEGORIES;
export type Verdict = "PASS" | "PASS WITH WARNINGS" | "FAIL";

interface Located {
  /** Relative to the folder. What is not in a file, such as a commit's message, is in `.git`. */
  file: string;
  /** 0 where it is about the whole file, its name, or content that has no lines. */
  line: number;
  category: Category;
  rule: string;
  severity: Severity;
  /** For history, the commit or other object that has it. */
  commit?: string;
}

/** What a check found. It holds the secret itself, so it becomes a `Finding` before anything is shown. */
export interface Hit extends Located {
  kind: "secret" | "reference" | "remark";
  /** The secret, the reference, or a remark to be shown whole. */
  value: string;
  key?: string;
}

export interface Finding extends Located {
  preview: string;
  fingerprint: string;
}

/** Something that was not read, and why. */
export interface Omission {
  file: string;
  reason: string;
}

export interface Acceptance {
  fingerprint: string;
  reason: string;
  /** Whose settings say so. */
  by: "user" | "project";
}

/** Safe to print and to store. */
export interface Verification {
  verdict: Verdict;
  findings: Finding[];
  accepted: (Finding & Acceptance)[];
  /** What might be published but could not be read. It rules out a clean PASS. */
  unread: Omission[];
  /** What was left out because git would not publish it. */
  skipped: Omission[];
  /** `commits` is null without a repository, and `sourceSecrets` without a source. */
  scanned: { files: number; bytes: number; commits: number | null; sourceSecrets: number | null };
  /** HEAD when the check began. */
  commit: string | null;
}

export function remark(
  file: string,
  category: Category,
  rule: string,
  severity: Severity,
  value: string,
  line = 0,
): Hit {
  return { file, line, category, rule, severity, kind: "remark", value };
}

export function verdictOf(findings: Finding[], unread: Omission[]): Verdict {
  if (findings.some(({ severity }) => severity === "critical")) return "FAIL";
  return findings.length + unread.length > 0 ? "PASS WITH WARNINGS" : "PASS";
}
