import { z } from "zod";
import { BackendName } from "../../platform/backend-name.ts";

const TaskId = z.string().regex(/^\d[\w-]{2,60}$/, "Give the task id that delegate returned");
const seconds = z.number().int().min(1).max(3600).default(120).describe("Seconds to wait");
const conversation = z.string().optional().describe("Set by the host");

const Brief = z.object({
  prompt: z.string(),
  task_id: TaskId.optional().describe("Continue this task"),
  background: z.boolean().default(false).describe("Return the task id at once"),
  timeout: seconds,
  conversation,
});

export const Delegate = Brief.extend({
  to: z.string().optional().describe("An agent, or a category such as quick or deep"),
  write: z.boolean().default(false).describe("Let it edit files"),
  skills: z.array(z.string()).max(20).default([]),
  backend: BackendName.optional(),
  model: z.string().optional(),
});
export type Delegate = z.output<typeof Delegate>;

export const CallAgent = Brief.extend({ agent: z.string().describe("explore or librarian") });
export type CallAgent = z.output<typeof CallAgent>;

export const Output = z.object({
  task_id: TaskId,
  wait: z.boolean().default(false),
  timeout: seconds,
  transcript: z.boolean().default(false),
  last: z.number().int().min(1).optional().describe("Only the last N messages"),
  thinking: z.boolean().default(false),
  offset: z.number().int().min(0).default(0).describe("Where to go on in output that was cut"),
});
export type Output = z.output<typeof Output>;

export const Cancel = z.object({ task_id: TaskId.optional(), all: z.boolean().default(false), conversation });
export type Cancel = z.output<typeof Cancel>;
