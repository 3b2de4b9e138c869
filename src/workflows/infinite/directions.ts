import { z } from "zod";
import { attempt } from "../../engine/agent.ts";
import { bullets, fence, fill, section } from "../../engine/prompt.ts";
import type { Run } from "../../engine/run.ts";
import { oneLine } from "../../platform/words.ts";
import type { Series } from "./input.ts";
import planPrompt from "./prompts/plan.md";

const Plan = z.object({ directions: z.array(z.string().trim().min(1).max(1000)) });

const TRIES = 3;
const MOST_SHARED = 0.8;

const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu));

/** Whether two directions are the same words, give or take order, case and a word in five. */
function alike(one: string, other: string): boolean {
  const [a, b] = [wordsOf(one), wordsOf(other)];
  return [...a].filter((word) => b.has(word)).length >= MOST_SHARED * new Set([...a, ...b]).size;
}

export interface Wave {
  number: number;
  size: number;
  digest: string;
  /** Every direction that the run has given out. */
  used: string[];
}

const ambitionOf = (wave: number) =>
  wave === 1
    ? "This is the first wave. Let each direction do one idea well."
    : `This is wave ${wave}. Be more ambitious than the newest outputs: combine ideas, add depth, or drop an assumption that they all share.`;

/** A new direction for each worker, or none if the planner cannot find that many. */
export async function planDirections(run: Run, { spec, count }: Series, wave: Wave): Promise<string[]> {
  const chosen: string[] = [];
  const refusals: string[] = [];
  for (let tried = 1; tried <= TRIES; tried++) {
    const prompt = fill(planPrompt, {
      wanted: String(wave.size - chosen.length),
      ambition: count === "infinite" ? ambitionOf(wave.number) : "",
      spec: fence(spec),
      digest: fence(wave.digest),
      chosen: section("Already chosen for this wave", chosen.length > 0 ? fence(bullets(chosen)) : ""),
      refusals: section("Refused", refusals.length > 0 ? fence(bullets(refusals.slice(-10))) : ""),
    });
    const outcome = await attempt(run, `plan:${wave.number}:${tried}`, { prompt, access: "none", answer: Plan });
    if (outcome.kind !== "answer") refusals.push(oneLine(outcome.problem));
    for (const direction of outcome.kind === "answer" ? outcome.value.directions : []) {
      const twin = [...wave.used, ...chosen].find((other) => alike(direction, other));
      if (twin) refusals.push(`"${oneLine(direction)}" repeats "${oneLine(twin)}"`);
      else if (chosen.push(direction) === wave.size) return chosen;
    }
  }
  run.say(`the planner found too few new directions: ${refusals.at(-1) ?? "its lists were short"}`, "bad");
  return [];
}
