import fs from "node:fs";
import path from "node:path";
import { stateHome } from "../../platform/places.ts";
import type { Origin } from "../event.ts";

// Whether a conversation has a plan. The rows ask this on every event, so it loads no crypto and no schema.

/** `pawl work start` prints a ticket, and the conversation whose shell call shows it gets the work. */
export const TICKET_PREFIX = "pawl-work-";

/** It holds the root of the project whose plan the conversation took. */
export const bindingFile = (session: string): string =>
  path.join(stateHome(), "work", `${encodeURIComponent(session)}.root`);

/** A subagent shares its parent's session, but the plan is not its to finish. */
export const isBound = ({ session, agent }: Origin): boolean => !agent && fs.existsSync(bindingFile(session));
