import fs from "node:fs";
import path from "node:path";
import { isMainThread } from "node:worker_threads";
import { enableThread, warmThread } from "../platform/thread.ts";

// A scanning thread starts sooner from its own small bundle, but a skill carries a copy of this file alone.
if (isMainThread) {
  const small = path.join(__dirname, "scan-thread.cjs");
  enableThread(fs.existsSync(small) ? small : __filename);
  if (process.argv[2] === "opensource" && process.argv[3] === "verify") warmThread();
  void import("./main.ts");
} else {
  void import("./scan-thread.ts");
}
