import { oneLine, some } from "../../platform/words.ts";
import { redactText, scanText } from "../../secrets/scan.ts";
import type { Decision } from "../event.ts";
import { adds } from "../source/added-lines.ts";
import { isGenerated, isProduct } from "../source/kinds.ts";
import { leftoversIn, listed, type Sign } from "../source/leftovers.ts";
import { contentsOf } from "./contents.ts";
import { lint } from "./lint.ts";
import { messageOf, type Step } from "./plan.ts";
import type { Rehearsal } from "./rehearsal.ts";
import { secretsIn } from "./secrets.ts";

const CONVENTIONAL = /^(?:feat|fix|docs|style|refactor|perf|test|build|ci|chore|revert)(?:\([^)]+\))?!?: \S/;
/** Subjects that git writes, and those that only the running shell knows. */
const EXEMPT = /^(?:Merge |Revert "|(?:fixup|squash|amend)! |[$`])/;
const ISSUE = /#\d+|\b[A-Z][A-Z\d]+-\d+\b|https?:\/\//;
const MOST_SECRETS = 10;

const warn = (text: string): Decision => ({ kind: "warn", text });

export function judgeMessage(commit: Step): Decision[] {
  const message = messageOf(commit)?.trim() ?? "";
  if (scanText(message, "").some(({ severity }) => severity === "critical")) {
    return [{ kind: "block", reason: "The commit message holds a secret.", instead: "Write the message without it." }];
  }
  const [subject = ""] = message.split("\n", 1);
  if (!subject || CONVENTIONAL.test(subject) || EXEMPT.test(subject)) return [];
  const text = `"${oneLine(redactText(subject), 80)}" is not a conventional commit subject, such as "fix(parser): accept tabs". If this project has a style of its own, keep to that.`;
  return [{ kind: "warn", text, topic: "conventional" }];
}

export async function judgeContent(rehearsal: Rehearsal): Promise<Decision[]> {
  const { repo, guessed, refused } = rehearsal;
  const { contents, unread } = await contentsOf(rehearsal);
  const leftovers = (sign: Sign, counts = (file: string) => !isGenerated(file)) =>
    contents
      .filter(({ file }) => counts(file))
      .flatMap((content) => leftoversIn(content.text, content.file, sign).filter(({ line }) => adds(content, line)));
  const secrets = secretsIn(repo.root, contents);
  const described = (wanted: string) =>
    some(
      secrets.filter(({ severity }) => severity === wanted).map(({ text }) => `\n  ${oneLine(text, 400)}`),
      MOST_SECRETS,
    );
  const block = (reasons: string[], instead: string[]): Decision[] => {
    const doubt = "The paths to stage are not known yet, so every change was judged: stage them in a call of its own.";
    const advice = [
      ...instead,
      "Make that change in a call of its own, then stage it and commit again.",
      ...(guessed ? [doubt] : []),
    ];
    return [{ kind: "block", reason: reasons.join("\n"), instead: advice.join(" ") }];
  };

  const debuggers = listed(leftovers("debugger"));
  const faults = [
    {
      found: described("critical"),
      reason: "This commit would add secrets:",
      instead:
        "Read each secret from the environment, or unstage its file. If one is harmless, the user can list its fingerprint under secrets.accepted in pawl.json.",
    },
    { found: debuggers, reason: "This commit would add a debugger statement:\n", instead: "Remove the debugger." },
  ].filter(({ found }) => found);
  if (faults.length > 0) {
    return block(
      faults.map(({ reason, found }) => reason + found),
      faults.map(({ instead }) => instead),
    );
  }
  const { errors, skipped } = await lint(rehearsal);
  if (errors.length > 0) return block(errors, ["Fix the errors."]);

  const remarks = {
    "This commit adds what may be secrets:": described("warning"),
    "This commit adds console.log:\n": listed(leftovers("console", isProduct)),
    "This commit adds a TODO that names no issue:\n": listed(leftovers("todo").filter(({ text }) => !ISSUE.test(text))),
    "Too large to check for secrets: ": some(unread),
    "Not checked, because git cannot stage it before this command runs: ": some(refused),
  };
  return [...Object.entries(remarks).flatMap(([lead, found]) => (found ? [lead + found] : [])), ...skipped].map(warn);
}
