import * as z from "zod/mini";
import type { HookEvent } from "../../hooks/event.ts";
import { sessionFile } from "../../hooks/memory.ts";
import { load, save } from "../../hooks/session/store.ts";
import type { Host } from "./host.ts";
import { judge } from "./judge.ts";
import { originOf, type Session } from "./sessions.ts";

const Briefing = z.object({ version: z.literal(1), text: z.string() });

/** What the start hooks say. It is stored, because they say a thing once and a resumed session has a new system prompt. */
export async function brief(
  host: Host,
  session: Session,
  source: HookEvent<"session:start">["source"],
): Promise<string> {
  const { context = "" } = await judge(host, () => [{ ...originOf(host, session), name: "session:start", source }]);
  try {
    const file = sessionFile(originOf(host, session), "briefing.json");
    const earlier = source === "resumed" ? load(file, Briefing)?.text : undefined;
    const text = [earlier, context].filter(Boolean).join("\n\n");
    save(file, { version: 1, text });
    return text;
  } catch {
    return context; // With nowhere to store it, it lasts as long as this process.
  }
}
