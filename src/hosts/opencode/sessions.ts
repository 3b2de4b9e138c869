import { bareName, type Origin } from "../../hooks/event.ts";
import type { Host } from "./host.ts";
import type { Speaker } from "./protocol.ts";
import { placeOf } from "./tool-events.ts";

/** What OpenCode tells once, and later events need. A subagent is a session of its own, with a parent. */
export interface Session {
  id: string;
  parent?: Session;
  /** Whether it was created in this process, rather than resumed. */
  isNew?: boolean;
  busy?: boolean;
  speaker: Speaker;
  contextWindow?: number;
  /** What the hooks said at its start, which every call of the model is given. */
  briefing?: Promise<string | undefined>;
  /** Warnings on their way to the model, by the tool call or the stop that they are about. */
  unheard: Map<string, string[]>;
  /** What each running call overwrites, by call and file. */
  overwritten: Map<string, Map<string, string>>;
  /** How many messages it has been sent. */
  messages: number;
  /** The last message that the stop hooks have judged. */
  judged?: string;
  /** Set while the turn is one that a warning started. `idleTurns` counts those in a row that used no tool. */
  continuation?: { text: string; idleTurns: number };
  /** Under `opencode run`, the turn to take before the process ends. */
  wanted?: Session["continuation"];
}

export interface Sessions {
  known: Map<string, Session>;
  find(id: string): Promise<Session>;
  created(id: string, parentID?: string): void;
}

export function trackSessions({ client }: Host): Sessions {
  const known = new Map<string, Session>();
  const entry = (id: string): Session => {
    const session = known.get(id) ?? { id, speaker: {}, unheard: new Map(), overwritten: new Map(), messages: 0 };
    known.set(id, session);
    return session;
  };
  async function find(id: string): Promise<Session> {
    if (known.has(id)) return entry(id);
    // The guards must run even when OpenCode will not say whose session this is.
    const reply = await client.session.get({ path: { id } }).catch(() => undefined);
    const parent = reply?.data?.parentID ? await find(reply.data.parentID) : undefined;
    return Object.assign(entry(id), parent && { parent });
  }
  const created = (id: string, parentID?: string) =>
    void Object.assign(entry(id), { isNew: true }, parentID && { parent: entry(parentID) });
  return { known, find, created };
}

export const mainOf = (session: Session): Session => (session.parent ? mainOf(session.parent) : session);

export const originOf = (host: Host, session: Session): Origin => ({
  host: "opencode",
  session: mainOf(session).id,
  ...placeOf(host.directory),
  agent: session.parent && session.id,
  agentName: session.speaker.agent && bareName(session.speaker.agent),
  agentPlugin: host.shippedAgents?.find((name) => name === session.speaker.agent) && "pawl",
  contextWindow: session.contextWindow,
});

export function hold(session: Session, about: string, text: string | undefined): void {
  if (text) session.unheard.set(about, [...(session.unheard.get(about) ?? []), text]);
}

export function take(session: Session, about: string): string[] {
  const texts = session.unheard.get(about) ?? [];
  session.unheard.delete(about);
  return texts;
}
