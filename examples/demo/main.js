import fs from "node:fs";
import path from "node:path";
import buildPlugin from "../../tests/support/build-plugin.js";
import { installPlugin } from "../../tests/support/install-plugin.js";
import { ROOT } from "../../tests/support/paths.js";
import { useHosts } from "../../tests/support/real-hosts.js";
import { createWorld } from "../../tests/support/world.js";
import { startDemoModel } from "./model.js";
import { command, heading, output, say, typed } from "./screen.js";

heading("Pawl demo");
say("Claude Code, the plugin, git and the tests are real, in a temporary home.");
say("The model is scripted, so no key is needed and the costs shown are not charged.");

if (!process.argv.includes("--no-build")) await buildPlugin();
const world = createWorld({ files: {}, commit: false });
const model = await startDemoModel(world.path("src/split.js"));
const interruption = new Promise((resolve) => process.once("SIGINT", () => resolve(130)));
try {
  process.exitCode = await Promise.race([play(), interruption]);
} finally {
  await world.pawl("cancel"); // A detached run would outlive an interrupted demo.
  await world.dispose();
  await model.close();
}

async function play() {
  publishExample();
  useHosts(world, model, ["claude"]);
  await installPlugin(world);

  heading('1. An agent says "done". Pawl runs the tests before it agrees.');
  await type("/task-loop to-do.json");

  heading("2. Two reviewers must pass the change before it is pushed.");
  await type("/santa-loop");

  heading("3. What reached the remote");
  showGit("log", "--oneline", "origin/main");
  const shipped = showGit("show", "origin/main:src/split.js");
  if (shipped.includes("RangeError")) return 0;
  say("\nThe demo went wrong: the reviewed fix was not pushed. The output above shows where it stopped.");
  return 1;
}

/** Commits a copy of the example, and gives it a remote in a folder. */
function publishExample() {
  const origin = path.join(world.base, "origin.git");
  fs.cpSync(path.join(ROOT, "examples", "split-bill"), world.dir, { recursive: true });
  world.git("add", "--all");
  world.git("commit", "--message", "Start split-bill");
  world.git("init", "--bare", origin);
  world.git("remote", "add", "origin", origin);
  world.git("push", "--set-upstream", "origin", "main");
}

async function type(input) {
  typed(input);
  const { code, stdout, stderr } = await world.exec("claude", ["-p", "--permission-mode", "acceptEdits"], { input });
  if (code !== 0) output(`Claude Code failed: ${stdout}${stderr}`);
}

function showGit(...args) {
  const printed = world.git(...args);
  command(`git ${args.join(" ")}`);
  output(printed);
  return printed;
}
