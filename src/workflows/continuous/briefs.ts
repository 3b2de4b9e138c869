import { stripVTControlCharacters } from "node:util";
import { z } from "zod";
import type { Setback } from "../../engine/checks.ts";
import { bullets, fence, fill, section } from "../../engine/prompt.ts";
import type { Remark } from "../../platform/github/feedback.ts";
import { redactText } from "../../secrets/scan.ts";
import { readNotes } from "./notes.ts";
import comments from "./prompts/comments.md";
import fix from "./prompts/fix.md";
import frame from "./prompts/frame.md";
import review from "./prompts/review.md";
import work from "./prompts/work.md";
import type { Relay } from "./state.ts";

export const Account = z.object({
  status: z.enum(["done", "blocked"]),
  subject: z.string().describe("A commit subject for your change, in this project's style"),
  summary: z.string().describe("What you did and why, or what blocks you. It becomes the commit's and the PR's body"),
  files: z.array(z.string()).default([]).describe("The files that you changed"),
  completion_signal: z.string().default("").describe("Empty, unless you were given a signal and the whole goal is met"),
});
export type Account = z.infer<typeof Account>;

const NOTES_CHARACTERS = 30_000;
const LOG_CHARACTERS = 12_000;
const REMARK_CHARACTERS = 4000;
export const MOST_REMARKS = 50;

/** Outside text, fit for a prompt. It is redacted before it is cut, so that no half of a secret slips through. */
export function bounded(text: string, most = LOG_CHARACTERS): string {
  const clean = redactText(stripVTControlCharacters(text));
  if (clean.length <= most) return clean;
  const start = Math.floor(most / 4);
  return `${clean.slice(0, start)}\n[${clean.length - most} characters left out]\n${clean.slice(start - most)}`;
}

/** What every agent of the run is told, around its own job. */
export function framed(relay: Relay, job: string, users: string[]): string {
  const { goal, notes, checks } = relay.input;
  return fill(frame, {
    goal: fence(goal),
    job: job.trim(),
    notes: section(`The notes in ${notes}`, fence(bounded(readNotes(relay)?.text ?? "None yet.", NOTES_CHARACTERS))),
    checks: section("Checks that you can run", bullets(checks)),
    offLimits: section("The user's uncommitted files, which you must not change", bullets(users.slice(0, 100))),
  });
}

export function workJob({ input, iterations }: Relay): string {
  const recent = iterations
    .slice(-3)
    .map(({ number, status, summary, keptOn }) => `${number}, ${status}${keptOn ? ` (on ${keptOn})` : ""}: ${summary}`);
  const lasting = input.knowledge && `Record in ${input.knowledge} what will stay true of this project after the goal.`;
  return fill(work, {
    notes: input.notes,
    signal: fence(input.signal),
    knowledge: lasting ?? "",
    recent: section("The last iterations", recent.length > 0 ? fence(recent.join("\n")) : ""),
  });
}

export const reviewJob = ({ input }: Relay, { summary }: Account, files: string[]): string =>
  fill(review, {
    change: fence(`${bounded(summary)}\n\n${bullets(files.slice(0, 200))}`),
    instructions: section("What the user asks of this review", input.reviewer?.instructions),
  });

export const fixJob = ({ reason, output = "" }: Setback): string =>
  fill(fix, { evidence: fence(`${reason}\n\n${output}`) });

export function commentsJob(remarks: Remark[]): string {
  const quoted = remarks.map(({ author, place, body }) =>
    fence(`${author}${place ? ` at ${place}` : ""}:\n${bounded(body, REMARK_CHARACTERS)}`),
  );
  return fill(comments, { remarks: quoted.join("\n\n") });
}
