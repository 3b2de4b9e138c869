import type { Usage } from "../backends/contract.ts";
import { BACKENDS } from "../backends/table.ts";
import { BackendName } from "../platform/backend-name.ts";
import { formatDuration } from "../platform/duration.ts";
import { badInput, Exit, PawlError } from "../platform/errors.ts";
import type { Price } from "../platform/settings.ts";
import { dollars, plural } from "../platform/words.ts";
import type { Spent } from "./history.ts";
import type { RunOptions } from "./journal.ts";

export interface AgentChoice {
  backend: BackendName;
  model?: string;
}

export const nameOf = ({ backend, model }: AgentChoice): string => (model ? `${backend}:${model}` : backend);

/** Reads `BACKEND[:MODEL]`. A model's own name may hold colons. */
export function parseAgent(text: string, what: string): AgentChoice {
  const [name, ...model] = text.trim().split(":");
  const backend = BackendName.safeParse(name).data;
  if (backend) return { backend, model: model.join(":") || undefined };
  throw badInput(
    `"${text}" is not ${what}.`,
    `Give BACKEND or BACKEND:MODEL, where BACKEND is one of ${BackendName.options.join(", ")}.`,
  );
}

const limitReached = (cause: string, flag: string) =>
  new PawlError(Exit.limit, cause, `Go on with \`pawl resume ${flag}\`, giving a higher total.`);

export const outOfTime = ({ maxDuration }: RunOptions, why = "") =>
  limitReached(`Stopped at the time limit of ${formatDuration(maxDuration)}${why}.`, "--max-duration TIME");

export const outOfMoney = ({ maxCost = 0 }: RunOptions) =>
  limitReached(`Stopped at the cost limit of ${dollars(maxCost)}.`, "--max-cost DOLLARS");

const unenforceable = (agent: string) =>
  badInput(
    `The cost limit cannot be enforced: ${agent} reports no cost, and the settings give no price for it.`,
    `Add dollars per million tokens to pawl.json, as "prices": {"${agent}": {"input": 1.25, "output": 10}}, ` +
      "or limit the run with --max-runs and --max-duration instead.",
  );

function priceOf({ prices }: RunOptions, agent: AgentChoice): Price | undefined {
  const key = [nameOf(agent), agent.model, agent.backend].find((name) => name && Object.hasOwn(prices, name));
  return key ? prices[key] : undefined;
}

export function requireKnownCost(options: RunOptions, agent: AgentChoice): void {
  const known = BACKENDS[agent.backend].reportsCost || priceOf(options, agent);
  if (options.maxCost !== undefined && !known) throw unenforceable(nameOf(agent));
}

/** Throws unless the budget has room for one more call. Returns the dollars left, if they are limited. */
export function admit(options: RunOptions, spent: Spent, agent: AgentChoice): number | undefined {
  if (!options.runUnit && options.maxRuns > 0 && spent.runs >= options.maxRuns) {
    throw limitReached(`Stopped at the limit of ${plural(options.maxRuns, "agent run")}.`, "--max-runs N");
  }
  if (options.maxCost === undefined) return undefined;
  requireKnownCost(options, agent);
  // A backend that usually reports cost may not know this model's price, which shows only after a call.
  if (spent.unpricedRuns > 0 && !priceOf(options, agent)) throw unenforceable(nameOf(agent));
  if (spent.costUsd >= options.maxCost) throw outOfMoney(options);
  return options.maxCost - spent.costUsd;
}

/** Fills in the cost from the settings' prices where the backend gave none. */
export function priced(options: RunOptions, agent: AgentChoice, usage: Usage): Usage {
  const price = priceOf(options, agent);
  if (usage.costUsd !== undefined || !price) return usage;
  const { input, output, cachedInput = input } = price;
  const millionths = usage.inputTokens * input + usage.cachedTokens * cachedInput + usage.outputTokens * output;
  return { ...usage, costUsd: millionths / 1e6 };
}

export function describeLimits({ maxRuns, maxCost, maxDuration, timeout, runUnit }: RunOptions): string {
  const unit = runUnit ?? "agent run";
  const runs = maxRuns > 0 ? plural(maxRuns, unit) : `any number of ${unit}s`;
  const cost = maxCost === undefined ? "no cost limit" : dollars(maxCost);
  return `${runs}, ${cost}, ${formatDuration(maxDuration)} in all, ${formatDuration(timeout)} per call`;
}

export function describeCost(spent: Spent): string {
  if (spent.unpricedRuns === 0) return dollars(spent.costUsd);
  const tokens = `${spent.inputTokens + spent.cachedTokens} tokens in, ${spent.outputTokens} out`;
  return spent.costUsd > 0 ? `at least ${dollars(spent.costUsd)} (${tokens})` : tokens;
}

export const describeSpent = (spent: Spent): string =>
  `${plural(spent.runs, "agent run")}, ${describeCost(spent)}, ${formatDuration(spent.durationMs)}`;
