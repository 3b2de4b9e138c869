import fs from "node:fs";
import type { HookEvent } from "../../hooks/event.ts";
import { readText } from "../../platform/text.ts";
import type { Host } from "./host.ts";
import { judge } from "./judge.ts";
import type { Hooks } from "./protocol.ts";
import { hold, originOf, type Sessions, take } from "./sessions.ts";
import { eventsAfter, eventsBefore } from "./tool-events.ts";

/** Putting the command behind `&` unasked would leave a process that nobody knows of and nothing stops. */
const NO_BACKGROUND = `[pawl] Blocked: this command would never return, and OpenCode has no background run.
Start it as \`COMMAND > dev.log 2>&1 &\`, print \`$!\`, read the log, and kill that process when you are done.`;

const MOST_BYTES_COMPARED = 1024 * 1024;

export const toolHooks = (host: Host, sessions: Sessions): Partial<Hooks> => ({
  async "tool.execute.before"({ tool, sessionID, callID }, { args }) {
    const session = await sessions.find(sessionID);
    if (session.continuation) session.continuation.idleTurns = 0;
    const { block, rewrite, context } = await judge(host, () => {
      const events = eventsBefore(tool, args, originOf(host, session));
      session.overwritten.set(callID, new Map(events.flatMap(overwrittenBy)));
      return events;
    });
    if (rewrite?.background) throw new Error(NO_BACKGROUND);
    hold(session, callID, context);
    if (block) throw new Error(block);
    if (rewrite) args.command = rewrite.command;
  },

  async "tool.execute.after"({ tool, sessionID, callID, args }, result) {
    if (!result) return;
    const session = await sessions.find(sessionID);
    const before = session.overwritten.get(callID);
    const { block, context } = await judge(host, () =>
      eventsAfter(tool, args, result, originOf(host, session)).map((event) =>
        event.name === "post:file" ? { ...event, removed: before?.get(event.file) ?? event.removed } : event,
      ),
    );
    hold(session, callID, block ?? context);
    if (typeof result.output === "string") result.output = [result.output, ...take(session, callID)].join("\n\n");
    else result.content?.push(...take(session, callID).map((text) => ({ type: "text", text })));
  },
});

/** OpenCode does not say what a write replaced, and without that every old line would count as new. */
function overwrittenBy(event: HookEvent): [string, string][] {
  if (event.name !== "pre:file" || event.how !== "write") return [];
  try {
    const stats = fs.statSync(event.file);
    return stats.isFile() && stats.size <= MOST_BYTES_COMPARED ? [[event.file, readText(event.file).text]] : [];
  } catch {
    return []; // A new file, or one that is not text.
  }
}
