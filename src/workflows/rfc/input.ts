import path from "node:path";
import { z } from "zod";
import { type AgentChoice, parseAgent } from "../../engine/budget.ts";
import { chooseChecks, scriptsBehind } from "../../engine/checks.ts";
import { BackendName } from "../../platform/backend-name.ts";
import { badInput } from "../../platform/errors.ts";
import { relativePath } from "../../platform/files.ts";
import { isRepository, requireCommittable, resolve, status } from "../../platform/git.ts";
import { parseJson } from "../../platform/json.ts";
import { detectInstallCommand } from "../../platform/project.ts";
import { RfcStage, type Settings } from "../../platform/settings.ts";
import { encodingWarnings, readText } from "../../platform/text.ts";
import { landedEarlier } from "./earlier.ts";
import { Plan, Units } from "./plan.ts";

const MAX_SPEC_CHARACTERS = 400_000;

/** What planning and running have in common. */
export const Terms = z.object({
  spec: z.string(),
  checks: z.array(z.string()),
  setup: z.string().optional(),
  warnings: z.array(z.string()).default([]),
  /** A stage that is not here has the run's agent. */
  stages: z.partialRecord(RfcStage, z.object({ backend: BackendName, model: z.string().optional() })),
});
export type Terms = z.infer<typeof Terms>;

/** The plan and the spec are copied here when the run starts, so no later edit can add a command to it. */
export const RfcInput = Terms.extend({
  units: Units,
  /** The units that an earlier run has landed, which are not built again. */
  landed: z.array(z.object({ id: z.string(), commit: z.string() })).default([]),
  base: z.string(),
  /** The package scripts behind the checks, by name. */
  scripts: z.record(z.string(), z.string()),
  parallel: z.int().positive(),
  push: z.boolean(),
  desloppify: z.boolean(),
});
export type RfcInput = z.infer<typeof RfcInput>;

export interface TermFlags {
  check?: string[];
  setup?: string;
  stage?: string[];
}

export interface RfcFlags extends TermFlags {
  parallel: number;
  push?: boolean;
  desloppify?: boolean;
}

export interface Place {
  root: string;
  cwd: string;
  settings: Settings;
}

type Spec = Pick<Terms, "spec" | "warnings">;

export function readSpec(file: string): Spec {
  const saved = readText(file);
  const { text } = saved;
  if (!text.trim()) throw badInput(`${file} is empty.`, "Describe the feature in it.");
  if (text.length <= MAX_SPEC_CHARACTERS) return { spec: text, warnings: encodingWarnings(file, saved) };
  throw badInput(`${file} is over the limit of ${MAX_SPEC_CHARACTERS} characters.`, "Split it into several specs.");
}

function parseStage(text: string): [RfcStage, AgentChoice] {
  const [name, ...agent] = text.split("=");
  const stage = RfcStage.safeParse(name).data;
  if (stage && agent.length > 0) return [stage, parseAgent(agent.join("="), `an agent for ${stage}`)];
  throw badInput(
    `"${text}" does not give a stage its agent.`,
    `Give STAGE=BACKEND[:MODEL], where STAGE is one of ${RfcStage.options.join(", ")}.`,
  );
}

export function chooseTerms(spec: Spec, flags: TermFlags, { cwd, settings }: Place): Terms {
  const configured = Object.entries(settings.rfc.stages).map((entry) => entry.join("="));
  return {
    ...spec,
    checks: chooseChecks(flags.check ?? [], settings, cwd),
    setup: (flags.setup ?? settings.rfc.setup ?? detectInstallCommand(cwd))?.trim() || undefined,
    stages: Object.fromEntries([...configured, ...(flags.stage ?? [])].map(parseStage)),
  };
}

export async function prepareRfc(named: string, flags: RfcFlags, place: Place): Promise<RfcInput> {
  const { root, cwd } = place;
  if (/\.md$/i.test(named)) throw badInput(`${named} is a spec, not a plan.`, "Make its plan with `pawl rfc plan`.");
  const file = path.resolve(cwd, named);
  const saved = readText(file);
  const { spec: specFile, units } = parseJson(named, saved.text, Plan);
  const spec = specFile ? readSpec(path.resolve(path.dirname(file), specFile)) : { spec: "", warnings: [] };
  const terms = chooseTerms(spec, flags, place);
  if (terms.checks.length === 0) {
    throw badInput(
      "There is no check, so nothing would keep the base branch working.",
      "Name one, as in --check 'npm test'.",
    );
  }
  return {
    ...terms,
    warnings: [...encodingWarnings(named, saved), ...terms.warnings],
    units,
    base: await baseBranch(place),
    landed: await landedEarlier(root, units),
    scripts: scriptsBehind([...terms.checks, ...units.flatMap(({ check }) => check ?? [])], cwd),
    parallel: flags.parallel,
    push: flags.push ?? false,
    desloppify: flags.desloppify ?? false,
  };
}

async function baseBranch({ root, cwd }: Place): Promise<string> {
  if (!isRepository(root))
    throw badInput(`${root} is not a git repository.`, "Run `git init` and make a first commit.");
  await requireCommittable({ root });
  const { head, branch } = await status({ root });
  if (!head) throw badInput("The repository has no commit to build on.", "Make a first commit.");
  if (!branch) throw badInput("HEAD is detached, so there is no branch to land on.", "Switch to a branch.");
  const folder = relativePath(root, cwd);
  if (cwd !== root && !(await resolve({ root }, `${head}:${folder}`))) {
    throw badInput(
      `Nothing in ${folder} is committed, so no unit could work there.`,
      "Run it from the project's root.",
    );
  }
  return branch;
}
