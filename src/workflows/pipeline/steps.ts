import { z } from "zod";
import { BackendName } from "../../platform/backend-name.ts";
import { Effort } from "../../platform/settings.ts";

// The format of a pipeline file.

const READING_TOOLS = ["Read", "Grep", "Glob"] as const;
const TOOLS = [...READING_TOOLS, "Edit", "Write", "NotebookEdit", "Bash", "WebFetch", "WebSearch"] as const;

const Text = z.string().regex(/\S/, "expected some text");
const oneOrMore = <T extends z.ZodType>(item: T) =>
  z.preprocess((value) => (typeof value === "string" ? [value] : value), z.array(item));

const Fields = z.strictObject({
  name: z.string().regex(/^\P{Cc}{1,60}$/u, "expected one line of up to 60 characters"),
  prompt: Text,
  run: Text,
  commit: Text,
  desloppify: z.literal("true"),
  backend: BackendName,
  model: Text,
  effort: Effort,
  access: z.enum(["none", "read", "write"]),
  tools: oneOrMore(z.enum(TOOLS, `expected one of ${TOOLS.join(", ")}`)),
  context: oneOrMore(Text),
  checks: oneOrMore(Text),
  retries: z.string().regex(/^\d{1,2}$/, "expected a whole number from 0 to 99"),
});

/** A step has exactly one of these keys, which decides the others that it may have. */
const KEYS_OF = {
  prompt: ["backend", "model", "effort", "access", "tools", "context", "checks", "retries"],
  run: ["checks", "retries"],
  desloppify: ["backend", "model", "effort", "checks"],
  commit: ["checks"],
};
const KINDS = ["prompt", "run", "desloppify", "commit"] as const;

export const Step = Fields.partial().superRefine((step, context) => {
  const refuse = (message: string, ...path: string[]) => context.addIssue({ code: "custom", message, path });
  const [kind, second] = KINDS.filter((key) => key in step);
  if (!kind || second) return refuse(`a step needs exactly one of ${KINDS.join(", ")}`);
  for (const key of Object.keys(step)) {
    if (!["name", kind, ...KEYS_OF[kind]].includes(key)) refuse(`a ${kind} step cannot have this key`, key);
  }
  const offered: readonly string[] = { none: [], read: READING_TOOLS, write: TOOLS }[step.access ?? "write"];
  const beyond = step.tools?.find((tool) => !offered.includes(tool));
  if (beyond) refuse(`${beyond} is more than "access: ${step.access}" allows`, "tools");
  for (const key of ["run", "checks"] as const) {
    if (String(step[key]).includes("{{feature}}")) refuse('a command reads the feature from "$PAWL_FEATURE"', key);
  }
});
export type Step = z.infer<typeof Step>;

export const PipelineFile = z.strictObject({
  version: z.literal("1", "this Pawl reads version 1").optional(),
  checks: oneOrMore(Text).optional(),
  steps: z.array(Step).min(1).max(100),
});
export type PipelineFile = z.infer<typeof PipelineFile>;

export const labelOf = (step: Step): string => step.name ?? KINDS.find((key) => key in step) ?? "";

/** Without a word on access, the tools tell it. */
export const accessOf = ({ access, tools }: Step) =>
  access ?? (tools?.every((tool) => READING_TOOLS.some((name) => name === tool)) ? "read" : "write");

/** A step's own checks. Without any, an agent that writes and a clean-up get the pipeline's. */
export const checksOf = (step: Step, shared: string[]): string[] =>
  step.checks ?? (step.desloppify || (step.prompt && accessOf(step) === "write") ? shared : []);
