import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { globFromRoot } from "../../engine/baseline.ts";
import { chooseChecks, scriptsBehind } from "../../engine/checks.ts";
import { hasJournal } from "../../engine/journal.ts";
import { runRef, viewRun } from "../../engine/runs.ts";
import { parseTaskList, type TaskList } from "../../engine/tasks/task-list.ts";
import { readClaim } from "../../engine/workspace.ts";
import { badInput, PawlError } from "../../platform/errors.ts";
import { isRepository, requireCommittable } from "../../platform/git.ts";
import type { Settings } from "../../platform/settings.ts";
import { digest } from "../../platform/state.ts";
import { ENCODINGS, encodeText, encodingWarnings, readText, type SavedText } from "../../platform/text.ts";

/** Everything is settled here, when the run starts. Nothing that an agent edits later is read as an instruction. */
export const LoopInput = z.object({
  file: z.string(),
  /** Absent when the file is still to be planned from the goal. */
  saved: z.object({ text: z.string(), encoding: z.enum(ENCODINGS), bom: z.boolean() }).optional(),
  goal: z.string().optional(),
  checks: z.array(z.string()),
  /** The package scripts behind the checks, by name. */
  scripts: z.record(z.string(), z.string()),
  protect: z.array(z.string()),
  attempts: z.number(),
  reviews: z.number(),
  commit: z.boolean(),
  desloppify: z.boolean().default(false),
  /** A killed run whose unfinished task this one takes over. */
  supersedes: z.string().optional(),
});
export type LoopInput = z.infer<typeof LoopInput>;

export interface LoopRequest {
  file: string;
  goal?: string;
  check?: string[];
  protect?: string[];
  attempts?: number;
  review: boolean;
  commit: boolean;
  desloppify?: boolean;
}

export async function prepareLoop(
  request: LoopRequest,
  root: string,
  cwd: string,
  settings: Settings,
): Promise<LoopInput> {
  const named = path.resolve(cwd, request.file);
  const exists = fs.existsSync(named);
  const goal = request.goal?.trim() || undefined;
  if (!exists && !goal) {
    throw badInput(
      `There is no task file ${request.file}.`,
      'Write one, or have it planned: pawl loop --goal "what you want".',
    );
  }
  const file = exists ? fs.realpathSync.native(named) : named;
  const saved = exists ? readText(file) : undefined;
  const list = saved && parseSaved(request.file, saved);
  const tasks = list?.tasks ?? [];
  if (tasks.length === 0 && !goal) {
    throw badInput(
      `${request.file} has no tasks.`,
      "Add some (in Markdown, as `- [ ] title`), or plan them with --goal.",
    );
  }
  const commit = request.commit && isRepository(root);
  if (commit) await requireCommittable({ root });
  const checks = chooseChecks(request.check ?? list?.checks ?? [], settings, cwd);
  return {
    file,
    saved,
    goal,
    checks,
    scripts: scriptsBehind([...checks, ...tasks.flatMap(({ check }) => check ?? [])], cwd),
    protect: [
      ...settings.loop.protect.map((glob) => globFromRoot(root, root, glob)),
      ...(request.protect ?? []).map((glob) => globFromRoot(root, cwd, glob)),
    ],
    attempts: request.attempts ?? settings.loop.attempts,
    reviews: request.review ? settings.loop.reviews : 0,
    commit,
    desloppify: request.desloppify ?? false,
    supersedes: saved && killedRunOn(root, file, saved),
  };
}

/** A code page that was guessed wrongly can be what breaks the syntax, as Shift JIS does with its backslashes. */
function parseSaved(file: string, saved: SavedText): TaskList {
  try {
    return parseTaskList(file, saved.text);
  } catch (error) {
    if (error instanceof PawlError) error.message = [error.message, ...encodingWarnings(file, saved)].join(" ");
    throw error;
  }
}

/** A killed run had no chance to put back what its agent did to the file, so then an edit cannot be trusted. */
function killedRunOn(root: string, file: string, saved: SavedText): string | undefined {
  const claim = readClaim(root);
  if (claim?.source !== file) return undefined;
  const ref = runRef(root, claim.run);
  if (!hasJournal(ref.folder) || viewRun(ref).status !== "crashed") return undefined;
  if (claim.sourceDigest === digest(encodeText(saved))) return ref.id;
  throw badInput(
    `Run ${ref.id} was killed during ${claim.id}, and ${path.basename(file)} has changed since that task began.`,
    `\`pawl resume ${ref.id}\` goes on from its own record. If the edits are yours, \`pawl cancel ${ref.id}\` and start again.`,
  );
}
