import { isMainThread } from "node:worker_threads";
import { enableThread, warmThread } from "../platform/thread.ts";

// The bundler runs a module only when it is imported, so a scanning thread never pays for the commands and their schemas.
if (isMainThread) {
  enableThread(__filename);
  if (process.argv[2] === "opensource" && process.argv[3] === "verify") warmThread();
  void import("./main.ts");
} else {
  void import("../workflows/opensource/verify/threads.ts").then(({ serveThread }) => serveThread());
}
