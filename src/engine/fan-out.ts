import { NoAnswer } from "./agent.ts";
import type { Run } from "./run.ts";

/** What became of one item. A failed one is not a finished step, so a resume tries it again. */
export type Gathered<Item, T> = { item: Item } & ({ kind: "done"; value: T } | { kind: "failed"; problem: string });

/**
 * Does `work` for every item, at most `concurrency` at once, and returns the results in the items' order. An agent that
 * gives no answer fails its own item only. Anything else, such as the end of the budget, starts no more work, lets
 * what is under way finish, since it is being paid for, and is then thrown.
 */
export async function fanOut<Item, T>(
  run: Pick<Run, "signal">,
  items: Item[],
  concurrency: number,
  work: (item: Item, position: number) => Promise<T>,
  onResult?: (result: Gathered<Item, T>) => void,
): Promise<Gathered<Item, T>[]> {
  const results: Gathered<Item, T>[] = [];
  const queue = items.entries();
  const fatal: unknown[] = [];

  async function settle(item: Item, position: number): Promise<Gathered<Item, T>> {
    try {
      run.signal.throwIfAborted();
      return { item, kind: "done", value: await work(item, position) };
    } catch (error) {
      if (error instanceof NoAnswer) return { item, kind: "failed", problem: error.message };
      throw error;
    }
  }

  async function worker(): Promise<void> {
    for (const [position, item] of queue) {
      if (fatal.length > 0) return;
      const result = await settle(item, position);
      results[position] = result;
      onResult?.(result);
    }
  }

  await Promise.all(
    Array.from({ length: Math.min(concurrency, items.length) }, () => worker().catch((error) => fatal.push(error))),
  );
  if (fatal.length > 0) throw fatal[0];
  return results;
}
