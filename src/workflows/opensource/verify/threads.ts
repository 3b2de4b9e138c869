import v8 from "node:v8";
import { answerJobs, askThread } from "../../../platform/thread.ts";
import { type Job, type Share, scanShare } from "./share.ts";

/** Below these, the work is done before a thread has started. */
const WORTH_A_THREAD = { files: 500, bytes: 4 * 1024 * 1024 };

/** Scans the files on this thread and, for a big tree, on another too. */
export async function scanFiles(job: Job): Promise<Share> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  let asked: Promise<Share | undefined> | undefined;
  const own = scanShare(job, next, ({ bytes }) => {
    if (asked || (job.files.length <= WORTH_A_THREAD.files && bytes <= WORTH_A_THREAD.bytes)) return;
    tuneV8();
    asked = askThread<Share>({ job, next });
  });
  const other = await asked;
  if (!other) return own;
  return {
    hits: own.hits.concat(other.hits),
    unread: own.unread.concat(other.unread),
    variables: own.variables.concat(other.variables),
    blobs: own.blobs.concat(other.blobs),
    files: own.files + other.files,
    bytes: own.bytes + other.bytes,
  };
}

export const serveThread = (): void =>
  answerJobs(({ job, next }: { job: Job; next: Int32Array }) => scanShare(job, next));

function tuneV8(): void {
  // Each text is garbage once it is scanned, but V8 would let a heap grow fourfold before it looked.
  v8.setFlagsFromString("--heap-growing-percent=20");
  if (!process.versions.node.startsWith("20.")) return; // Later ones have other flags, and a quicker compiler.
  // It optimises lukewarm code so eagerly that its compiler takes the cores from the scan. And fresh memory costs more
  // than collecting the same small space often.
  v8.setFlagsFromString("--interrupt-budget=3000000 --semi-space-growth-factor=1 --no-parallel-scavenge");
}
