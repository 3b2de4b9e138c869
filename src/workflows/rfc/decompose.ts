import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { attempt, defaultAgent, NoAnswer } from "../../engine/agent.ts";
import { layersOf } from "../../engine/graph.ts";
import { fence, fill, section } from "../../engine/prompt.ts";
import type { Run } from "../../engine/run.ts";
import type { Workflow } from "../../engine/workflow.ts";
import { badInput, Exit } from "../../platform/errors.ts";
import { ifPresent, relativePath, replaceFile } from "../../platform/files.ts";
import { shellWord } from "../../platform/quoting.ts";
import { oneLine } from "../../platform/words.ts";
import { chooseTerms, type Place, readSpec, type TermFlags, Terms } from "./input.ts";
import { describePlan, type Unit, Units, uncoveredSections } from "./plan.ts";
import template from "./prompts/decompose.md";

const TRIES = 3;

const PlanInput = Terms.extend({ specFile: z.string(), out: z.string(), force: z.boolean() });
type PlanInput = z.infer<typeof PlanInput>;

export interface PlanFlags extends TermFlags {
  out?: string;
  force?: boolean;
}

const taken = (file: string, next: string) => badInput(`${file} already exists.`, next);

export function preparePlan(named: string, flags: PlanFlags, place: Place): PlanInput {
  const specFile = path.resolve(place.cwd, named);
  const terms = chooseTerms(readSpec(specFile), flags, place);
  const { dir, name } = path.parse(specFile);
  const out = path.resolve(place.cwd, flags.out ?? path.join(dir, `${name}.plan.json`));
  if (out === specFile) throw badInput("The plan would replace its own spec.", "Name another file with --out.");
  if (fs.existsSync(out) && !fs.statSync(out).isFile()) throw badInput(`${out} is not a file.`, "Name one with --out.");
  if (fs.existsSync(out) && !flags.force) throw taken(out, "Name another file with --out, or replace it with --force.");
  return { ...terms, specFile, out, force: flags.force ?? false };
}

export const rfcPlan: Workflow<PlanInput> = {
  name: "rfc-plan",
  input: PlanInput,
  writes: false,
  agents: ({ stages }, options) => [stages.decompose ?? defaultAgent(options)],
  describe: ({ specFile, out }) => [`Spec: ${specFile}`, `Plan: ${out}`],
  async run(run, input) {
    const units = await decompose(run, input);
    await run.step("save", () => save(input, units));
    const file = relativePath(run.cwd, input.out);
    const words = [file, ...input.checks.flatMap((check) => ["--check", check])].map(shellWord);
    const command = ["pawl rfc run", ...words, ...(input.checks.length > 0 ? [] : ["--check COMMAND"])].join(" ");
    return {
      exit: Exit.passed,
      summary: [`Wrote ${file}.`, ...describePlan(units, input)].join("\n"),
      next: `Read and edit the plan. An agent wrote the units' checks, and running it approves them: \`${command}\`.`,
      result: {
        file: input.out,
        units,
        layers: layersOf(units).map((layer) => layer.map(({ id }) => id)),
        uncovered: uncoveredSections(input.spec, units),
      },
    };
  },
};

async function decompose(run: Run, { spec, checks, stages }: PlanInput): Promise<Unit[]> {
  let problem = "";
  // Each session has its own tries, so that a resume asks again. Only an accepted plan ends the outer step.
  return run.step("units", async () => {
    for (let nth = 1; nth <= TRIES; nth++) {
      const prompt = fill(template, {
        spec: fence(spec, "md"),
        checks: section("Checks that every unit must pass", checks.length > 0 ? fence(checks.join("\n"), "sh") : ""),
        problem: section("Why the last plan was rejected", problem && fence(problem)),
      });
      const job = {
        prompt,
        access: "read",
        answer: z.object({ units: Units }),
        agent: stages.decompose,
        cwd: run.root,
      } as const;
      const outcome = await attempt(run, `decompose:${run.ledger.history.sessions}:${nth}`, job);
      if (outcome.kind === "answer") return outcome.value.units;
      problem = outcome.problem;
      run.say(`the plan was rejected: ${oneLine(problem)}`, "warning");
    }
    throw new NoAnswer(`No valid plan came of ${TRIES} tries: ${oneLine(problem, 600)}`);
  });
}

function save({ out, specFile, force }: PlanInput, units: Unit[]): void {
  const text = `${JSON.stringify({ version: 1, spec: relativePath(path.dirname(out), specFile), units }, null, 2)}\n`;
  const there = ifPresent(() => fs.readFileSync(out, "utf8"));
  if (there !== undefined && there !== text && !force) throw taken(out, "Move it away, then `pawl resume`.");
  fs.mkdirSync(path.dirname(out), { recursive: true });
  replaceFile(out, text);
}
