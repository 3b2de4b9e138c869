import os from "node:os";
import { parentPort, Worker } from "node:worker_threads";
import { couldNotRun } from "./errors.ts";

// One more thread, for work that can be shared. Each has a heap of its own, so memory rules out more.

let bundle: string | undefined;
let idle: Worker | undefined;

/** Names the file that the thread runs. Unbundled source has none, and does all its work on one thread. */
export function enableThread(file: string): void {
  if (os.availableParallelism() > 1) bundle = file;
}

/** Starting takes a while, so a command that is likely to want the thread calls this first. */
export function warmThread(): void {
  if (!bundle || idle) return;
  const worker = new Worker(bundle, { resourceLimits: { maxYoungGenerationSizeMb: 12 } });
  const forget = () => {
    if (idle === worker) idle = undefined;
  };
  worker.on("error", forget).on("exit", forget);
  worker.unref();
  idle = worker;
}

/** What the thread answers to `job`, or nothing if there is no thread. */
export async function askThread<Answer>(job: unknown): Promise<Answer | undefined> {
  warmThread();
  const worker = idle;
  if (!worker) return undefined;
  idle = undefined;
  worker.ref();
  worker.postMessage(job);
  const answer = await answerOf<Answer>(worker);
  worker.unref();
  idle = worker;
  return answer;
}

/** With a thread gone and nothing else to wait for, Node would exit with 0, as if the work had passed. */
function answerOf<Answer>(worker: Worker): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const ended = () => reject(couldNotRun("A worker thread ended before it had answered.", "Try again."));
    worker.once("error", reject).once("exit", ended);
    worker.once("message", (answer) => {
      worker.off("error", reject).off("exit", ended);
      resolve(answer);
    });
  });
}

/** All that the thread itself does. */
export function answerJobs<Job>(work: (job: Job) => unknown): void {
  parentPort?.on("message", (job) => parentPort?.postMessage(work(job)));
}
