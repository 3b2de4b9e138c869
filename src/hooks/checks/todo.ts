import type { Check } from "../event.ts";
import { listed, newLeftovers } from "../source/leftovers.ts";

export const check: Check<"post:file"> = (event) => {
  const found = newLeftovers(event, "todo");
  if (found.length === 0) return undefined;
  return { kind: "warn", text: `This adds a TODO or FIXME. Do it now, or tell the user of it:\n${listed(found)}` };
};
