import { expect, onTestFinished, test } from "vitest";
import { hostedProject, SIGNAL } from "../support/continuous-project.js";
import { useHosts } from "../support/real-hosts.js";
import { startModel } from "../support/scripted-model.js";

test("through the real claude and gh: a pull request fails CI, is fixed from its log and is merged", async () => {
  const model = await startModel(({ prompt, turn }) => {
    const file = prompt.includes("LICENSE is missing") ? "LICENSE" : "sum.js";
    if (turn === 0) return { write: { path: world.path(file), content: "Written.\n" } };
    return {
      answer: { status: "done", subject: `Add ${file}`, summary: "It was missing.", completion_signal: SIGNAL },
    };
  });
  onTestFinished(model.close);
  const world = await hostedProject();
  useHosts(world, model, ["claude"]);
  world.env.no_proxy = "127.0.0.1";
  world.github.onHead = (pull) => {
    const licensed = world.github.git("octo/widget", "ls-tree", pull.head, "LICENSE");
    pull.checks = [{ name: "lint", conclusion: licensed ? "SUCCESS" : "FAILURE", log: "LICENSE is missing" }];
  };

  const { code, json } = await world.continuous("--completion-threshold=1", "--", "--model", "passed-through");

  expect(code).toBe(0);
  expect(json.result.iterations).toMatchObject([{ status: "succeeded", gate: "ci", pull: { number: 1 } }]);
  expect(world.landed()).toEqual(["LICENSE", "README.md", "sum.js"]);
  expect(world.git("log", "-1", "--format=%s")).toBe("Add sum.js");
  expect(model.requests.at(-1).model).toBe("passed-through");
});
