import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { localProject } from "../../support/continuous-project.js";
import { PAWL, ROOT } from "../../support/paths.js";

test("the example starts a run on its own copy of the sample project", async () => {
  const world = localProject(() => ({ status: "blocked", subject: "", summary: "Not today." }));
  const plugin = path.join(world.base, "plugin");
  fs.cpSync(path.join(ROOT, "examples"), path.join(plugin, "examples"), { recursive: true });
  fs.symlinkSync(path.dirname(PAWL), path.join(plugin, "scripts"));
  const { stdout } = await world.exec(path.join(plugin, "examples/continuous/run.sh"), ["--error-threshold=1"]);
  expect(stdout).toContain("the agent is blocked: Not today.");
  expect(fs.existsSync(path.join(world.agent.calls[0].cwd, "src/split.js"))).toBe(true);
});
