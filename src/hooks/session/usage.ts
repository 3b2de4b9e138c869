import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { tryJson } from "../../platform/json.ts";
import { statePath } from "../../platform/state.ts";
import type { Origin } from "../event.ts";
import { sessionFile } from "../memory.ts";
import { append, filesIn, load, prune, save } from "./store.ts";

// Usage goes from the transcript to the conversation's spool, and from there to the project's ledger. Each step is
// done before its source is let go, so a crash or a race can only repeat a message, and reading drops repeats.

const Tokens = z.object({
  input: z.number(),
  output: z.number(),
  cacheRead: z.number(),
  /** Kept for five minutes. */
  cacheWrite: z.number(),
  cacheWriteHour: z.number(),
});

/** What one reply of a model used. */
const Usage = z.object({ id: z.string(), at: z.number(), model: z.string(), tokens: Tokens });
export type Usage = z.infer<typeof Usage>;

const Batch = z.object({ version: z.literal(1), session: z.string(), messages: z.array(Usage) });

const BATCH_SIZE = 1000;
const KEPT = { files: 366, days: 366 };

const spoolOf = (origin: Origin) => sessionFile(origin, "usage");
const ledgerOf = (root: string) => statePath(root, "usage");

export function usageSpool(origin: Origin): { add(usage: Usage): void; flush(): void } {
  const messages = new Map<string, Usage>();
  const flush = () => {
    if (messages.size === 0) return;
    const batch = { version: 1, session: origin.session, messages: [...messages.values()] };
    save(path.join(spoolOf(origin), `${randomUUID()}.json`), batch);
    messages.clear();
  };
  return {
    add(usage) {
      if (messages.set(usage.id, usage).size >= BATCH_SIZE) flush();
    },
    flush,
  };
}

export function recordUsage(origin: Origin, root: string): void {
  const today = path.join(ledgerOf(root), `${new Date().toISOString().slice(0, 10)}.jsonl`);
  if (!fs.existsSync(today)) prune(ledgerOf(root), KEPT);
  for (const file of filesIn(spoolOf(origin), ".json")) {
    const batch = load(file, Batch);
    if (batch) append(today, batch);
    fs.rmSync(file, { force: true });
  }
}

/** Each message once, under the conversation that first had it: a fork copies its parent's messages. */
export function recordedUsage(root: string): { messages: (Usage & { session: string })[]; unreadable: number } {
  const byId = new Map<string, Usage & { session: string }>();
  let unreadable = 0;
  for (const file of filesIn(ledgerOf(root), ".jsonl").sort()) {
    for (const line of fs.readFileSync(file, "utf8").split("\n").filter(Boolean)) {
      const batch = Batch.safeParse(tryJson(line)).data;
      if (!batch) unreadable++;
      for (const usage of batch?.messages ?? []) {
        const known = byId.get(usage.id);
        if (batch && !known) byId.set(usage.id, { ...usage, session: batch.session });
        // A reply that was still streaming had not yet counted all of its output.
        else if (known && usage.tokens.output > known.tokens.output) known.tokens = usage.tokens;
      }
    }
  }
  return { messages: [...byId.values()], unreadable };
}
