import os from "node:os";
import { expect, test, vi } from "vitest";
import { askThread, enableThread } from "../../src/platform/thread.ts";
import { sandbox } from "../support/sandbox.js";

const WORKER = `
  const { parentPort } = require("node:worker_threads");
  parentPort.on("message", (job) => {
    if (job === "exit") process.exit(0);
    if (job === "throw") throw new Error("broken");
    parentPort.postMessage(job * 2);
  });
`;

test("a thread that ends without an answer is an error, and the next job gets a new one", async () => {
  vi.spyOn(os, "availableParallelism").mockReturnValue(2);
  enableThread(sandbox({ git: false, files: { "worker.cjs": WORKER } }).path("worker.cjs"));
  expect(await askThread(1)).toBe(2);
  await expect(askThread("exit")).rejects.toThrow("before it had answered");
  await expect(askThread("throw")).rejects.toThrow("broken");
  expect(await askThread(2)).toBe(4);
});
