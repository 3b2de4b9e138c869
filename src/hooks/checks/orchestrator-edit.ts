import { isInside, relativePath } from "../../platform/files.ts";
import type { Check } from "../event.ts";
import { workOf } from "../work/record.ts";

export const check: Check<"pre:file"> = ({ session, file }) => {
  const work = workOf(session);
  if (!work || !isInside(work.root, file)) return undefined;
  return {
    kind: "warn",
    text: `You are editing ${relativePath(work.root, file)} yourself while a plan is active. That suits a small, local change. Delegate anything larger, so that your context stays free for verifying.`,
    topic: `${work.ticket} ${file}`,
  };
};
