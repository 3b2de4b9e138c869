import * as z from "zod/mini";
import type { Origin } from "../event.ts";
import { sessionFile } from "../memory.ts";
import { Cursor } from "./lines.ts";
import { load, save } from "./store.ts";
import { newStory, Story } from "./story.ts";

const Notes = z.object({
  version: z.literal(1),
  /** The project where the conversation began. It keeps the records, even when the agent walks into another. */
  root: z.string(),
  cursors: z.record(z.string(), Cursor),
  story: Story,
});
export type Notes = z.infer<typeof Notes>;

const fileOf = (origin: Origin) => sessionFile(origin, "notes.json");

export const notesOf = (origin: Origin): Notes =>
  load(fileOf(origin), Notes) ?? { version: 1, root: origin.root, cursors: {}, story: newStory() };

export const saveNotes = (origin: Origin, notes: Notes): void => save(fileOf(origin), notes);
