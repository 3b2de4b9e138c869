import { describeLimits, nameOf } from "../../engine/budget.ts";
import { asPawlError, Exit } from "../../platform/errors.ts";
import { plural } from "../../platform/words.ts";
import { COMMANDS, parseCommand, runCommand, type Sitting } from "../../workflows/claw/commands.ts";
import { readSession } from "../../workflows/claw/store.ts";
import { print, tell } from "../terminal.ts";
import { openEditor } from "./editor.ts";
import { type TurnWorkflow, takeTurn } from "./turn.ts";

const isExit = (input: string) => /^\/?exit$/.test(input.trim());

function onSignals(signals: string[], listener: () => void): void {
  for (const signal of signals) process.on(signal, listener);
}

async function respond(sitting: Sitting, workflow: TurnWorkflow, input: string, signal: AbortSignal): Promise<void> {
  const command = parseCommand(input);
  if (command) print(await runCommand(sitting, command.name, command.argument));
  else await takeTurn(sitting, workflow, input, signal);
}

/** With nobody watching, the first failure ends it: later messages would build on an answer that never came. */
export async function playScript(sitting: Sitting, workflow: TurnWorkflow, inputs: string[]): Promise<void> {
  const stop = new AbortController();
  onSignals(["SIGINT", "SIGTERM", "SIGHUP"], () => stop.abort());
  for (const input of inputs) {
    if (isExit(input)) return;
    await respond(sitting, workflow, input, stop.signal);
  }
}

export async function converse(sitting: Sitting, workflow: TurnWorkflow): Promise<void> {
  const { session, options } = sitting;
  const access = workflow.writes ? "may edit files" : "read-only";
  tell(
    `Session ${session} (${plural(readSession(session).turns.length, "turn")}), ${nameOf(options)}, ${access}. /help lists the commands.`,
  );
  tell(`Limits: ${describeLimits(options)}`, "activity");

  let turn = new AbortController();
  const words = Object.keys(COMMANDS).map((name) => `/${name}`);
  const editor = openEditor(words, () => turn.abort());
  onSignals(["SIGINT"], () => turn.abort());
  onSignals(["SIGTERM", "SIGHUP"], () => {
    process.exitCode = Exit.interrupted;
    turn.abort();
    editor.close();
  });
  for await (const input of editor.lines(() => `${sitting.session}> `)) {
    if (isExit(input)) break;
    if (!input.trim()) continue;
    turn = new AbortController();
    await respond(sitting, workflow, input, turn.signal).catch((error) => {
      const { exit, message, next } = asPawlError(error);
      if (exit === Exit.interrupted) tell("Stopped. The turn was not recorded.", "activity");
      else tell(`${message}\n${next}`, "bad");
    });
  }
  editor.close();
}
