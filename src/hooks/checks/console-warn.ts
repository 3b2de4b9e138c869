import type { Check } from "../event.ts";
import { listed, newLeftovers } from "../source/leftovers.ts";

export const check: Check<"post:file"> = (event) => {
  const found = newLeftovers(event, "console");
  if (found.length === 0) return undefined;
  return { kind: "warn", text: `This adds console.log. If it is for debugging, remove it later:\n${listed(found)}` };
};
