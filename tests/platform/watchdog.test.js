import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test, vi } from "vitest";
import { send } from "../../src/platform/process-tree.ts";
import { ROOT } from "../support/paths.js";
import { sandbox } from "../support/sandbox.js";

test("what an agent writes as it is stopped comes before the stamp", async () => {
  const world = sandbox({ git: false });
  const script = "trap 'sleep 0.1; : >last-words; exit' TERM; echo ready; read -r _";
  const agent = spawn("/bin/sh", ["-c", script], { cwd: world.dir, detached: true });
  onTestFinished(() => void send(-agent.pid, "SIGKILL"));
  await once(agent.stdout, "data");

  const source = fs.readFileSync(path.join(ROOT, "src/platform/watchdog.ts"), "utf8");
  world.write("watchdog.mjs", transformSync(source, { loader: "ts" }).code);
  const runner = `
    import { startWatchdog } from "${pathToFileURL(world.path("watchdog.mjs"))}";
    startWatchdog(${JSON.stringify(world.path("killed"))}).watch(${agent.pid});
    process.kill(process.pid, "SIGKILL");
  `;
  await world.exec(process.execPath, ["--input-type=module", "-e", runner]);

  const timeOf = (file) => fs.statSync(world.path(file)).ctimeMs;
  const [stamped, written] = await vi.waitFor(() => ["killed", "last-words"].map(timeOf), 30_000);
  expect(written).toBeLessThanOrEqual(stamped);
});
