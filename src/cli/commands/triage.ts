import { type Command, Option } from "commander";
import { fetchOpenItems } from "../../platform/github/fetch-items.ts";
import { resolveRepository } from "../../platform/github/repository.ts";
import { loadSettings } from "../../platform/settings.ts";
import { plural } from "../../platform/words.ts";
import { classify } from "../../workflows/triage/classify.ts";
import {
  CHEAP_MODELS,
  currentResult,
  readSince,
  readTargets,
  type TriageInput,
  USUAL_MAX_RUNS,
} from "../../workflows/triage/input.ts";
import { inWords, tally } from "../../workflows/triage/summary.ts";
import { triage } from "../../workflows/triage/workflow.ts";
import { parallelFlag, type RunFlags, repeated, wholeNumber, withRunFlags } from "../flags.ts";
import { currentRoot, launch, type Preview } from "../launch.ts";
import { tell } from "../terminal.ts";
import { addApplyCommand } from "./triage-apply.ts";

interface TriageFlags extends RunFlags {
  issues?: boolean;
  prs?: boolean;
  label?: string[];
  since?: string;
  limit?: number;
  fresh?: boolean;
  parallel: number;
}

export function register(program: Command): void {
  const command = program
    .command("triage")
    .description("report on every open issue and pull request, with checked evidence; changes nothing on GitHub")
    .argument("[target...]", "OWNER/REPO (default: this clone's), and item numbers (default: all that are open)")
    .enablePositionalOptions()
    .addOption(new Option("--issues", "only issues").conflicts("prs"))
    .option("--prs", "only pull requests")
    .option("--label <name>", "only items with this label; repeatable", repeated)
    .option("--since <when>", "only items updated since a date, or an age such as 30d")
    .option("--limit <n>", "only the newest n items", wholeNumber(1))
    .option("--fresh", "also analyse items that have not changed since their last report")
    .addOption(parallelFlag(8));
  withRunFlags(command, USUAL_MAX_RUNS).action(start);
  addApplyCommand(command);
}

async function start(targets: string[], flags: TriageFlags): Promise<void> {
  const root = currentRoot();
  const settings = loadSettings(root, flags, { maxRuns: USUAL_MAX_RUNS });
  settings.model ??= CHEAP_MODELS[settings.backend];
  const { named, numbers } = readTargets(targets);
  const filters: TriageInput["filters"] = {
    type: flags.issues ? "issue" : flags.prs ? "pr" : undefined,
    labels: flags.label,
    since: flags.since === undefined ? undefined : readSince(flags.since),
    limit: flags.limit,
    numbers,
  };
  const repository = await resolveRepository({ root, onWait: tell }, named);
  const input = { repository, filters, parallel: flags.parallel, fresh: flags.fresh ?? false };
  const project = { cwd: process.cwd(), root, settings };
  await launch(triage, input, project, flags, () => count(root, input));
}

async function count(root: string, { repository, filters, fresh }: TriageInput): Promise<Preview> {
  const items = await fetchOpenItems({ root, onWait: tell, ...repository }, filters);
  const kinds = tally(items.map(classify));
  const toAnalyse = items.filter((item) => fresh || !currentResult(repository, item)).length;
  return {
    lines: [
      `${plural(items.length, "open item")}: ${inWords(kinds) || "nothing to triage"}`,
      `${plural(toAnalyse, "agent run")} needed; ${items.length - toAnalyse} unchanged since their last report`,
    ],
    data: { kinds, toAnalyse, items: items.map((item) => ({ number: item.number, kind: classify(item) })) },
  };
}
