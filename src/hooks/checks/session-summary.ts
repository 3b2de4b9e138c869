import type { Check } from "../event.ts";
import { catchUp } from "../session/conversation.ts";
import { saveSummary } from "../session/summaries.ts";

export const check: Check = (event) => {
  saveSummary(event.session, catchUp(event));
  return undefined;
};
