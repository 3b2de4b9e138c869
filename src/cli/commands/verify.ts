import type { Command } from "commander";
import { parseTaskList } from "../../engine/tasks/task-list.ts";
import { badInput, Exit, PawlError } from "../../platform/errors.ts";
import { projectRoot } from "../../platform/places.ts";
import { loadSettings } from "../../platform/settings.ts";
import { encodingWarnings, readText } from "../../platform/text.ts";
import { stagesOf } from "../../workflows/prd/stages.ts";
import { type StageResult, verify } from "../../workflows/prd/verify.ts";
import { checkFlag, type JsonFlag, jsonFlag } from "../flags.ts";
import { print, printJson, tell } from "../terminal.ts";

const ENDINGS = {
  passed: { exit: Exit.passed, words: "Every stage passed." },
  partial: { exit: Exit.passed, words: "All that ran passed. The stages that did not run are unchecked." },
  failed: { exit: Exit.refused, words: "Verification failed." },
  unverified: { exit: Exit.couldNotRun, words: "Not verified, as no tests ran. Name their command with --check." },
};
const TONES = { passed: "good", failed: "bad", "not-run": "plain" } as const;

export function register(program: Command): void {
  program
    .command("verify")
    .description("run the project's build, types, lint and tests, and report each")
    .argument("[plan]", "a plan whose validation commands must pass too")
    .addOption(checkFlag())
    .option("--timeout <time>", "most time for one check (default: 30m)")
    .addOption(jsonFlag())
    .action(async (plan: string | undefined, flags: JsonFlag & { check?: string[]; timeout?: string }) => {
      const root = projectRoot(process.cwd());
      const settings = loadSettings(root, flags);
      const checks = [...new Set([...(flags.check ?? settings.checks), ...(plan ? checksOf(plan) : [])])];
      // A package of a monorepo has commands of its own. Any other folder means the whole project.
      const cwd = !plan && stagesOf(process.cwd(), []).some(({ command }) => command) ? process.cwd() : root;
      const say = flags.json ? tell : print;
      const host = { cwd, options: settings, signal: untilInterrupted() };
      const outcome = await verify(host, stagesOf(cwd, checks), (each) => say(describe(each), TONES[each.status]));
      if (flags.json) printJson(outcome);
      else print(`\n${ENDINGS[outcome.verdict].words}`);
      process.exitCode = ENDINGS[outcome.verdict].exit;
    });
}

function checksOf(plan: string): string[] {
  const saved = readText(plan);
  for (const warning of encodingWarnings(plan, saved)) tell(warning, "warning");
  const { checks } = parseTaskList(plan, saved.text);
  if (checks.length > 0) return checks;
  throw badInput(`${plan} has no validation commands.`, 'Add them under a "Validation" heading, or leave it out.');
}

function untilInterrupted(): AbortSignal {
  const stop = new AbortController();
  const interrupted = new PawlError(Exit.interrupted, "Interrupted.", "Run it again for a verdict.");
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(name, () => stop.abort(interrupted));
  return stop.signal;
}

function describe({ name, status, command, reason, output }: StageResult): string {
  const line = `${name.padEnd(5)}  ${status.replace("-", " ").padEnd(7)}  ${reason ?? command}`;
  return output?.trim() ? `${line}\n${output.trim().replace(/^/gm, "  | ")}` : line;
}
