import * as z from "zod/mini";
import { isInside, relativePath } from "../../platform/files.ts";
import { correctionIn, Failure, failureOf, fixOf, Sighting, taskOf } from "./patterns.ts";
import { quote } from "./quote.ts";
import type { Entry } from "./transcript.ts";

const Call = z.object({ id: z.string(), tool: z.enum(["shell", "edit"]), subject: z.string() });

/** What a conversation has come to so far. Every part is bounded and redacted, however long it goes on. */
export const Story = z.object({
  /** The first and the latest. */
  requests: z.array(z.string()),
  files: z.array(z.string()),
  commands: z.array(z.string()),
  reply: z.string(),
  /** Calls that await their result. */
  open: z.array(Call),
  /** Commands that have not passed since they failed. */
  failures: z.array(Failure),
  sightings: z.array(Sighting),
});
export type Story = z.infer<typeof Story>;

export const newStory = (): Story => ({
  requests: [],
  files: [],
  commands: [],
  reply: "",
  open: [],
  failures: [],
  sightings: [],
});

const KEPT = { requests: 5, files: 20, commands: 5, open: 50, failures: 5, steps: 5, sightings: 100 };

const withLatest = <T>(list: T[], item: T, most: number): T[] =>
  [...list.filter((other) => other !== item), item].slice(-most);

export function follow(story: Story, entry: Exclude<Entry, { kind: "usage" }>, root: string): void {
  switch (entry.kind) {
    case "request": {
      const text = quote(entry.text, 300);
      const [first, ...later] = story.requests;
      story.requests = first === undefined ? [text] : [first, ...withLatest(later, text, KEPT.requests)];
      if (first !== undefined) sight(story, correctionIn(entry.id, text));
      return;
    }
    case "reply":
      story.reply = quote(entry.text, 600);
      return;
    case "call": {
      const { id, tool, subject } = entry;
      const short = tool === "edit" && isInside(root, subject) ? relativePath(root, subject) : subject;
      story.open = withLatest(story.open, { id, tool, subject: quote(short, 160) }, KEPT.open);
      return;
    }
    case "result":
      settle(story, entry);
  }
}

function settle(story: Story, { id, end, output }: Extract<Entry, { kind: "result" }>): void {
  const call = story.open.find((open) => open.id === id);
  story.open = story.open.filter((open) => open !== call);
  if (!call || end === "refused") return;
  if (call.tool === "edit") {
    story.files = withLatest(story.files, call.subject, KEPT.files);
    noteStep(story, `edited ${call.subject}`);
    return;
  }
  const task = taskOf(call.subject);
  if (!task) return;
  story.commands = withLatest(story.commands, call.subject, KEPT.commands);
  const earlier = story.failures.find((failure) => failure.task === task);
  story.failures = story.failures.filter((failure) => failure !== earlier);
  if (end === "failed") {
    story.failures = withLatest(story.failures, failureOf(task, call.subject, output), KEPT.failures);
    return;
  }
  if (earlier) sight(story, fixOf(id, earlier, call.subject));
  noteStep(story, `ran ${call.subject}`);
}

function noteStep({ failures }: Story, step: string): void {
  for (const failure of failures) failure.since = withLatest(failure.since, step, KEPT.steps);
}

function sight(story: Story, sighting: Sighting | undefined): void {
  if (sighting) story.sightings = withLatest(story.sightings, sighting, KEPT.sightings);
}
