// Reports the most memory that the whole process, with its threads, ever held, in kilobytes.
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => require("node:fs").writeSync(2, `peak ${process.resourceUsage().maxRSS}\n`));
}
