import { z } from "zod";
import { splitMarkdown } from "../../catalog/markdown.ts";
import { graphProblem, layersOf } from "../../engine/graph.ts";
import { oneLine, plural, some } from "../../platform/words.ts";
import { Tier } from "./tiers.ts";

const MAX_UNITS = 500;

const Text = z.string().regex(/\S/, "expected some text");

/** An id names a branch and a folder, also on a disk that ignores case. */
const Id = z
  .string()
  .max(48)
  .regex(/^[a-z0-9]+(?:[-_][a-z0-9]+)*$/, "expected lower-case letters and digits, joined by hyphens");

const ProjectPath = Text.refine(
  (file) => !/^(?:[/\\~]|[a-z]:)|(?:^|[/\\])(?:\.\.|\.git)(?:[/\\]|$)/i.test(file),
  "expected a path inside the project",
);

/** Unknown keys are errors: a misspelt `check` must not quietly turn a gate off. */
export const Unit = z.strictObject({
  id: Id,
  name: Text.describe("The subject of its commit"),
  rfcSections: z.array(Text).default([]).describe("The headings of the spec that it covers"),
  description: Text,
  deps: z.array(Id).default([]).describe("The units that must land before it can start"),
  acceptance: z.array(Text).min(1).max(50),
  tier: Tier,
  files: z.array(ProjectPath).optional().describe("The files that it is expected to change"),
  check: Text.optional().describe("A shell command that passes once the unit is done"),
});
export type Unit = z.infer<typeof Unit>;

export const Units = z
  .array(Unit)
  .min(1)
  .max(MAX_UNITS)
  .superRefine((units, context) => {
    const problem = graphProblem(
      units.map(({ id, deps }) => ({ id, depends_on: deps })),
      "unit",
    );
    if (problem) context.addIssue(problem);
  });

export const Plan = z.strictObject({
  version: z.literal(1).default(1),
  /** The spec's path, from the plan's folder. */
  spec: Text.optional(),
  units: Units,
});

/** A heading without its marks and number, so that "## 2. Storage" and "storage" are the same section. */
const titleOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/^[#§\s]*(?:\d+(?:\.\d+)*[.)]?\s+)?/, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

const numberOf = (heading: string) => /^[#§\s]*(\d+(?:\.\d+)*)/.exec(heading)?.[1];

function headingsOf(spec: string): { level: number; text: string }[] {
  const { prose } = splitMarkdown(spec.replace(/\r\n?/g, "\n"));
  const found = [...prose.matchAll(/^(#{1,6})[ \t]+(\S.*)/gm)];
  return found.map(([, marks = "", text = ""]) => ({ level: marks.length, text: text.trim() }));
}

/** The innermost sections that no unit names, either itself or by a heading above it. */
export function uncoveredSections(spec: string, units: Pick<Unit, "rfcSections">[]): string[] {
  const named = new Set(
    units
      .flatMap(({ rfcSections }) => rfcSections)
      .map((name) => (/\p{L}/u.test(name) ? titleOf(name) : (numberOf(name) ?? name))),
  );
  const headings = headingsOf(spec);
  let coveredBelow = Infinity;
  return headings.flatMap(({ level, text }, nth) => {
    if (level > coveredBelow) return [];
    const covered = named.has(titleOf(text)) || named.has(numberOf(text) ?? text);
    coveredBelow = covered ? level : Infinity;
    return covered || (headings[nth + 1]?.level ?? 0) > level ? [] : [text];
  });
}

/** A command in full and on one line, with nothing hidden, since this is the text that a person approves. */
const shown = (command: string): string =>
  command.replace(/[\p{Cc}\p{Cf}]/gu, (mark) => (mark === "\n" ? "\\n" : `\\u{${mark.codePointAt(0)?.toString(16)}}`));

interface Terms {
  spec: string;
  warnings: string[];
  setup?: string;
  checks: string[];
}

export function describePlan(units: Unit[], { spec, setup, checks, warnings }: Terms): string[] {
  const layers = layersOf(units);
  const uncovered = uncoveredSections(spec, units).map((heading) => oneLine(heading));
  return [
    `${plural(units.length, "unit")} in ${plural(layers.length, "layer")}:`,
    ...layers.map((layer, nth) => `  ${nth + 1}. ${layer.map(({ id, tier }) => `${id} (${tier})`).join(", ")}`),
    "Commands:",
    ...(setup ? [`  setup: ${shown(setup)}`] : []),
    ...(checks.length > 0 ? checks.map((check) => `  check: ${shown(check)}`) : ["  no check for the project yet"]),
    ...units.flatMap(({ id, check }) => (check ? [`  check of ${id}: ${shown(check)}`] : [])),
    ...(uncovered.length > 0 ? [`Warning: no unit covers ${some(uncovered, 20)}`] : []),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}
