import { setTimeout as sleep } from "node:timers/promises";
import { relativePath } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";
import { plural, some } from "../../platform/words.ts";
import type { Check, Decision, HookEvent } from "../event.ts";
import { scriptOf } from "../shell/parse.ts";
import { holdsTheShell, isServer } from "../shell/servers.ts";
import { cooldownLeft, MOST_STALLED, type Move, nextMove } from "../work/machine.ts";
import { bindWork, endWork, saveWork, type Work, workIn, workOf } from "../work/record.ts";
import { type Survey, survey } from "../work/survey.ts";

const MOST_LISTED = 15;

export const check: Check<"stop" | "post:bash"> = (event, { dryRun }) => {
  if (dryRun) return undefined;
  return event.name === "stop" ? atStop(event) : claim(event);
};

const nameOf = ({ root, plan }: Work) => relativePath(root, plan);

const checksOf = ({ checks }: Work) => some(checks.map((command) => `\`${command}\``));

/** The shell does not know which conversation it serves, but the hook that sees its output does. */
function claim({ root, cwd, session, output }: HookEvent<"post:bash">): Decision[] {
  const work = [workIn(root), workIn(projectRoot(cwd))].find(
    (each) => each?.state === "offered" && output.includes(each.ticket),
  );
  if (!work || !session) return [];
  bindWork(work, session);
  const text = `This conversation is now working on ${nameOf(work)}. Checks: ${checksOf(work) || "none"}.`;
  return [
    { kind: "warn", text, topic: work.ticket },
    { kind: "notice", text: `${text} /stop-work ends it.`, topic: `${work.ticket} started` },
  ];
}

/** Work that ends wakes the agent, and so brings another stop. A dev server never would. */
const isAwaited = (command: string | undefined, cwd: string) =>
  command === undefined || !scriptOf({ command, cwd }).commands.some((one) => holdsTheShell(one) && isServer(one));

async function atStop({ session, cwd, interrupted, background }: HookEvent<"stop">): Promise<Decision | undefined> {
  const work = workOf(session);
  if (!work || interrupted || background.some(({ command }) => isAwaited(command, cwd))) return undefined;
  // Waited out rather than skipped: a headless host exits at the first stop that is let through.
  await sleep(cooldownLeft(work.tally, Date.now()));
  const found = await survey(work);
  if (workOf(session)?.ticket !== work.ticket) return undefined; // It was stopped while the checks ran.

  const move = nextMove(work.tally, found, work.cap, Date.now());
  if (move.kind === "continue") {
    saveWork({ ...work, tally: move.tally });
    const nth = move.tally.continuations;
    return { kind: "warn", text: whatRemains(work, found, nth), topic: `${work.ticket} ${nth}` };
  }
  if (move.kind !== "blocked") endWork(work, move.kind);
  const text = forUser(work, found, move);
  return { kind: "notice", text, topic: `${work.ticket} ${text}` };
}

function section(heading: string, items: string[]): string[] {
  if (items.length === 0) return [];
  const rest = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more`] : [];
  return [heading, ...[...items.slice(0, MOST_LISTED), ...rest].map((item) => `- ${item}`)];
}

const whatRemains = (work: Work, { open, blocked, failing, evidence }: Survey, nth: number) =>
  [
    `${nameOf(work)} is not finished (continuation ${nth} of at most ${work.cap}). Go on with what remains.`,
    `Mark a task with \`${work.cli} work done ID\`. If only the user can unblock it, use \`work block ID\` and tell them why.`,
    ...section("Open tasks:", open),
    ...section("Blocked, so leave them:", blocked),
    ...section("Checks that did not pass:", failing),
  ].join("\n") + evidence;

function forUser(work: Work, { open, blocked, failing }: Survey, move: Exclude<Move, { kind: "continue" }>): string {
  const name = nameOf(work);
  if (move.kind === "gave-up") {
    const why =
      move.why === "stalled"
        ? `after ${MOST_STALLED} continuations with no progress`
        : `at its cap of ${plural(work.cap, "continuation")}`;
    return `Gave up on ${name} ${why}. Left: ${some([...open, ...blocked, ...failing])}. /start-work takes it up again.`;
  }
  if (move.kind === "blocked") return `${name} is not finished, and waits for you. Blocked: ${some(blocked)}.`;
  return `${name} is finished: every task is marked done, and ${work.checks.length > 0 ? `${checksOf(work)} passed` : "it has no checks"}.`;
}
