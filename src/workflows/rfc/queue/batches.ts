// Which units are tested together, and how a failing batch is narrowed down. Nothing here knows git.

/** The waiting units that share no file with any ahead of them. So those that overlap land one by one, in order. */
export function nextBatch<Unit extends { files: string[] }>(waiting: Unit[]): Unit[] {
  const taken = new Set<string>();
  return waiting.filter(({ files }) => {
    const free = !files.some((file) => taken.has(file));
    for (const file of files) taken.add(file);
    return free;
  });
}

/**
 * Lands the batch whole, or else each half in turn. `land` says why it could not, if so. A unit is evicted only for
 * failing by itself, on top of all that has landed before it.
 */
export async function landOrSplit<Unit, Failure>(
  batch: Unit[],
  land: (units: Unit[]) => Promise<Failure | undefined>,
  evict: (unit: Unit, failure: Failure) => Promise<void>,
): Promise<void> {
  const [first] = batch;
  if (first === undefined) return;
  const failure = await land(batch);
  if (failure === undefined) return;
  if (batch.length === 1) return evict(first, failure);
  const middle = Math.ceil(batch.length / 2);
  await landOrSplit(batch.slice(0, middle), land, evict);
  await landOrSplit(batch.slice(middle), land, evict);
}
