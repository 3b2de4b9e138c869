// Preloaded into the runner. It counts file writes and process starts, and at the Nth it kills the runner ("kill"),
// fails that write ("fail"), or fails every write from then on ("fill"). The count goes to a file as it trips or exits.
const { ChildProcess } = require("node:child_process");
const fs = require("node:fs");
const { PassThrough } = require("node:stream");

const { effect, nth, report } = JSON.parse(process.env.TRIPWIRE);
delete process.env.NODE_OPTIONS;
const { writeFileSync } = fs;
let count = 0;
const tell = () => writeFileSync(report, String(count), "utf8");
process.on("exit", tell);

function trip() {
  count++;
  if (!nth || count < nth || (count > nth && effect !== "fill")) return;
  if (effect !== "kill") throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" });
  tell();
  process.kill(process.pid, "SIGKILL");
}

function watch(owner, name) {
  const original = owner[name];
  owner[name] = function (target, ...rest) {
    if (![1, 2, report].includes(target)) trip();
    return original.call(this, target, ...rest);
  };
}

for (const name of ["writeSync", "writeFileSync", "appendFileSync", "copyFileSync", "renameSync"]) watch(fs, name);
if (effect === "kill") {
  watch(ChildProcess.prototype, "spawn");
  watch(PassThrough.prototype, "write"); // How the launcher is told to start git.
}
