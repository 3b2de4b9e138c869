import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PAWL, ROOT } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";
import { answerTo } from "../workflows/santa/project.js";

test.each([
  ["passes with a model that finds the bug", ["largest.mjs:2: returns the smallest"], 0],
  ["fails with one that does not", [], 1],
])("the smoke test %s", async (_, issues, exit) => {
  const work = [
    { write: { path: "mean.mjs", content: "export const mean = (all) => all.reduce((a, b) => a + b) / all.length;" } },
    { answer: { task_id: "T1", status: "done", summary: "Wrote it." } },
  ];
  const model = await startModel(({ prompt, turn }) =>
    prompt.includes("Task T1:") ? work[turn] : { answer: answerTo(prompt, issues) },
  );
  onTestFinished(model.close);
  const world = sandbox({ git: false });
  useHosts(world, model, ["claude"]);

  const { code, stdout } = await world.exec("node", [path.join(ROOT, "tools/smoke.mjs")], { env: { SMOKE_CLI: PAWL } });

  expect(stdout).toContain("1 of 1 task done");
  expect(code).toBe(exit);
});
