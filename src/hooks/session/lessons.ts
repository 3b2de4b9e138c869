import * as z from "zod/mini";
import { statePath } from "../../platform/state.ts";
import type { Notes } from "./notes.ts";
import { Sighting } from "./patterns.ts";
import { loadAll, prune, recordFile, save } from "./store.ts";

const Seen = z.object({ version: z.literal(1), savedAt: z.string(), sightings: z.array(Sighting) });

export interface Lesson {
  kind: Sighting["kind"];
  /** Its latest wording. */
  text: string;
  times: number;
}

const FOLDER = "lessons";
const KEPT = { files: 200, days: 90 };

/** Every piece of work has failures that get fixed. Only one that comes back has something to teach. */
const TIMES_NEEDED = { fix: 2, correction: 1 };

export function saveSightings(session: string, { root, story: { sightings } }: Notes): void {
  if (sightings.length === 0) return;
  save(recordFile(root, FOLDER, session), { version: 1, savedAt: new Date().toISOString(), sightings });
  prune(statePath(root, FOLDER), KEPT);
}

/** The most frequent first. */
export function lessonsOf(root: string): Lesson[] {
  const records = loadAll(statePath(root, FOLDER), Seen).sort((a, b) => a.savedAt.localeCompare(b.savedAt));
  const distinct = new Map(records.flatMap(({ sightings }) => sightings.map((one) => [one.id + one.topic, one])));
  const lessons = new Map<string, Lesson>();
  for (const { kind, topic, text } of distinct.values()) {
    lessons.set(topic, { kind, text, times: (lessons.get(topic)?.times ?? 0) + 1 });
  }
  return [...lessons.values()]
    .filter(({ kind, times }) => times >= TIMES_NEEDED[kind])
    .sort((a, b) => b.times - a.times);
}
