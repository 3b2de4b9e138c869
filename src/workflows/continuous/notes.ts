import fs from "node:fs";
import path from "node:path";
import { readText, type SavedText, writeText } from "../../platform/text.ts";
import type { Relay } from "./state.ts";

const fileOf = ({ run, input }: Relay) => path.join(run.root, input.notes);

export const readNotes = (relay: Relay): SavedText | undefined =>
  fs.existsSync(fileOf(relay)) ? readText(fileOf(relay)) : undefined;

/** Leaves word for a person at the end of the notes, unless it is there already. */
export function addToNotes(relay: Relay, text: string): void {
  const saved = readNotes(relay) ?? { text: "", encoding: "utf-8", bom: false };
  if (saved.text.endsWith(text)) return;
  fs.mkdirSync(path.dirname(fileOf(relay)), { recursive: true });
  writeText(fileOf(relay), { ...saved, text: saved.text + text });
}

/** Takes that word out again, or it would pass for the user's uncommitted work and close the notes to agents. */
export function takeFromNotes(relay: Relay, text: string): void {
  const saved = readNotes(relay);
  if (!saved?.text.includes(text)) return;
  if (saved.text === text) fs.rmSync(fileOf(relay));
  else writeText(fileOf(relay), { ...saved, text: saved.text.replace(text, "") });
}
