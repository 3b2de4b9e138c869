import * as z from "zod/mini";
import { oneLine } from "../../platform/words.ts";
import { safeLines } from "./quote.ts";

// What may be worth learning from. These are guesses from the wording, for a person to judge.

export const Failure = z.object({
  task: z.string(),
  command: z.string(),
  error: z.string(),
  /** What was done after it. */
  since: z.array(z.string()),
});
type Failure = z.infer<typeof Failure>;

/** One occurrence. A forked conversation repeats its `id`, and those with one `topic` are the same lesson. */
export const Sighting = z.object({
  id: z.string(),
  kind: z.enum(["fix", "correction"]),
  topic: z.string(),
  text: z.string(),
});
export type Sighting = z.infer<typeof Sighting>;

/** When one of these fails, that is an answer and not a problem. */
const LOOKING =
  /^(?:ls|cat|head|tail|e?grep|rg|find|test|\[|which|diff|echo|pwd|wc|cd|git (?:status|diff|log|show))(?: |$)/;
const SETTING_UP = /^(?:cd [^&;]+(?:&&|;) ?|\w+=\S* )+/;
const RUNNERS = ["run", "exec", "-m"];

/** What stays the same when a command is tried again with other flags, such as `npm run build`. */
export function taskOf(command: string): string | undefined {
  const line = command.replace(SETTING_UP, "");
  if (LOOKING.test(line)) return undefined;
  const [program, ...args] = line.split(" ");
  const words = args.filter((word) => RUNNERS.includes(word) || /^[\w.][\w./:-]*$/.test(word));
  return [program, ...words.slice(0, RUNNERS.includes(words[0] ?? "") ? 2 : 1)].join(" ");
}

const TELLING = /error|fail|cannot|not found|no such|denied|missing/i;

export function failureOf(task: string, command: string, output: string): Failure {
  const lines = safeLines(output.slice(0, 30_000).replace(/^Exit code \d+/, ""));
  const error = lines.find((line) => TELLING.test(line)) ?? lines.findLast(Boolean) ?? "";
  return { task, command, error: oneLine(error, 160), since: [] };
}

/** Nothing, when the same command simply passed on another try. */
export function fixOf(id: string, { task, command, error, since }: Failure, passed: string): Sighting | undefined {
  const steps = passed === command ? since : [...since, `ran it as ${passed}`];
  if (steps.length === 0) return undefined;
  const topic = `${task} ${error.replace(/\d+/g, "0")}`;
  return { id, kind: "fix", topic, text: `${command} failed (${error}), and passed after: ${steps.join("; ")}` };
}

const CORRECTING = [
  /^(?:no|nope|wrong|stop|actually)[,.!:]/i,
  /^(?:please )?(?:don['’]t|do not|never|always|stop \w+ing)\b(?! (?:worry|mind))/i,
  /\b(?:that['’]s|that is|this is) (?:wrong|incorrect|not (?:right|what))/i,
  /\bI (?:already )?(?:told you|said|asked you)\b/i,
  /\byou (?:forgot|should(?:n['’]t| not)? have)\b/i,
];

export function correctionIn(id: string, text: string): Sighting | undefined {
  if (!CORRECTING.some((pattern) => pattern.test(text))) return undefined;
  return { id, kind: "correction", topic: text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ""), text };
}
