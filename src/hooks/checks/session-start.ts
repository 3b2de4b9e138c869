import fs from "node:fs";
import path from "node:path";
import { packageManager } from "../../platform/project.ts";
import type { Check, HookEvent } from "../event.ts";
import { notesOf, saveNotes } from "../session/notes.ts";
import { describeSummary, latestSummary, summaryOf } from "../session/summaries.ts";

export const check: Check<"session:start"> = (event) => {
  const notes = notesOf(event);
  saveNotes(event, notes); // This settles which project the conversation belongs to.
  const text = [managerLine(event), historyOf(event, notes.root)].filter(Boolean).join("\n");
  return text ? { kind: "warn", text } : undefined;
};

function historyOf({ source, session, root }: HookEvent<"session:start">, begunIn: string): string | undefined {
  if (source === "resumed") return undefined; // It still has its own.
  const own = source === "compacted";
  const summary = own ? summaryOf(begunIn, session) : latestSummary(root);
  return (
    summary &&
    describeSummary(summary, own ? "this conversation before it was compacted" : "this project's last session")
  );
}

function managerLine({ root, cwd }: HookEvent): string | undefined {
  const folder = [root, cwd].find((place) => fs.existsSync(path.join(place, "package.json")));
  return folder && `This project's package manager is ${packageManager(folder)}.`;
}
