import type { Check } from "../event.ts";

/** Every shell command is refused, because its text cannot show that it writes nothing. */
export const check: Check<"pre:file" | "pre:bash"> = ({ name, agentName }) => ({
  kind: "block",
  reason: `${agentName} is a read-only agent, and cannot ${name === "pre:bash" ? "run commands" : "change files"}.`,
  instead: "Use the tools that read and search, and say in your answer what should be changed or run.",
});
