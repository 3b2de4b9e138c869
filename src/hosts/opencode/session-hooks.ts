import { messageOf } from "../../platform/errors.ts";
import { brief } from "./briefing.ts";
import { type Host, tellUser } from "./host.ts";
import { judge } from "./judge.ts";
import type { BusEvent, Hooks } from "./protocol.ts";
import { inheritedTurn, takeFurtherTurns } from "./rerun.ts";
import { originOf, type Session, type Sessions, take } from "./sessions.ts";
import { stop } from "./stop.ts";

export function sessionHooks(host: Host, sessions: Sessions): Partial<Hooks> {
  /** OpenCode does not wait for a listener, but it does wait for `dispose`. */
  const listening = new Set<Promise<void>>();

  const announce = (session: Session, name: "pre:compact" | "session:end") =>
    judge(host, () => [{ ...originOf(host, session), name }]);

  async function listen({ type, properties: { sessionID, info, status } }: BusEvent): Promise<void> {
    if (type === "session.created" && info) return sessions.created(info.id, info.parentID);
    const session = sessions.known.get(sessionID ?? info?.id ?? "");
    if (!session) return;
    if (type === "session.status") session.busy = status?.type !== "idle";
    if (type === "session.deleted") sessions.known.delete(session.id);
    if (session.parent) return;
    if (type === "session.compacted") session.briefing = brief(host, session, "compacted");
    if (type === "session.idle") await stop(host, sessions, session);
  }

  return {
    async event({ event }) {
      const heard = listen(event).catch((error) =>
        tellUser(host, `[pawl] The hooks on ${event.type} did not finish: ${messageOf(error)}.`),
      );
      listening.add(heard);
      await heard;
      listening.delete(heard);
    },

    async "chat.message"({ sessionID }, { message: { agent, model }, parts }) {
      const session = await sessions.find(sessionID);
      const { variant, ...chosen } = model ?? { providerID: "", modelID: "" };
      session.speaker = { agent, model: model && chosen, variant };
      if (session.messages++ === 0) session.continuation = inheritedTurn(host, session);
      if (!parts.some(({ text }) => text === session.continuation?.text)) session.continuation = undefined;
      if (!session.parent) session.briefing ??= brief(host, session, session.isNew ? "new" : "resumed");
      await session.briefing;
    },

    async "experimental.chat.system.transform"({ sessionID, model }, { system }) {
      const session = sessions.known.get(sessionID ?? "");
      if (!session) return;
      if (model?.id === session.speaker.model?.modelID) session.contextWindow = model?.limit?.context;
      const briefing = await session.briefing;
      // Every call of the last step is over. One that failed had no result to carry its warnings.
      const news = [briefing, ...[...session.unheard.keys()].flatMap((about) => take(session, about))].filter(Boolean);
      // Each entry is a system message of its own, and some servers refuse a second one.
      if (news.length > 0) system.push([...system.splice(-1), ...news].join("\n\n"));
      session.overwritten.clear();
    },

    async "experimental.session.compacting"({ sessionID }) {
      const session = await sessions.find(sessionID);
      if (!session.parent) await announce(session, "pre:compact");
    },

    async dispose() {
      await Promise.all(listening);
      for (const session of sessions.known.values()) {
        await takeFurtherTurns(host, session).catch((error) =>
          tellUser(host, `[pawl] The agent was not given another turn: ${messageOf(error)}.`),
        );
        if (session.briefing) await announce(session, "session:end");
      }
    },
  };
}
