import { messageOf } from "../platform/errors.ts";
import type { Context, Decision, HookEvent } from "./event.ts";
import type { Hook } from "./hook.ts";
import { selectHooks } from "./selection.ts";

/** A decision and the hook that made it. */
export type Finding = { id: string } & Decision;

/** What a host should do about an event. With `block` set, the rest is empty. */
export interface Outcome {
  block?: string;
  rewrite?: { command: string; background: boolean };
  /** For the model. */
  context?: string;
  /** For the user. */
  notice?: string;
}

/** Past about 10,000 characters, Claude Code swaps a hook's text for the path of a file. */
const MOST_CHARACTERS = 9500;

/** Runs every hook that is on for the event. It has no memory, so it also serves to explain. */
export async function consult(event: HookEvent, { dryRun = false } = {}): Promise<Finding[]> {
  const { profile, hooks, problems } = await selectHooks(event.root);
  const findings: Finding[] = problems.map((text) => ({ id: "settings", kind: "notice", text }));
  for (const { hook, on } of hooks) {
    if (on && hook.on.includes(event.name)) findings.push(...(await run(hook, event, { profile, dryRun })));
    if (findings.some(({ kind }) => kind === "block")) break;
  }
  return findings;
}

async function run({ id, safety, wants, load }: Hook, event: HookEvent, context: Context): Promise<Finding[]> {
  try {
    if (wants && !wants(event)) return [];
    const decisions = (await (await load()).check(event, context)) ?? [];
    return [decisions].flat().map((decision) => ({ id, ...decision }));
  } catch (error) {
    const failed = { id, kind: "notice", text: `failed: ${messageOf(error)}` } as const;
    const text = `This guard failed (${messageOf(error)}), so it has not judged this call. Check by hand that it is safe.`;
    return safety ? [failed, { id, kind: "warn", text, topic: `${Math.random()}` }] : [failed];
  }
}

export async function dispatch(event: HookEvent): Promise<Outcome> {
  if (event.name === "session:start") await startAfresh(event);
  const findings = await consult(event);
  if (findings.length === 0) return {};
  const block = findings.find((finding) => finding.kind === "block");
  if (block) return { block: labelled([{ id: block.id, text: `Blocked: ${block.reason}\n${block.instead}` }]) };

  const { isNews } = await import("./memory.ts");
  const fresh = findings.flatMap((finding) => {
    if (finding.kind === "block") return [];
    const topic = `${finding.id} ${("topic" in finding && finding.topic) || finding.text}`;
    // With nowhere to remember it, a warning is repeated rather than lost. At a stop, that would never let the agent go.
    return finding.kind === "rewrite" || orElse(() => isNews(event, topic), event.name !== "stop") ? [finding] : [];
  });
  const rewrite = findings.find((finding) => finding.kind === "rewrite");
  return {
    rewrite: rewrite && { command: rewrite.command, background: rewrite.background },
    context: labelled(fresh.filter(({ kind }) => kind !== "notice")),
    notice: labelled(fresh.filter(({ kind }) => kind === "notice")),
  };
}

/** A context that was compacted or cleared has lost what it was told. */
async function startAfresh(event: HookEvent<"session:start">): Promise<void> {
  const { forgetWhatWasSaid, pruneSessions } = await import("./memory.ts");
  if (event.source !== "resumed") orElse(() => forgetWhatWasSaid(event), undefined);
  if (event.source === "new") orElse(pruneSessions, undefined);
}

function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

/** The longest text gives way first, so that a long one cannot crowd out the others. */
function labelled(said: { id: string; text: string }[]): string | undefined {
  const texts = said.map(({ id, text }) => `[pawl ${id}] ${text}`);
  let room = MOST_CHARACTERS;
  let share = room;
  for (const [nth, { length }] of texts.toSorted((a, b) => a.length - b.length).entries()) {
    share = Math.floor(room / (texts.length - nth));
    if (length > share) break;
    room -= length;
  }
  return texts.map((text) => (text.length > share ? `${text.slice(0, share)}\n[cut]` : text)).join("\n\n") || undefined;
}
