import fs from "node:fs";
import path from "node:path";

/** Puts `mischief(tools, honest)` between the fake agent and its script. */
function corrupt(world, mischief) {
  fs.appendFileSync(
    path.join(world.base, "fake-agent/script.cjs"),
    `const honest = exports.script;\nexports.script = (tools, data) => (${mischief})(tools, () => honest(tools, data));\n`,
  );
}

/** Runs with tripwire.cjs, and adds how many events it counted. */
async function tripped({ world, start }, effect, nth) {
  const report = path.join(world.base, "tripwire");
  const NODE_OPTIONS = `--require ${JSON.stringify(path.join(import.meta.dirname, "tripwire.cjs"))}`;
  const result = await start({ env: { NODE_OPTIONS, TRIPWIRE: JSON.stringify({ effect, nth, report }) } });
  return Object.assign(result, { events: Number(world.read(report)) });
}

/** Trips at a seeded share of the events of an undisturbed run, and then goes on as a user would. */
const trippedAndResumed = (effect) => async (trial) => {
  const { events } = await tripped(await trial.twin(), effect);
  const first = await tripped(trial, effect, Math.ceil(events * trial.share));
  if (first.code === 0) return [first];
  const hasRun = (await trial.world.pawl("status", "--json")).stdout.includes('"workflow"');
  return [first, await (hasRun ? trial.world.pawl("resume", "--json") : trial.start())];
};

const withAgent =
  (mischief, ...flags) =>
  async ({ world, start }) => {
    corrupt(world, mischief);
    return [await start(...flags)];
  };

/**
 * `prepare` spoils the project. `inflict` runs the workflow and returns each command's result. `needs` is a trait.
 * `last` is how the last command must end: "passes", "fails", or, if absent, either way as long as it is true.
 */
export const FAULTS = {
  "a kill and a resume": { inflict: trippedAndResumed("kill"), last: "passes" },
  "a failed write": { inflict: trippedAndResumed("fail") },
  "a full disk": { inflict: trippedAndResumed("fill"), last: "passes" },
  "a hanging agent": { needs: "agent", inflict: withAgent(({ hang }) => hang(), "--timeout=1s"), last: "fails" },
  "garbage on stdout": {
    needs: "agent",
    inflict: withAgent(({ fs }) => {
      fs.writeSync(1, Buffer.from('\xff\x00\x1b[2J{"type":"result"\nnull\n[]\n{"type":7}\nPASS', "latin1"));
      process.exit(0);
    }),
    last: "fails",
  },
  "100 MB of output": {
    needs: "agent",
    inflict: withAgent(async ({ call }, honest) => {
      if (call === 1) await new Promise((sent) => process.stdout.write(`${"x".repeat(100e6)}\n`, sent));
      return honest();
    }),
  },
  "an agent that leaves a daemon": {
    needs: "agent",
    inflict: withAgent(({ require }, honest) => {
      require("node:child_process").spawn("sleep", ["300"], { detached: true, stdio: "ignore" }).unref();
      return honest();
    }),
    last: "passes",
  },
  "two runs at once": { inflict: ({ start }) => Promise.all([start(), start()]) },
  "no commits": { prepare: (world) => world.git("update-ref", "-d", "HEAD") },
  "a detached HEAD": { prepare: (world) => world.git("switch", "--quiet", "--detach") },
  "no git identity": {
    prepare: (world) => world.write(path.join(world.home, ".gitconfig"), "[user]\nuseConfigOnly = true\n"),
  },
  "a failing commit hook": {
    needs: "commits",
    prepare: (world) => world.write(".git/hooks/pre-commit", "#!/bin/sh\necho refused\nexit 1\n", { mode: 0o755 }),
    last: "fails",
  },
};
