import type { Command } from "commander";
import { badInput, Exit } from "../../platform/errors.ts";
import { fetchLogin, resolveRepository } from "../../platform/github/repository.ts";
import { projectRoot } from "../../platform/places.ts";
import { loadSettings } from "../../platform/settings.ts";
import { oneLine, plural } from "../../platform/words.ts";
import { carryOut, type Outcome, type Proposal, propose } from "../../workflows/triage/apply/apply.ts";
import { readTargets } from "../../workflows/triage/input.ts";
import { confirm } from "../confirm.ts";
import { type JsonFlag, jsonFlag } from "../flags.ts";
import { print, printJson, tell } from "../terminal.ts";

interface ApplyFlags extends JsonFlag {
  yes?: boolean;
  dryRun?: boolean;
}

const VERBS = { comment: "comment", close: "answer and close", merge: "squash-merge", none: "leave" };

export function addApplyCommand(triage: Command): void {
  triage
    .command("apply")
    .description("list the actions that triage proposes, and carry them out on GitHub after a yes")
    .argument("[target...]", "OWNER/REPO (default: this clone's), and item numbers (default: all)")
    .option("--yes", "act without being asked")
    .option("--dry-run", "say what would be done, and do nothing")
    .addOption(jsonFlag())
    .hook("preAction", () => refuseFlagsOf(triage))
    .action(apply);
}

/** They would have no effect, and one may be a --dry-run or a filter that the user counts on. */
function refuseFlagsOf(triage: Command): void {
  const given = triage.options.find((option) => triage.getOptionValueSource(option.attributeName()) === "cli");
  if (given)
    throw badInput(
      `${given.long} stands before "apply".`,
      "Put flags after it: `pawl triage apply --help` lists them.",
    );
}

async function apply(targets: string[], { yes, dryRun, json }: ApplyFlags): Promise<void> {
  const { named, numbers } = readTargets(targets);
  const client = { root: projectRoot(process.cwd()), onWait: tell };
  const { prefix } = loadSettings(client.root).triage;
  const github = { ...client, ...(await resolveRepository(client, named)) };
  const repository = `${github.owner}/${github.name}`;
  const voice = { prefix, login: await fetchLogin(github) };

  const proposals = await propose(github, voice, numbers);
  const due = dryRun ? [] : proposals.filter(({ decision }) => decision.action !== "none");
  const asks = due.length > 0 && !yes;
  const say = json ? tell : print;
  if (!json || asks) say(proposals.map(describe).join("\n") || "No open item has a proposed action.");
  if (asks) {
    await confirm(`Act on ${plural(due.length, "item")} of ${repository} as ${voice.login}?`, "Nothing was changed.");
  }

  const outcomes = new Map<Proposal, Outcome>();
  for (const proposal of due) {
    const outcome = await carryOut(github, voice, proposal);
    outcomes.set(proposal, outcome);
    if (outcome.status === "done") say(`${headingOf(proposal)}: done`, "good");
    else {
      say(`${headingOf(proposal)}: stopped, as ${outcome.reason}`, "bad");
      process.exitCode = Exit.refused;
    }
  }
  if (json) printJson({ repository, actions: proposals.map((each) => rowOf(each, outcomes.get(each))) });
}

const headingOf = ({ result, decision }: Proposal) => `#${result.number} ${VERBS[decision.action]}`;

/** A comment is shown whole, because a yes puts it under the user's name. */
function describe(proposal: Proposal): string {
  const { result, decision } = proposal;
  const heading = `${headingOf(proposal)}: ${oneLine(result.title, 80)}`;
  if (decision.action === "none") return `${heading} (${decision.reason})`;
  if (decision.action === "merge") return `${heading} (at ${decision.head.slice(0, 12)})`;
  return `${heading}\n${(decision.comment ?? "The answer is already posted.").replace(/^/gm, "  | ")}`;
}

function rowOf({ result: { number, title, url }, decision }: Proposal, outcome?: Outcome): object {
  return { number, title, url, ...decision, status: decision.action === "none" ? "skipped" : "proposed", ...outcome };
}
