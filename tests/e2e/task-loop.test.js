import { expect, onTestFinished, test } from "vitest";
import { task, todo } from "../support/loop-project.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const CHECK = "node check.js";
const checkScript = 'if (require("./sum.js")(2, 3) !== 5) { console.error("2 + 3 came out wrong"); process.exit(1); }';

test("through the real claude: plan, a refused done, a retry that may run the check, a commit and a review", async () => {
  const model = await startModel(({ prompt, turn, tools, results }) => {
    if (!tools.includes("Write"))
      return { answer: { tasks: prompt.includes("T1: Add sum") ? [] : [{ id: "T1", title: "Add sum" }] } };
    const retry = prompt.includes("2 + 3 came out wrong");
    const steps = retry
      ? [
          { shell: "rm sum.js" },
          { write: { path: world.path("sum.js"), content: "module.exports = (a, b) => a + b;" } },
          { shell: `${CHECK} && echo ran` },
        ]
      : [{ write: { path: world.path("sum.js"), content: "module.exports = (a, b) => a - b;" } }];
    return steps[turn] ?? { answer: { task_id: "T1", status: "done", summary: `Saw: ${results.at(-1)}` } };
  });
  onTestFinished(model.close);
  const world = sandbox({ files: { "check.js": checkScript } });
  useHosts(world, model, ["claude"]);

  const { code, json } = await world.pawl("loop", "--goal", "Add numbers", "--check", CHECK, "--json");

  expect(code).toBe(0);
  expect(json.result.tasks).toMatchObject([
    { id: "T1", status: "done", attempts: 2, verified: true, summary: "Saw: ran" },
  ]);
  expect(json.spent).toMatchObject({ runs: 4, unpricedRuns: 0 });
  expect(json.spent.costUsd).toBeGreaterThan(0);
  expect(world.git("show", "HEAD:sum.js")).toContain("a + b");
});

test("through the real claude: the cost limit stops a call midway, and a resume finishes the task", async () => {
  let finish = false;
  const model = await startModel(() =>
    finish ? { answer: { task_id: "T1", status: "done", summary: "Done" } } : { shell: "ls" },
  );
  onTestFinished(model.close);
  const world = sandbox({ files: { "to-do.json": todo(task("T1")) } });
  useHosts(world, model, ["claude"]);

  const stopped = await world.pawl("loop", "--check", "true", "--no-review", "--max-cost", "0.02", "--json");
  expect(stopped.json).toMatchObject({ exitCode: 4, spent: { runs: 1 } });
  finish = true;
  const resumed = await world.pawl("resume", "--max-cost", "5", "--json");
  expect(resumed.code).toBe(0);
  expect(resumed.json.spent.costUsd).toBeGreaterThan(stopped.json.spent.costUsd);
});
