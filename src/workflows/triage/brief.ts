import { fence, fill, section } from "../../engine/prompt.ts";
import type { Diff } from "../../platform/github/diff.ts";
import type { Item, PullRequest } from "../../platform/github/item.ts";
import { LEAST_QUOTED, MOST_LINES } from "./evidence.ts";
import { numberDiff } from "./patch.ts";
import template from "./prompts/item.md";
import type { Kind } from "./record.ts";

const TASKS: Record<Kind, string> = {
  question:
    "It is a question. Find the answer in the code and the docs, and draft a reply that its author could act on.",
  bug: `It reports a bug. Follow the code path that it describes, and decide whether the bug is there, is intended
behaviour, or was fixed. For a fix, find the commit in the history.`,
  feature: `It asks for a feature. Look for it under other names too, decide how much of it exists, and say what the
rest would take.`,
  other:
    "It is not plainly a question, a bug or a feature request. Say what it is, and whether it needs the maintainer.",
  "bugfix-pr": `It is a pull request that fixes a bug, and \`code/\` is without its change. Decide whether it removes the
cause, and read the callers for what else it affects. CORRECT may lead to a merge, and takes a citation of the diff.`,
  "other-pr": `It is a pull request, and \`code/\` is without its change. Say what kind of change it is, what could go
wrong, whether it fits the project, and what blocks it.`,
};

/** The most characters of each part, which together fit a small model's context. The diff has its own limit. */
const ROOM = { body: 30_000, discussion: 60_000, "changed files": 20_000, reviews: 15_000, checks: 5000 };
export const DIFF_BYTES = 200_000;

type Parts = Partial<Record<keyof typeof ROOM, string>>;

const pullParts = ({ files, reviews, checks }: PullRequest): Parts => ({
  "changed files": files.map(({ path, additions, deletions }) => `${path} +${additions} -${deletions}`).join("\n"),
  reviews: reviews.map(({ author, state, body }) => `${author} (${state}):\n${body}`).join("\n\n"),
  checks: checks.map(({ name, state }) => `${name}: ${state}`).join("\n"),
});

/** The prompt for one item, and what of the item it leaves out. */
export function briefFor(item: Item, kind: Kind, where: { repository: string; commit: string }, diff?: Diff) {
  const partial = [...item.partial, ...(diff?.partial ?? [])];
  const parts: Parts = {
    body: item.body,
    discussion: item.comments
      .map(({ author, association, body }) => `${author} (${association}):\n${body}`)
      .join("\n\n"),
    ...(item.type === "pr" ? pullParts(item) : {}),
  };
  const sections = Object.entries(ROOM).map(([name, room]) => {
    const text = parts[name as keyof Parts] ?? "";
    if (text.length <= room) return section(`Its ${name}`, text && fence(text));
    partial.push(`${name}: ${room} of ${text.length} characters`);
    // The end of a discussion is where it stands now.
    const cut = `${text.slice(0, room / 2)}\n[${text.length - room} characters are cut here]\n${text.slice(-room / 2)}`;
    return section(`Its ${name}`, fence(cut));
  });
  const heading = `Title: ${item.title}\nAuthor: ${item.author}\nLabels: ${item.labels.join(", ")}`;
  const howToCite = "Cite it by the line numbers at the left, and quote without them and without the leading +.";
  const shown = [
    section(`Item #${item.number}`, fence(heading)),
    ...sections,
    section("Its diff", diff?.text && `${howToCite}\n\n${fence(numberDiff(diff.text))}`),
    section("Shown only in part", partial.length > 0 ? fence(partial.join("\n")) : ""),
  ];
  const limits = { mostLines: String(MOST_LINES), leastQuoted: String(LEAST_QUOTED) };
  const prompt = fill(template, { ...where, ...limits, task: TASKS[kind], item: shown.filter(Boolean).join("\n\n") });
  return { prompt, partial };
}
