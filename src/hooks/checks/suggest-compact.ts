import fs from "node:fs";
import { OWNER_ONLY } from "../../platform/state.ts";
import type { Check } from "../event.ts";
import { sessionFile } from "../memory.ts";

const EVERY = 50;

export const check: Check<"pre:file" | "pre:compact"> = (event) => {
  // One byte for each call, because parallel appends lose no count.
  const tally = sessionFile(event, "edits.v1");
  if (event.name === "pre:compact") return void fs.rmSync(tally, { force: true });
  fs.appendFileSync(tally, ".", { mode: OWNER_ONLY });
  const passed = Math.floor(fs.statSync(tally).size / EVERY) * EVERY;
  if (passed === 0) return undefined;
  const text = `This context has seen ${passed} edits. When the present step is finished, suggest /compact to the user.`;
  return { kind: "warn", text };
};
