import { bullets } from "../../engine/prompt.ts";
import { oneLine } from "../../platform/words.ts";
import { renderTranscript, type Transcript, type Turn } from "./transcript.ts";

/** In characters. With a message and skills at their own limit, a prompt stays near 125,000 tokens of English. */
export const HISTORY_LIMIT = 300_000;
const NOTES_LIMIT = HISTORY_LIMIT / 6;
const OUTLINED = 200;
const OUTLINE = "Earlier turns were archived. The last messages among them began:\n\n";

export const sizeOf = (transcript: Transcript): number => renderTranscript(transcript).length;

export const isNearLimit = (transcript: Transcript): boolean => sizeOf(transcript) > HISTORY_LIMIT * 0.9;

const isOutline = ({ role, text }: Turn) => role === "System" && text.startsWith(OUTLINE);

/** What a turn adds to an outline. An earlier outline adds all of its own. */
function entriesOf(turn: Turn): string[] {
  const asked = /user/i.test(turn.role) ? [turn.text] : [];
  const entries = isOutline(turn) ? turn.text.slice(OUTLINE.length).replace(/^- /gm, "").split("\n") : asked;
  return entries.map((entry) => oneLine(entry, 160));
}

/** Keeps the newest turns that fit in half the limit, and an outline of what was asked before them. */
export function compact({ notes, turns }: Transcript, most = turns.length): Transcript {
  let room = HISTORY_LIMIT / 2;
  const overflow = turns.findLastIndex((turn) => {
    room -= sizeOf({ notes: "", turns: [turn] });
    return room < 0;
  });
  const start = Math.max(overflow + 1, turns.length - most);
  const dropped = turns.slice(0, start);
  const asked = dropped.flatMap(entriesOf);
  const text = OUTLINE + bullets(asked.slice(-OUTLINED));
  // An outline that gains nothing keeps its time, so that the file does not change.
  const at = dropped.find((turn) => turn.text === text)?.at ?? new Date().toISOString();
  const outline = asked.length > 0 ? [{ at, role: "System", text }] : [];
  return { notes: notes.slice(0, NOTES_LIMIT), turns: [...outline, ...turns.slice(start)] };
}
