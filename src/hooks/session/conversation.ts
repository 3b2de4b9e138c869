import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { ifPresent } from "../../platform/files.ts";
import type { HookEvent } from "../event.ts";
import { readNewLines } from "./lines.ts";
import { type Notes, notesOf, saveNotes } from "./notes.ts";
import { follow, newStory } from "./story.ts";
import { type Entry, entriesIn, subagentTranscripts } from "./transcript.ts";
import { usageSpool } from "./usage.ts";

/** The host ends a session's last hook after about 1.5 s. What is not read in time is left for the next event. */
const readingTime = ({ name }: HookEvent) => (name === "session:end" ? 600 : 20_000);

const caughtUp = new WeakMap<HookEvent, Notes>();

/** The conversation up to this event. However many hooks ask, only what is new is read, and only once. */
export function catchUp(event: HookEvent): Notes {
  const known = caughtUp.get(event);
  if (known) return known;
  const notes = notesOf(event);
  if (event.transcript) readTranscripts(event, event.transcript, notes);
  for (const entry of entriesOf(event)) if (entry.kind !== "usage") follow(notes.story, entry, notes.root);
  // Cursors and story are saved as one, so of two parallel calls either may win.
  saveNotes(event, notes);
  caughtUp.set(event, notes);
  return notes;
}

function readTranscripts(event: HookEvent, transcript: string, notes: Notes): void {
  const deadline = Date.now() + readingTime(event);
  const spool = usageSpool(event);
  const onLine = (line: Buffer) => {
    for (const entry of entriesIn(line)) {
      if (entry.kind === "usage") spool.add(entry.usage);
      else follow(notes.story, entry, notes.root);
    }
  };
  for (const file of [transcript, ...subagentTranscripts(transcript)]) {
    const from = notes.cursors[file];
    const main = file === transcript;
    if (!main && from && fs.statSync(file, { throwIfNoEntry: false })?.size === from.offset) continue;
    const onRewritten = () => {
      if (main) notes.story = newStory();
    };
    const cursor = ifPresent(() => readNewLines(file, from, { onLine, onRewritten, deadline }));
    if (cursor) notes.cursors[file] = cursor;
  }
  spool.flush();
}

/** What the event itself tells: all there is without a transcript, and a last reply that may not be in one yet. */
function entriesOf(event: HookEvent): Entry[] {
  const id = randomUUID();
  switch (event.name) {
    case "stop":
      return event.lastMessage.trim() ? [{ kind: "reply", text: event.lastMessage }] : [];
    case "post:bash":
      return [
        { kind: "call", id, tool: "shell", subject: event.command },
        { kind: "result", id, end: event.failed ? "failed" : "passed", output: event.output },
      ];
    case "post:file":
      return [
        { kind: "call", id, tool: "edit", subject: event.file },
        { kind: "result", id, end: "passed", output: "" },
      ];
    default:
      return [];
  }
}
