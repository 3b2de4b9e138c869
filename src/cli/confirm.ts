import { createInterface } from "node:readline";
import { badInput, refused } from "../platform/errors.ts";
import { tell } from "./terminal.ts";

/** Returns only after a yes that was typed on a terminal. `otherwise` says what did not happen. */
export async function confirm(question: string, otherwise: string): Promise<void> {
  if (!process.stdin.isTTY) {
    throw badInput(
      `${question} That needs a yes, and there is no terminal to ask on.`,
      "If the owner agrees, add --yes.",
    );
  }
  tell(`${question} This cannot be undone. Type yes to go on.`);
  const lines = createInterface({ input: process.stdin, terminal: false });
  const { value = "" } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (value.trim().toLowerCase() !== "yes") throw refused(otherwise, "Run it again when you are ready.");
}
