import { type CommandHost, runCommand } from "../../engine/checks.ts";
import type { Stage } from "./stages.ts";

export type StageResult = Stage & { status: "passed" | "failed" | "not-run"; reason?: string; output?: string };

/** `partial`: all that ran passed, tests or a named check among it, but the project lacks some stage. */
export type Verdict = "passed" | "partial" | "failed" | "unverified";

/** Runs every stage, also after a failure, so that one pass shows all that is wrong. */
export async function verify(host: CommandHost, stages: Stage[], onResult: (result: StageResult) => void) {
  const results: StageResult[] = [];
  for (const stage of stages) {
    const result = await runStage(host, stage);
    results.push(result);
    onResult(result);
  }
  return { verdict: verdictOn(results), stages: results };
}

async function runStage(host: CommandHost, stage: Stage): Promise<StageResult> {
  if (!stage.command) return { ...stage, status: "not-run", reason: "no command was found" };
  const { failure } = await runCommand(host, stage.command, {});
  return failure ? { ...stage, status: "failed", ...failure } : { ...stage, status: "passed" };
}

function verdictOn(results: StageResult[]): Verdict {
  if (results.some(({ status }) => status === "failed")) return "failed";
  const passed = results.filter(({ status }) => status === "passed");
  if (!passed.some(({ name }) => name === "tests" || name === "check")) return "unverified";
  return passed.length === results.length ? "passed" : "partial";
}
