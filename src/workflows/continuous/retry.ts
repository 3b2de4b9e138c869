import { formatDuration } from "../../platform/duration.ts";
import { Exit, PawlError } from "../../platform/errors.ts";
import { pause } from "../../platform/github/request.ts";
import { oneLine } from "../../platform/words.ts";
import type { Relay } from "./state.ts";

/** Repeats a command that could not run, waiting twice as long each time. It must be safe to repeat. */
export async function withRetries<T>({ run, input }: Relay, command: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await command();
    } catch (error) {
      if (!(error instanceof PawlError) || error.exit !== Exit.couldNotRun || tries >= input.retry.attempts)
        throw error;
      const wait = Math.min(input.retry.delayMs * 2 ** (tries - 1), run.options.maxDuration);
      run.say(`${oneLine(error.message)}; trying again in ${formatDuration(wait)}`, "warning");
      await pause(run, wait);
    }
  }
}
