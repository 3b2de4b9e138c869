// Preloaded into Pawl: records how long each agent and each check took, from start to exit, as the bare call is timed.
const childProcess = require("node:child_process");
const fs = require("node:fs");

delete process.env.NODE_OPTIONS;
const times = [];
const { spawn } = childProcess;

childProcess.spawn = (command, args, options) => {
  const start = performance.now();
  const child = spawn(command, args, options);
  if (command === "claude" || options?.shell) child.once("exit", () => times.push(performance.now() - start));
  return child;
};

process.on("exit", () => fs.writeFileSync(process.env.STOPWATCH_FILE, JSON.stringify(times)));
