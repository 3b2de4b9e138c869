import { isMainThread, setEnvironmentData } from "node:worker_threads";

// The CLI is one file that may be copied alone, so a scanning thread starts from that same file. The bundler runs a
// module only when it is imported, so a thread never pays for the commands and their schemas.
if (isMainThread) {
  setEnvironmentData("pawl:bundle", __filename);
  void import("./main.ts");
} else {
  void import("../workflows/opensource/verify/threads.ts").then(({ serveThread }) => serveThread());
}
