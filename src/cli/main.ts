import { CommanderError } from "commander";
import { endingOf } from "../engine/workflow.ts";
import { badInput, Exit } from "../platform/errors.ts";
import { createProgram } from "./program.ts";
import { printJson, tell } from "./terminal.ts";

function fail(error: unknown): void {
  const usage = error instanceof CommanderError; // Commander has already printed its own message.
  if (usage && error.exitCode === Exit.passed) return;
  const { exit, summary, next } = endingOf(usage ? badInput(error.message, "Add --help to see the usage.") : error);
  process.exitCode = exit;
  if (!usage) tell(`pawl: ${summary}\n${next}`, "bad");
  if (process.argv.includes("--json")) printJson({ status: "error", exitCode: exit, summary, next });
}

// A reader that goes away, as in `pawl loop | head`, must not take a run down with it.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

createProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch(fail);
