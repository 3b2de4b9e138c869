import { type Host, tellUser } from "./host.ts";
import { judge } from "./judge.ts";
import { hold, mainOf, originOf, type Session, type Sessions } from "./sessions.ts";

/** Claude Code's limit too: an agent that only answers in words is let go. */
const MOST_IDLE_TURNS = 8;

/** Runs the stop hooks on a main session that has gone idle, and starts another turn if they warn. */
export async function stop(host: Host, sessions: Sessions, session: Session): Promise<void> {
  const { id, messages, continuation } = session;
  const { data, error } = await host.client.session.messages({ path: { id }, query: { limit: 1 } });
  if (error) throw new Error("OpenCode did not give the last message");
  const { info, parts = [] } = data?.at(-1) ?? {};
  // One turn can go idle twice, and neither a compaction nor a failure of the API is the agent's own stop.
  if (!info || info.id === session.judged || info.summary === true) return;
  if (info.error && info.error.name !== "MessageAbortedError") return;
  session.judged = info.id;

  const facts = {
    continued: !!continuation,
    lastMessage: info.role === "assistant" ? (parts.findLast(({ type }) => type === "text")?.text ?? "") : "",
    // A turn that ends on a tool call was ended by a refused permission.
    interrupted: !!info.error || !info.finish || info.finish === "tool-calls",
    background: [...sessions.known.values()]
      .filter((each) => each.parent && each.busy && mainOf(each) === session)
      .map(() => ({})),
  };
  const outcome = await judge(host, () => [{ ...originOf(host, session), name: "stop", ...facts }]);
  const text = outcome.block ?? outcome.context;
  if (!text) return;

  const idleTurns = (continuation?.idleTurns ?? 0) + 1;
  const userHasSpoken = session.messages !== messages;
  if (facts.interrupted || userHasSpoken || !session.speaker.agent || idleTurns > MOST_IDLE_TURNS) {
    return host.oneTurn ? tellUser(host, text) : hold(session, "stop", text);
  }
  session.continuation = { text, idleTurns };
  if (host.oneTurn) {
    session.wanted = session.continuation;
    return;
  }
  const body = { ...session.speaker, parts: [{ type: "text", text }] };
  if ((await host.client.session.promptAsync({ path: { id }, body })).error) {
    hold(session, "stop", text);
    throw new Error("OpenCode refused to start another turn");
  }
}
