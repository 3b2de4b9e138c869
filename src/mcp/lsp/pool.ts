import { setMaxListeners } from "node:events";
import { formatDuration } from "../../platform/duration.ts";
import { couldNotRun } from "../../platform/errors.ts";
import type { ServerSpec } from "./choose-server.ts";
import { type Session, startSession } from "./session.ts";

/** The place of one server for one root. Calls take turns, so none sees another's half-sent changes. */
interface Slot {
  turn: Promise<unknown>;
  session?: Session;
  idle?: NodeJS.Timeout;
  closed?: true;
}

const slots = new Map<string, Slot>();

type Question<T> = (session: Session) => Promise<T>;

/** Puts a question to the server of `spec`, in step with the disk. `question` may be repeated, so it changes nothing. */
export function withServer<T>(spec: ServerSpec, question: Question<T>, signal?: AbortSignal): Promise<T> {
  const key = `${spec.name} ${spec.root}`;
  const slot = slots.get(key) ?? { turn: Promise.resolve() };
  slots.set(key, slot);
  const answer = slot.turn.then(async () => {
    clearTimeout(slot.idle);
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(noAnswerYet(spec)), spec.timeout);
    signal?.addEventListener("abort", () => patience.abort(signal.reason));
    setMaxListeners(0, patience.signal);
    try {
      signal?.throwIfAborted();
      return await answerIn(slot, spec, question, patience.signal);
    } finally {
      clearTimeout(timer);
      slot.idle = setTimeout(() => {
        slot.turn = slot.turn.then(() => vacate(slot));
      }, spec.idleTimeout).unref();
    }
  });
  slot.turn = answer.catch(() => {});
  return answer;
}

async function answerIn<T>(slot: Slot, spec: ServerSpec, question: Question<T>, patience: AbortSignal): Promise<T> {
  if (JSON.stringify(slot.session?.spec) !== JSON.stringify(spec)) await vacate(slot);
  for (let crashes = 0; ; await vacate(slot)) {
    if (slot.closed) throw couldNotRun("Pawl's MCP server is shutting down.", "Start it again.");
    slot.session ??= startSession(spec);
    const { session } = slot;
    try {
      if ((await session.catchUp(patience)) === "in step") return await question(session);
    } catch (error) {
      if (!session.connection.hasEnded()) throw error;
      if (++crashes < 2) continue;
      await vacate(slot);
      throw error;
    }
  }
}

/** The server keeps running after this, so that a later call finds it further along. */
const noAnswerYet = ({ name, timeout }: ServerSpec) =>
  couldNotRun(
    `No answer yet from ${name} after ${formatDuration(timeout)}, so the result is unknown.`,
    "It may still be loading: ask again, or raise lsp.timeout.",
  );

async function vacate(slot: Slot) {
  await slot.session?.connection.close();
  slot.session = undefined;
}

export async function endServers(): Promise<void> {
  const all = [...slots.values()];
  slots.clear();
  for (const slot of all) slot.closed = true;
  await Promise.all(all.map(vacate));
}
