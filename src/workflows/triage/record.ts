import path from "node:path";
import { z } from "zod";
import { listFolder } from "../../platform/files.ts";
import { stateHome } from "../../platform/places.ts";
import { readState, writeState } from "../../platform/state.ts";

// The latest result for each item of a repository. A rerun reuses these, and `pawl triage apply` acts on them.
// Every free text in a finding is the model's own and unescaped.

/** A citation after code has looked it up. Only a verified one has a link. */
export const Evidence = z.intersection(
  z.object({
    claim: z.string(),
    source: z.enum(["commit", "diff"]),
    path: z.string(),
    start: z.int(),
    end: z.int(),
    quote: z.string(),
  }),
  z.union([
    z.object({ verified: z.literal(true), url: z.string() }),
    z.object({ verified: z.literal(false), problem: z.string() }),
  ]),
);
export type Evidence = z.infer<typeof Evidence>;

const Text = z.string();
const Level = z.enum(["low", "medium", "high"]);
const finding = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.object({ kind: z.literal(kind), summary: Text.describe("One sentence."), ...shape, recommendation: Text });

/** What is asked about each kind of item. */
export const FINDINGS = {
  question: finding("question", {
    verdict: z.enum(["ANSWERED", "PARTLY_ANSWERED", "UNCLEAR"]),
    findings: Text,
    draftAnswer: Text.describe("A reply to the author, ready to post."),
    confidence: Level,
  }),
  bug: finding("bug", {
    verdict: z.enum(["CONFIRMED_BUG", "NOT_A_BUG", "ALREADY_FIXED", "UNCLEAR"]),
    expected: Text,
    actual: Text,
    reproduction: Text,
    rootCause: Text,
    severity: z.enum(["low", "medium", "high", "critical"]),
    affectedFiles: z.array(Text),
    suggestedFix: Text,
    fixCommit: Text.describe("For ALREADY_FIXED, the SHA of the commit that fixed it. Otherwise empty."),
  }),
  feature: finding("feature", {
    verdict: z.enum(["EXISTS", "PARTLY_EXISTS", "MISSING", "UNCLEAR"]),
    feasibility: z.enum(["easy", "moderate", "hard"]),
    relevantFiles: z.array(Text),
    notes: Text,
  }),
  other: finding("other", {
    verdict: z.enum(["NEEDS_ATTENTION", "NO_ACTION", "UNCLEAR"]),
    category: Text.describe("What kind of issue this is, in a word or two."),
    label: Text.describe("A label that would suit it."),
  }),
  "bugfix-pr": finding("bugfix-pr", {
    verdict: z.enum(["CORRECT", "INCOMPLETE", "INCORRECT", "UNCLEAR"]),
    correctness: Text,
    sideEffects: Text,
    risk: z.enum(["none", "low", "medium", "high"]).describe("How risky the side effects are."),
    quality: Text,
  }),
  "other-pr": finding("other-pr", {
    verdict: z.enum(["FITS", "NEEDS_WORK", "DOES_NOT_FIT", "UNCLEAR"]),
    category: Text.describe("What kind of change this is, in a word or two."),
    risk: Level,
    fit: Text,
    blockers: z.array(Text),
  }),
};
export type Kind = keyof typeof FINDINGS;

export const Finding = z.union(Object.values(FINDINGS));
export type Finding = z.infer<typeof Finding>;

export const Result = z.object({
  version: z.literal(1),
  number: z.int(),
  title: Text,
  url: Text,
  /** The item as it was read: when it last changed, and a pull request's head. */
  updatedAt: Text,
  head: Text.optional(),
  /** The commit that the agent read, and that the evidence was checked at. */
  commit: Text,
  run: Text,
  /** Its verdict is the one that stands. */
  finding: Finding,
  /** The agent's own verdict, where that did not stand, and why. */
  overruled: z.object({ verdict: Text, reason: Text }).optional(),
  evidence: z.array(Evidence),
  /** The commit that fixed a bug, once it is known to be in the history of `commit`. */
  fix: z.object({ sha: Text, url: Text }).optional(),
  /** What the agent was not shown in full. */
  partial: z.array(Text),
  /** What code proposes. Whatever GitHub can change, such as CI, must be read again before acting. */
  action: z.enum(["none", "comment", "close", "merge"]),
});
export type Result = z.infer<typeof Result>;

export interface Address {
  host: string;
  owner: string;
  name: string;
}

/** Keyed by the repository on GitHub, so it is the same from any clone and from none. */
export const homeOf = ({ host, owner, name }: Address): string =>
  path.join(stateHome(), "triage", ...[host, owner, name].map((part) => encodeURIComponent(part.toLowerCase())));

const fileOf = (address: Address, number: number) => path.join(homeOf(address), "results", `${number}.json`);

export const saveResult = (address: Address, result: Result): void =>
  writeState(fileOf(address, result.number), result);

export const readResult = (address: Address, number: number): Result | undefined =>
  readState(fileOf(address, number), Result);

/** Every stored result, by number. Some may be about items that have changed or closed since. */
export const latestResults = (address: Address): Result[] =>
  listFolder(path.join(homeOf(address), "results"))
    .flatMap((name) => (/^\d+\.json$/.test(name) ? (readResult(address, Number.parseInt(name, 10)) ?? []) : []))
    .sort((a, b) => a.number - b.number);
