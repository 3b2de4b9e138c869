// npm run smoke [BACKEND[:MODEL]]. The one test that uses your own login and a real model, and so costs money.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const agent = process.argv[2] ?? "claude";
const [backend, ...model] = agent.split(":");
const cli = process.env.SMOKE_CLI ?? path.join(import.meta.dirname, "..", "scripts", "pawl.cjs");

const base = fs.mkdtempSync(path.join(os.tmpdir(), "pawl-smoke-"));
const cwd = path.join(base, "project");
const env = { ...process.env, PAWL_HOME: path.join(base, "state") };
const write = (file, text) => fs.writeFileSync(path.join(cwd, file), text);
const git = (...args) => execFileSync("git", args, { cwd, env });

const LIMITS = ["--max-runs", "3", "--max-duration", "10m", ...(backend === "claude" ? ["--max-cost", "1"] : [])];

function expectExit(claim, expected, args) {
  console.log(`\n== ${claim}`);
  const { status } = spawnSync(process.execPath, [cli, ...args, ...LIMITS], { cwd, env, stdio: "inherit" });
  if (status === expected) return;
  console.error(`\nFailed: expected exit ${expected}, got ${status}. The project and its runs are in ${base}.`);
  process.exit(1);
}

fs.mkdirSync(cwd);
write("tasks.md", "- [ ] Write `mean(numbers)` in mean.mjs, so that `node check.mjs` passes\n");
write(
  "check.mjs",
  'import assert from "node:assert";\nimport { mean } from "./mean.mjs";\n\nassert.equal(mean([1, 2, 6]), 3);\n',
);
git("init", "--quiet");
git("config", "user.name", "Smoke test");
git("config", "user.email", "smoke@example.com");
git("add", "--all");
git("commit", "--quiet", "--message", "Start");

const choice = ["--backend", backend, ...(model.length > 0 ? ["--model", model.join(":")] : [])];
const terms = ["--check", "node check.mjs", "--protect", "check.mjs", "--no-review"];
expectExit("The model finishes a task", 0, ["loop", "tasks.md", ...terms, ...choice]);

write("largest.mjs", "/** The largest of the numbers. */\nexport const largest = (numbers) => Math.min(...numbers);\n");
expectExit("A review refuses a plain bug", 1, ["santa", "review", "--reviewer", agent, "--reviewer", agent]);

fs.rmSync(base, { recursive: true });
console.log("\nThe smoke test passed.");
