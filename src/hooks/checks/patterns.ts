import type { Check } from "../event.ts";
import { catchUp } from "../session/conversation.ts";
import { saveSightings } from "../session/lessons.ts";

export const check: Check = (event) => {
  saveSightings(event.session, catchUp(event));
  return undefined;
};
