// What the hooks add to a tool call, as a multiple of starting Node at all.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { PLUGIN } from "../../tests/support/paths.js";
import { createWorld } from "../../tests/support/world.js";
import { median, ratio, time } from "../measure.js";

const ROUNDS = 60;
const HOOK = [path.join(PLUGIN, "scripts", "hook.cjs")];

export default async function measure() {
  const world = createWorld({ files: { "package.json": { scripts: { test: "node --test" } } } });
  try {
    const event = (name, fields) =>
      JSON.stringify({ hook_event_name: name, session_id: "s", cwd: world.dir, ...fields });
    const call = { tool_name: "Bash", tool_input: { command: "git status --short && ls -la src | head -20" } };
    const stop = (name, bytes) => event("Stop", { session_id: name, transcript_path: transcript(world, name, bytes) });
    const cases = {
      bare: [["-e", "0"], ""],
      pre: [HOOK, event("PreToolUse", call)],
      post: [
        HOOK,
        event("PostToolUse", { ...call, tool_response: { stdout: "M README.md\n".repeat(20), stderr: "" } }),
      ],
      small: [HOOK, stop("small", 20_000)],
      large: [HOOK, stop("large", 100_000_000)],
    };
    const firstRead = run(world, ...cases.large).ms;

    // They take turns, so that all meet the same load.
    const runs = Object.fromEntries(Object.keys(cases).map((name) => [name, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, [args, input]] of Object.entries(cases)) runs[name].push(run(world, args, input));
    }
    const ms = (name) => median(runs[name].map((one) => one.ms));
    const cpu = (name) => median(runs[name].map((one) => one.cpu));
    return [
      time(`node -e 0, median of ${ROUNDS}`, ms("bare")),
      ratio("processes per event", mostProcesses(), 1),
      ratio("PreToolUse / node -e 0", ms("pre") / ms("bare"), 1.3),
      ratio("CPU of a whole shell call / node -e 0", (cpu("pre") + cpu("post")) / cpu("bare"), 2.6),
      time("Stop, first read of 100 MB", firstRead),
      time("Stop, small transcript", ms("small")),
      ratio("Stop on 100 MB / on a small transcript", ms("large") / ms("small"), 1.1),
    ];
  } finally {
    await world.dispose();
  }
}

/** Bash reports the CPU time of all that it started, to the millisecond, so a hook's children would count too. */
function run(world, args, input) {
  const script = 'TIMEFORMAT="%3R %3U %3S"; time "$@"';
  const options = { cwd: world.dir, env: world.env, input, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script, "bash", process.execPath, ...args], options);
  if (status !== 0 || stdout) throw new Error(`The hook had something to say:\n${stdout}${stderr}`);
  const [ms, user, system] = stderr
    .trim()
    .split(" ")
    .map((seconds) => Number(seconds) * 1000);
  return { ms, cpu: user + system };
}

function mostProcesses() {
  const { hooks } = JSON.parse(fs.readFileSync(path.join(PLUGIN, "hooks", "hooks.json"), "utf8"));
  const started = (groups, tool) =>
    groups.filter(({ matcher = "" }) => new RegExp(matcher).test(tool)).flatMap((group) => group.hooks).length;
  const tools = ["Bash", "Read", "Write", "Edit", "Agent", "mcp__plugin_pawl_pawl__delegate"];
  return Math.max(...Object.values(hooks).flatMap((groups) => tools.map((tool) => started(groups, tool))));
}

function transcript(world, name, bytes) {
  const lines = [JSON.stringify({ type: "user", message: { role: "user", content: "Tidy the parser." } })];
  for (let nth = 0; nth * 2200 < bytes; nth++) {
    const usage = { input_tokens: 900, output_tokens: 500 };
    const content = [{ type: "text", text: "Some words. ".repeat(170) }];
    const message = { id: `${name}-${nth}`, role: "assistant", model: "claude-sonnet-4-5", usage, content };
    lines.push(JSON.stringify({ type: "assistant", message }));
  }
  const file = path.join(world.base, `${name}.jsonl`);
  fs.writeFileSync(file, `${lines.join("\n")}\n`);
  return file;
}
