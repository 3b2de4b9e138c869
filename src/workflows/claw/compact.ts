import { bullets } from "../../engine/prompt.ts";
import { oneLine } from "../../platform/words.ts";
import { renderTranscript, type Transcript } from "./transcript.ts";

/** In characters. With a message and skills at their own limit, a prompt stays near 125,000 tokens of English. */
export const HISTORY_LIMIT = 300_000;
const NOTES_LIMIT = HISTORY_LIMIT / 6;
const OUTLINED = 40;

export const sizeOf = (transcript: Transcript): number => renderTranscript(transcript).length;

export const isNearLimit = (transcript: Transcript): boolean => sizeOf(transcript) > HISTORY_LIMIT * 0.9;

/** Keeps the newest turns that fit in half the limit, and an outline of what was asked before them. */
export function compact({ notes, turns }: Transcript, most = turns.length): Transcript {
  let room = HISTORY_LIMIT / 2;
  const overflow = turns.findLastIndex((turn) => {
    room -= sizeOf({ notes: "", turns: [turn] });
    return room < 0;
  });
  const start = Math.max(overflow + 1, turns.length - most);
  const dropped = turns.slice(0, start);
  const asked = dropped.filter(({ role }) => /user/i.test(role)).map(({ text }) => oneLine(text, 160));
  const text = `Earlier turns were archived. The last messages among them began:\n\n${bullets(asked.slice(-OUTLINED))}`;
  const outline = asked.length > 0 ? [{ at: new Date().toISOString(), role: "System", text }] : [];
  return { notes: notes.slice(0, NOTES_LIMIT), turns: [...outline, ...turns.slice(start)] };
}
