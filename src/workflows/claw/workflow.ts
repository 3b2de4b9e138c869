import { z } from "zod";
import { ask, defaultAgent } from "../../engine/agent.ts";
import { PlainText } from "../../engine/answer.ts";
import { runChecks } from "../../engine/checks.ts";
import { desloppify } from "../../engine/desloppify.ts";
import { fence, fill, section } from "../../engine/prompt.ts";
import type { Run } from "../../engine/run.ts";
import { describeSkills, Skill } from "../../engine/skills.ts";
import type { Workflow } from "../../engine/workflow.ts";
import { badInput, Exit } from "../../platform/errors.ts";
import { snapshot } from "../../platform/snapshot.ts";
import { oneLine } from "../../platform/words.ts";
import type { Sitting } from "./commands.ts";
import { compact, isNearLimit } from "./compact.ts";
import turnPrompt from "./prompts/turn.md";
import { appendExchange, readSession, sessionFile, shorten } from "./store.ts";
import { renderTranscript, storable } from "./transcript.ts";

export const MESSAGE_LIMIT = 100_000;

const TurnInput = z.object({
  session: z.string(),
  at: z.string(),
  message: z.string(),
  skills: z.array(Skill),
  cleanUp: z.object({ checks: z.array(z.string()) }).optional(),
});
type TurnInput = z.infer<typeof TurnInput>;

export const tooLong = () =>
  badInput(
    `The message is over the limit of ${MESSAGE_LIMIT} characters.`,
    "Save it in the project and name the file.",
  );

export function turnInput({ session, skills, cleanUp }: Sitting, typed: string): TurnInput {
  if (typed.length > MESSAGE_LIMIT) throw tooLong();
  if (!typed.trim()) throw badInput("The message is empty.", "Say what you want to ask.");
  return { session, skills, cleanUp, at: new Date().toISOString(), message: storable(typed) };
}

const MODES = {
  read: { name: "claw", rule: "You can read the project, and cannot change it." },
  write: { name: "claw-write", rule: "You may edit files. Name each file that you change." },
};

/** One turn is one run. The session gets the message only together with a finished answer. */
const turnWith = (access: keyof typeof MODES): Workflow<TurnInput> => ({
  name: MODES[access].name,
  input: TurnInput,
  writes: access === "write",
  agents: (_, options) => [defaultAgent(options)],
  describe: ({ session, message }) => [`Session: ${session} (${access} access)`, `Message: ${oneLine(message)}`],
  async run(run, { session, at, message, skills, cleanUp }) {
    const prompt = fill(turnPrompt, {
      rule: MODES[access].rule,
      skills: describeSkills(skills),
      history: await historyOf(run, session),
      message: fence(message),
    });
    const before = cleanUp && (await run.step("before", () => snapshot(run)));
    const answer = await ask(run, "answer", { prompt, access, answer: PlainText });
    if (before) await cleanUpSince(run, before, cleanUp.checks);
    const reply = { at: new Date().toISOString(), role: "Assistant", text: answer };
    await run.step("record", () => appendExchange(session, { at, role: "User", text: message }, reply));
    return { exit: Exit.passed, summary: answer, result: { session, file: sessionFile(session), answer } };
  },
});

export const readingTurn = turnWith("read");
export const writingTurn = turnWith("write");

/** A turn that only talked runs no check. Checks that already fail could say nothing about a clean-up. */
async function cleanUpSince(run: Run, before: string, checks: string[]): Promise<void> {
  if (await run.step("unchanged", async () => (await snapshot(run)) === before)) return;
  const failure = await run.step("checks", () => runChecks(run, checks));
  const ground = { repo: run, commit: false, protect: [], own: [] };
  if (failure) run.say(`nothing was cleaned up, as ${failure.reason}`, "warning");
  else await desloppify(run, "clean-up", { ground, before, checks });
}

async function historyOf(run: Run, session: string): Promise<string> {
  const original = isNearLimit(readSession(session)) && (await shorten(session, compact));
  if (original) run.say(`the history was near its limit and was compacted; the original is ${original}`, "warning");
  const history = readSession(session);
  const empty = !history.notes && history.turns.length === 0;
  return empty ? "" : section("The conversation so far", fence(renderTranscript(history), "markdown"));
}
