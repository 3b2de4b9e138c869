import { once } from "node:events";
import os from "node:os";
import v8 from "node:v8";
import { getEnvironmentData, parentPort, Worker, workerData } from "node:worker_threads";
import { type Job, type Share, scanShare } from "./share.ts";

/** Each thread has a heap of its own, so memory sets this limit. */
const MOST_THREADS = 2;
/** Below these, the work is done before a thread has started. */
const WORTH_A_THREAD = { files: 500, bytes: 4 * 1024 * 1024 };

/** Scans the files on this thread and, for a big tree, on others too. */
export async function scanFiles(job: Job): Promise<Share> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  let others: Promise<Share>[] | undefined;
  const own = scanShare(job, next, ({ bytes }) => {
    if (job.files.length > WORTH_A_THREAD.files || bytes > WORTH_A_THREAD.bytes) others ??= startThreads(job, next);
  });
  const shares = [own, ...(await Promise.all(others ?? []))];
  return {
    hits: shares.flatMap(({ hits }) => hits),
    unread: shares.flatMap(({ unread }) => unread),
    variables: shares.flatMap(({ variables }) => variables),
    blobs: shares.flatMap(({ blobs }) => blobs),
    files: shares.reduce((sum, { files }) => sum + files, 0),
    bytes: shares.reduce((sum, { bytes }) => sum + bytes, 0),
  };
}

/** A thread runs the CLI's own bundle, which `cli/entry.ts` names. Unbundled source has none, and uses one thread. */
function startThreads(job: Job, next: Int32Array): Promise<Share>[] {
  const bundle = getEnvironmentData("pawl:bundle");
  if (typeof bundle !== "string") return [];
  // Each text is garbage once it is scanned, but V8 would let a heap grow fourfold before it looked.
  v8.setFlagsFromString("--heap-growing-percent=20");
  const options = { workerData: { job, next }, resourceLimits: { maxYoungGenerationSizeMb: 12 } };
  return Array.from({ length: Math.min(os.availableParallelism(), MOST_THREADS) - 1 }, async () => {
    const [share] = await once(new Worker(bundle, options), "message");
    return share as Share;
  });
}

/** All that a started thread does. */
export function serveThread(): void {
  const { job, next } = workerData as { job: Job; next: Int32Array };
  parentPort?.postMessage(scanShare(job, next));
}
