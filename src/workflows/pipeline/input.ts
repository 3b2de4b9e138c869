import path from "node:path";
import { z } from "zod";
import { globFromRoot } from "../../engine/baseline.ts";
import { chooseChecks } from "../../engine/checks.ts";
import { badInput } from "../../platform/errors.ts";
import { isRepository, requireCommittable } from "../../platform/git.ts";
import type { Settings } from "../../platform/settings.ts";
import { readText } from "../../platform/text.ts";
import { parseYaml } from "../../platform/yaml.ts";
import implement from "./presets/implement.yaml";
import research from "./presets/research.yaml";
import { accessOf, checksOf, labelOf, PipelineFile, Step } from "./steps.ts";

export const PRESETS: Record<string, string> = { implement, research };

const MAX_FEATURES = 1000;
const MAX_FEATURE_CHARACTERS = 20_000;

/** Settled when the run starts, so that no agent can rewrite a later step. */
export const PipelineInput = z.object({
  steps: z.array(Step),
  /** Empty for a pipeline that runs once, on no feature. */
  features: z.array(z.string()),
  checks: z.array(z.string()),
  protect: z.array(z.string()),
});
export type PipelineInput = z.infer<typeof PipelineInput>;

export interface PipelineRequest {
  file?: string;
  preset?: string;
  step?: string[];
  each?: string;
  feature?: string[];
  check?: string[];
  protect?: string[];
  desloppify?: boolean;
}

export async function preparePipeline(
  request: PipelineRequest,
  { root, cwd, settings }: { root: string; cwd: string; settings: Settings },
): Promise<PipelineInput> {
  const written = pipelineOf(request, cwd);
  const steps = request.desloppify ? withCleanUps(written.steps) : written.steps;
  const features = featuresOf(request, cwd);
  if (features.length === 0 && (request.preset || JSON.stringify(steps).includes("{{feature}}"))) {
    throw badInput("This pipeline needs a feature to work on.", "Give --feature TEXT, or --each FILE.");
  }
  for (const step of steps) {
    const backend = step.backend ?? settings.backend;
    if (!step.tools || backend === "claude") continue;
    throw badInput(
      `The step "${labelOf(step)}" lists tools, and Pawl cannot hold ${backend} to a list.`,
      "Use `access: read` or `access: none` instead, or `backend: claude`.",
    );
  }
  const asked = request.check ?? written.checks;
  const unused = asked?.find((check) => !steps.some((step) => checksOf(step, asked).includes(check)));
  if (unused) {
    throw badInput(
      `No step would run the check \`${unused}\`.`,
      "Shared checks follow an agent that writes and has no `checks` of its own. Put this one in a step's `checks`.",
    );
  }
  if (steps.some(({ commit }) => commit)) {
    if (!isRepository(root)) throw badInput("A commit step needs a git repository.", `Run \`git init\` in ${root}.`);
    await requireCommittable({ root });
  }
  return {
    steps,
    features,
    checks: asked ?? chooseChecks([], settings, cwd),
    protect: (request.protect ?? []).map((glob) => globFromRoot(root, cwd, glob)),
  };
}

function pipelineOf({ file, preset, step }: PipelineRequest, cwd: string): PipelineFile {
  if ([file, preset, step].filter(Boolean).length !== 1) {
    throw badInput("A pipeline needs one source of steps.", "Give a FILE, or --preset NAME, or --step PROMPT.");
  }
  if (step?.some((prompt) => !prompt.trim())) throw badInput("A --step is empty.", "Say what its agent should do.");
  if (step) return { steps: step.map((prompt) => ({ prompt })) };
  if (preset) return parseYaml(preset, PRESETS[preset] ?? "", PipelineFile);
  return parseYaml(file ?? "", readText(path.resolve(cwd, file ?? "")).text, PipelineFile);
}

const withCleanUps = (steps: Step[]): Step[] =>
  steps.flatMap((step, at): Step[] =>
    step.prompt && accessOf(step) === "write" && !steps[at + 1]?.desloppify
      ? [step, { desloppify: "true", ...(step.checks && { checks: step.checks }) }]
      : [step],
  );

function featuresOf({ each, feature = [] }: PipelineRequest, cwd: string): string[] {
  const lines = each === undefined ? [] : readText(path.resolve(cwd, each)).text.split(/[\r\n]+/);
  const listed = lines.map((line) => line.trim()).filter(Boolean);
  if (each !== undefined && listed.length === 0)
    throw badInput(`${each} lists no features.`, "Write one on each line.");
  const features = [...listed, ...feature];
  if (features.length <= MAX_FEATURES && features.every(({ length }) => length <= MAX_FEATURE_CHARACTERS))
    return features;
  throw badInput(
    `The limit is ${MAX_FEATURES} features of ${MAX_FEATURE_CHARACTERS} characters each.`,
    "Split the list, or move long text into a context file.",
  );
}
