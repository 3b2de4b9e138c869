import { randomUUID } from "node:crypto";
import type { Check } from "../event.ts";
import { workOf } from "../work/record.ts";

export const check: Check<"post:agent"> = ({ session, delegate }) =>
  workOf(session) && {
    kind: "warn",
    text: `What ${delegate || "the subagent"} reports is a claim. Before you build on it or mark a task done, read the code that it names, and run the plan's checks if it changed any.`,
    topic: randomUUID(), // Every delegation needs its own verifying.
  };
