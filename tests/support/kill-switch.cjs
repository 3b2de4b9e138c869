// Preloaded into the runner: SIGKILLs it at the Nth journal write, just before it, halfway through it, or just after.
const fs = require("node:fs");

const [moment, nth] = process.env.KILL_AT.split(":");
delete process.env.NODE_OPTIONS;
const { writeSync, fdatasyncSync } = fs;
let writes = 0;
const die = () => process.kill(process.pid, "SIGKILL");

fs.writeSync = (fd, line, offset, length, position) => {
  const isJournal = typeof position === "number" && String(line).startsWith('{"type":');
  if (isJournal && ++writes === Number(nth) && moment !== "after") {
    if (moment === "torn") writeSync(fd, line, offset, length >> 1, position);
    die();
  }
  return writeSync(fd, line, offset, length, position);
};

fs.fdatasyncSync = (fd) => {
  fdatasyncSync(fd);
  if (writes === Number(nth)) die();
};
