import type { Check } from "../event.ts";
import { catchUp } from "../session/conversation.ts";
import { recordUsage } from "../session/usage.ts";

export const check: Check = (event) => {
  recordUsage(event, catchUp(event).root);
  return undefined;
};
