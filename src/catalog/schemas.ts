import { z } from "zod";

/** What every host accepts as a name. */
export const Name = z
  .string()
  .max(64)
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "use lower-case words joined by hyphens");

/** A YAML list, or one line of tools. Commas and spaces inside a rule's brackets belong to the rule. */
const Tools = z.union([
  z.array(z.string().min(1)),
  z.string().transform((line): string[] => line.match(/[^\s,(]+(?:\([^)]*\))?/g) ?? []),
]);

const shared = {
  name: Name,
  description: z.string().trim().min(1).max(1024),
  model: z.string().optional(),
  effort: z.enum(["low", "medium", "high", "xhigh", "max"]).optional(),
};

// Hosts ignore a key that they do not know, so a misspelt `tools` would give an agent every tool. Hence strict.

/** The front matter of a skill or a command. */
export const PromptData = z.strictObject({
  ...shared,
  "argument-hint": z.string().optional(),
  "allowed-tools": Tools.optional(),
  "disable-model-invocation": z.boolean().optional(),
  "user-invocable": z.boolean().optional(),
});
export type PromptData = z.infer<typeof PromptData>;

export const AgentData = z.strictObject({
  ...shared,
  tools: Tools.optional(),
  disallowedTools: Tools.optional(),
  skills: z.array(z.string()).optional(),
});
export type AgentData = z.infer<typeof AgentData>;
